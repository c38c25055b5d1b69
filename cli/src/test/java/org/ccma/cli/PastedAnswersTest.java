package org.ccma.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import org.ccma.curves.Engine;
import org.ccma.curves.families.CurveFamilies;
import org.ccma.verification.Checker;
import org.ccma.verification.Finding;
import org.ccma.verification.Worksheet;

/** Every answer of the calculator holds as a claim, and is false with one coefficient changed. */
class PastedAnswersTest {
  /** In X and Y; the omega is the generator, whatever the variables are called. */
  private static final List<String> CURVES =
      List.of(
          "4 | Y^2 + Y = X^3 | x,y",
          "2 | Y^2 + Y = X^3 | t,s",
          "4 | Y^2 + X*Y = X^3 + ω | t,u",
          "9 | Y^2 = X^3 + ω*X + 1 | w,a",
          "8 | Y^2 + Y = ω*X^3 + X | a,t",
          "4 | Y^2 + Y = X^5 + ω*X | u,w",
          "3 | Y^2 = X^2*(X^4 + X + 2) | r,t",
          "4 | Y^2*w + X*Y*w + X^3 + ω*w^3 | t,u,w",
          "2 | Y^2 + Y = X^3; a^2 + a = Y/X | t,u,a",
          "103 | Y^2 = X^3 - X + 1/2 | w,d");

  @Provide
  Arbitrary<String> curves() {
    return Arbitraries.of(CURVES);
  }

  @Provide
  Arbitrary<Integer> seeds() {
    return Arbitraries.integers().between(1, Integer.getInteger("pasted.seeds", 1));
  }

  /** Text and JSON take turns. Set {@code pasted.seeds} for more rounds. */
  @Property(shrinking = ShrinkingMode.OFF)
  void answersReadBack(@ForAll("curves") String curve, @ForAll("seeds") int seed) {
    boolean json = (CURVES.indexOf(curve) + seed) % 2 == 0;
    String[] parts = curve.split(" \\| ", -1);
    new Sheet(
            parts[0],
            parts[1],
            parts[2].split(",", -1),
            new Random(31L * seed + curve.hashCode()),
            json)
        .check();
  }

  /** The usual name of this place goes with the other root, so the point is printed. */
  @Example
  void valuesAtAPointReadBackWithThatPoint() {
    JsonNode answer =
        Run.of(
                "function",
                "--q",
                2,
                "--curve",
                "y^2 + y = x^3",
                "--root",
                "a: a^2 + a + 1",
                "--function",
                "f = y",
                "--at",
                "(1, a^2)",
                "--json")
            .json();
    assertEquals("place(x + 1)", answer.get("usual_name").asText());
    String sheet =
        "q = 2\n"
            + "curve = 'y^2 + y = x^3'\n"
            + "extensions.a = 'a^2 + a + 1'\n"
            + "[[claims.expansion]]\n"
            + "function = 'y'\n"
            + "place = %s\n"
            + "expansion = %s";
    assertTrue(
        Checker.check(
                Worksheet.parse(sheet.formatted(answer.get("place"), answer.get("expansion"))))
            .holds());
  }

  @Example
  void aPlaceNeedsItsNameOrADegreeThatHasOne() {
    assertEquals(2, Run.of("place", "--q", 4, "--curve", "y^2 + y = x^3").status());
    assertEquals(3, Run.of("place", "--q", 4, "--curve", "y^2 + y = x^3", "--degree", 2).status());
  }

  /** The answers on one curve in one form, pasted as pairs of a true claim and a false one. */
  private static final class Sheet {
    private final List<String> options;
    private final String setting;
    private final String x;
    private final String y;
    private final Random random;
    private final boolean json;
    private final List<String> single = new ArrayList<>();
    private final List<String> singleChanged = new ArrayList<>();
    private final StringBuilder tables = new StringBuilder();
    private final StringBuilder tablesChanged = new StringBuilder();

    Sheet(String q, String template, String[] names, Random random, boolean json) {
      this.x = names[0];
      this.y = names[1];
      this.random = random;
      this.json = json;
      String equation = template.replace("X", x).replace("Y", y);
      this.options = List.of("--q", q, "--curve", equation, "--variables", String.join(",", names));
      Answer curve = ask("curve", "--degree", "2");
      this.setting = "q = " + q + "\ncurve = " + curve.toml("curve") + "\n[claims]\n";
      single("genus", curve.toml("genus"), NUMBER);
      single("places", json ? curve.toml("places") : curve.counts(), NUMBER);
      single("l_polynomial", curve.toml("l_polynomial"), json ? NUMBER : plus("T"));
      single("class_number", curve.toml("class_number"), NUMBER);
    }

    void check() {
      String rational = place(1);
      String higher =
          Stream.of(2 + random.nextInt(2), 3, 4)
              .filter(this::hasPlace)
              .findFirst()
              .map(this::place)
              .orElseThrow();
      String f =
          "("
              + y
              + " + "
              + x
              + "^2 + "
              + random.nextInt(2)
              + ")/("
              + x
              + " + 1)^"
              + (1 + random.nextInt(2));
      function(f, rational);
      function(f, higher);
      String divisor = higher + " + " + (1 + random.nextInt(2)) + "*" + rational;
      List<String> basis = space(divisor);
      differentials(basis.get(basis.size() - 1) + "*" + x, higher);
      code(divisor);
      classes(higher + " - " + ask("place", "--place", higher).text("degree") + "*" + rational);
      judge(single, tables, Finding.Outcome.HOLDS);
      judge(singleChanged, tablesChanged, Finding.Outcome.FAILS);
    }

    private void judge(List<String> keys, StringBuilder more, Finding.Outcome outcome) {
      String text = setting + String.join("\n", keys) + "\n" + more;
      for (Finding finding :
          Checker.check(Worksheet.parse(text, CurveFamilies.none().withEngine(Engine.PACKED)))
              .claims()) {
        assertEquals(outcome, finding.outcome(), () -> finding + "\n" + text);
      }
    }

    private boolean hasPlace(int degree) {
      return run("place", "--degree", degree).status() == 0;
    }

    private String place(int degree) {
      Answer answer = ask("place", "--degree", degree, "--seed", random.nextInt(100));
      String subject = "place = " + answer.toml("place");
      assertEquals("" + degree, answer.text("degree"));
      table("place", subject, "degree", answer.toml("degree"), NUMBER);
      table("place", subject, "ideal", answer.list("ideal"), plus("1"));
      table(
          "valuation",
          subject + "\nfunction = " + answer.toml("uniformizer"),
          "equals",
          "1",
          NUMBER);
      residueMap(subject, answer);
      if (degree == 1) {
        table(
            "place",
            subject,
            "gaps",
            json ? answer.toml("gaps") : "[" + answer.text("gaps") + "]",
            NUMBER);
      }
      return answer.text("place");
    }

    /**
     * A conjugate map holds too, so the change takes the last value off the curve for all of them.
     */
    private void residueMap(String subject, Answer answer) {
      String rules = answer.list("residue_map");
      String key = json ? "\"" + x + "^0\" = \"0\"" : "\"" + x + "^0 -> 0\"";
      String field =
          answer.has("residue_field") ? "\nextension = " + answer.toml("residue_field") : "";
      boolean fixed = !answer.has("residue_field") || rules.matches(".*?(?:-> |= \")[a-z]+\", .*");
      table(
          "place",
          subject + field,
          "residue_map",
          rules,
          fixed ? plus("1") : text -> text.charAt(0) + key + ", " + text.substring(1));
    }

    private void function(String f, String place) {
      Answer answer = ask("function", "--function", f, "--at", place, "--terms", 4);
      String function = "function = " + answer.toml("function");
      String subject = function + "\nplace = " + answer.toml("place");
      table("divisor", function, "equals", answer.toml("divisor"), plus(place));
      table("valuation", subject, "equals", answer.toml("valuation"), NUMBER);
      if (Integer.parseInt(answer.text("valuation")) >= 0) {
        table("value", subject, "equals", answer.toml("value"), plus("1"));
      }
      subject += "\nuniformizer = " + answer.toml("uniformizer");
      int exponent = Integer.parseInt(answer.text("valuation")) + random.nextInt(4);
      table(
          "expansion",
          subject,
          json ? "expansion" : "coefficients",
          answer.toml("expansion"),
          series ->
              series
                  .replaceFirst("O\\(([a-z]+)", "$1^" + exponent + " + $0")
                  .replace("O(1)", "u^" + exponent + " + O(1)"));
      if (json) {
        table("expansion", subject, "coefficients", answer.toml("coefficients"), plus("1"));
      }
    }

    private List<String> space(String divisor) {
      Answer answer = ask("space", "--divisor", divisor);
      String subject = "divisor = " + answer.toml("divisor");
      for (String key : List.of("degree", "dimension", "speciality")) {
        table("space", subject, key, answer.toml(key), NUMBER);
      }
      table("space", subject, "basis", answer.list("basis"), plus(x + "^9"));
      return answer.texts("basis");
    }

    private void differentials(String factor, String place) {
      single(
          "holomorphic",
          ask("differentials").list("basis"),
          list -> list.replaceFirst("\"", "\"" + x + "^9*"));
      table(
          "space",
          "divisor = '-" + place + "'",
          "differentials",
          ask("differentials", "--divisor", "-" + place).list("basis"),
          list -> list.replaceFirst("\"", "\"" + x + "^9*"));
      String form = "(" + factor + ")*Differential(" + x + ")";
      Answer all = ask("differentials", "--differential", form);
      String subject = "differential = " + all.toml("differential");
      table(
          "divisor",
          "function = " + all.toml("differential"),
          "equals",
          all.toml("divisor"),
          plus(place));
      for (List<String> pole : all.residues()) {
        table(
            "residue",
            subject + "\nplace = '" + pole.get(1) + "'",
            "equals",
            '"' + pole.get(0) + '"',
            plus("1"));
      }
      Answer local = ask("differentials", "--differential", form, "--at", place);
      String at = "\nplace = " + local.toml("place");
      table(
          "valuation",
          "function = " + local.toml("differential") + at,
          "equals",
          local.toml("valuation"),
          NUMBER);
      table("residue", subject + at, "equals", local.toml("residue"), plus("1"));
      table("residue", subject + at, "trace", local.toml("trace"), plus("1"));
    }

    private void code(String divisor) {
      String outside = ask("space", "--divisor", divisor, "--json").text("divisor");
      String places =
          String.join(
              " + ",
              ask("curve", "--list", "--json").rationalPlaces().stream()
                  .filter(place -> !outside.contains(place))
                  .limit(7)
                  .toList());
      Answer answer = ask("code", "--divisor", divisor, "--places", places);
      String subject =
          "divisor = " + answer.toml("divisor") + "\nplaces = " + answer.toml("places");
      for (String key :
          List.of(
              "length", "dimension", "minimum_distance", "designed_distance", "dual_distance")) {
        if (answer.has(key)) {
          table("code", subject, key, answer.toml(key), NUMBER);
        }
      }
      // A changed entry leaves the space exactly if no word has the weight 1; else drop all rows.
      for (List<String> keys :
          List.of(
              List.of("generator", "minimum_distance"), List.of("parity_check", "dual_distance"))) {
        if (answer.has(keys.get(1))) {
          table(
              "code",
              subject,
              keys.get(0),
              answer.list(keys.get(0)),
              answer.text(keys.get(1)).equals("1")
                  ? rows -> "[]"
                  : rows ->
                      rows.matches("\\[.0.*")
                          ? rows.replaceFirst("0", "1")
                          : rows.replaceFirst("(?<=^\\[.)[^ ,]+(?: \\+ [^ ,]+)*", "0"));
        }
      }
    }

    private void classes(String divisor) {
      Answer answer = ask("classes", "--divisor", divisor);
      String subject = "divisor = " + answer.toml("divisor");
      single("invariants", answer.toml(json ? "invariants" : "group"), NUMBER);
      single(
          "generators",
          answer.list("generators"),
          plus(divisor.substring(0, divisor.lastIndexOf(" - "))));
      table("class", subject, "order", answer.toml("order"), NUMBER);
      table("class", subject, "reduced", answer.toml("reduced"), plus("div(" + x + "^9)"));
      String multiple = answer.text("order") + "*(" + divisor + ")";
      if (Integer.parseInt(answer.text("order")) < 20) {
        table(
            "class",
            "divisor = '" + multiple + "'",
            "function",
            ask("classes", "--divisor", multiple).toml("function"),
            plus(x + "^9"));
      }
    }

    private void single(String key, String value, UnaryOperator<String> change) {
      single.add(key + " = " + value);
      singleChanged.add(key + " = " + change.apply(value));
    }

    private void table(
        String kind, String subject, String key, String value, UnaryOperator<String> change) {
      String head = "[[claims." + kind + "]]\n" + subject + "\n" + key + " = ";
      tables.append(head).append(value).append('\n');
      tablesChanged.append(head).append(change.apply(value)).append('\n');
    }

    private Run run(Object... words) {
      return Run.of(Stream.concat(Stream.of(words), options.stream()).toArray());
    }

    private Answer ask(Object... words) {
      boolean asked = List.of(words).contains("--json");
      Run run =
          run(
              json && !asked
                  ? Stream.concat(Stream.of(words), Stream.of("--json")).toArray()
                  : words);
      assertEquals(0, run.status(), run::toString);
      return new Answer(run, json || asked);
    }
  }

  /** Adds 1 to the first number. */
  private static final UnaryOperator<String> NUMBER =
      text ->
          Pattern.compile("-?\\d+")
              .matcher(text)
              .replaceFirst(number -> "" + (Long.parseLong(number.group()) + 1));

  /** Adds a term to the last text in quotes. */
  private static UnaryOperator<String> plus(String term) {
    return text ->
        text.substring(0, text.lastIndexOf('"'))
            + " + "
            + term
            + text.substring(text.lastIndexOf('"'));
  }
}
