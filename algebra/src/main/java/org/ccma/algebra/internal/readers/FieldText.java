package org.ccma.algebra.internal.readers;

import java.math.BigInteger;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ccma.algebra.FiniteField;
import org.ccma.algebra.InvalidInputException;
import org.ccma.algebra.LimitExceededException;
import org.ccma.algebra.internal.notation.Integers;
import org.ccma.algebra.internal.notation.Names;
import org.ccma.algebra.internal.notation.Node;
import org.ccma.algebra.internal.notation.Source;
import org.ccma.algebra.internal.notation.Syntax;
import org.jspecify.annotations.Nullable;

/** Reads GF(q) as papers, SageMath, Magma, GAP and Singular write it. */
public final class FieldText {
  private static final int MAX_PHRASE = 1000;
  private static final String NAME = "(\\p{L}[\\p{L}\\d_]*)";

  /** What stands before the order in GF(16), F_16 and their like. */
  private static final Pattern SYMBOL =
      Pattern.compile(
          "^[\\s$\"'“‘]*+(?:GF|gf|FiniteField|GaloisField|F|𝔽|\\\\(?:mathbb|mathbf|mathrm)\\s*\\{?G?F}?)_?");

  private static final Pattern ASSIGNMENT =
      Pattern.compile("(?:ring\\s+)?\\w+\\s*(?:\\.?<\\s*" + NAME + "\\s*,?>)?\\s*:?=\\s*(.*)");
  private static final Pattern IN_WORDS =
      Pattern.compile("(?i)(?:finite|galois) field (?:in " + NAME + " )?of (?:size|order) (.*)");
  private static final Pattern CALL =
      Pattern.compile("(?:GF|FiniteField|GaloisField)\\s*\\(([^,]*),(.*)\\)");
  private static final Pattern SINGULAR = Pattern.compile("\\(([\\d^ ]+),\\s*" + NAME + "\\s*\\)");
  private static final Pattern QUOTIENT =
      Pattern.compile("([^\\[]+)\\[\\s*" + NAME + "\\s*]\\s*/\\s*[(<](.*)[)>]");
  private static final Pattern RESIDUES =
      Pattern.compile(
          "(?:ZZ?|ℤ|\\\\mathbb\\{Z})\\s*[/_]\\s*[({]?(\\d+)[)}]?\\s*(?:ZZ?|ℤ|\\\\mathbb\\{Z})?|(?:Zmod|ZmodnZ|Integers|IntegerModRing)\\((\\d+)\\)");
  private static final Pattern NAME_ARGUMENT =
      Pattern.compile("(?:names?\\s*=\\s*)?\\(?['\"‘“]" + NAME + "['\"’”],?\\)?");

  private final String typed;
  private final Consumer<String> notes;
  private final List<String> moduli = new ArrayList<>();
  private @Nullable String name;

  /** Whether the order is that of the prime field, which the modulus then extends. */
  private boolean extended;

  private FieldText(String typed, Consumer<String> notes) {
    this.typed = typed;
    this.notes = notes;
  }

  /** The field of an order, and of a modulus that may also be part of the order's text. */
  public static FiniteField parse(String q, @Nullable String modulus, Consumer<String> notes) {
    FieldText text = new FieldText(q, notes);
    if (modulus != null) {
      text.moduli.add(modulus.replaceFirst("^\\s*minpoly\\s*[=:]", ""));
    }
    return text.field(text.order());
  }

  /** The order that a text states, which may be past the limit of a field. */
  public static BigInteger orderOf(String q) {
    return new FieldText(q, note -> {}).order();
  }

  private BigInteger order() {
    return typed.length() > MAX_PHRASE
        ? number(typed)
        : order(typed.strip().replaceAll("\\s+", " ").replaceFirst(" ?[;.]+$", ""));
  }

  private FiniteField field(BigInteger order) {
    if (order.bitLength() >= Long.SIZE) {
      if (order.signum() < 0) {
        throw new InvalidInputException("q = " + Source.quote(typed) + " is not a prime power");
      }
      throw new LimitExceededException(
          "q = "
              + Source.quote(typed)
              + " is past the limit: a prime below 2^31, or a prime power up to 2^16; `ccma"
              + " formula` takes larger primes");
    }
    FiniteField field = FiniteField.of(order.longValue());
    boolean anyDegree = extended && field.degree() == 1;
    if (anyDegree && moduli.isEmpty()) {
      throw new InvalidInputException(
          "the field " + Source.quote(typed) + " needs its minpoly as the modulus");
    }
    for (int i = 0; i < moduli.size(); i++) {
      Univariate modulus = Univariate.modulus(field.primeField(), moduli.get(i), notes);
      int degree = modulus.polynomial().degree();
      if (degree != field.degree() && !anyDegree) {
        throw new InvalidInputException(
            "the modulus "
                + Source.quote(moduli.get(i))
                + " has degree "
                + degree
                + ", but "
                + field
                + " needs degree "
                + field.degree());
      }
      FiniteField given = FiniteField.of(modulus.polynomial());
      if (i > 0 && !given.equals(field)) {
        throw new InvalidInputException("the field has two moduli: give one");
      }
      field = given;
      name = name == null ? modulus.variable() : name;
    }
    // SageMath prints every modulus in x, which must stay the name of a variable.
    return name == null || name.matches("[xyXYZ]")
        ? field
        : field.withGeneratorName(Names.plain(name));
  }

  private BigInteger order(String text) {
    Matcher m = ASSIGNMENT.matcher(text);
    if (m.matches()) {
      name = m.group(1);
      return order(m.group(2));
    }
    if (m.usePattern(IN_WORDS).matches()) {
      name = m.group(1);
      return number(m.group(2));
    }
    if (m.usePattern(QUOTIENT).matches()) {
      moduli.add(m.group(3));
      return primeBase(order(m.group(1).strip()));
    }
    if (m.usePattern(SINGULAR).matches()) {
      name = m.group(2);
      extended = true;
      return number(m.group(1));
    }
    if (m.usePattern(RESIDUES).matches()) {
      BigInteger p = new BigInteger(m.group(m.group(1) == null ? 2 : 1));
      if (p.bitLength() < Long.SIZE && !p.isProbablePrime(64)) {
        throw new InvalidInputException(
            "the integers modulo "
                + p
                + " are not a field: for the field of a prime power, write GF(q)");
      }
      return p;
    }
    return m.usePattern(CALL).matches() ? call(number(m.group(1)), m.group(2)) : number(text);
  }

  private BigInteger primeBase(BigInteger order) {
    if (order.bitLength() < Long.SIZE && !order.isProbablePrime(64)) {
      throw new InvalidInputException(
          "the modulus of GF(q) must have coefficients in a prime field");
    }
    extended = true;
    return order;
  }

  /** The further arguments of GF: a degree, a name, a modulus, and options that change no value. */
  private BigInteger call(BigInteger first, String arguments) {
    BigInteger order = first;
    for (String part : arguments.split(",(?![^\\[(]*[])])", -1)) {
      String argument = part.strip();
      Matcher named = NAME_ARGUMENT.matcher(argument);
      if (argument.matches("\\d{1,4}")) {
        order = new Integers().pow(order, new BigInteger(argument));
      } else if (named.matches()) {
        name = named.group(1);
      } else if (!argument.matches(
          "(?:impl|implementation|repr|proof)\\s*=.*|modulus\\s*=\\s*.conway.")) {
        moduli.add(argument.replaceFirst("^modulus\\s*=", ""));
        order = argument.startsWith("modulus") || name != null ? order : primeBase(order);
      }
    }
    return order;
  }

  private BigInteger number(String text) {
    Matcher symbol = SYMBOL.matcher(text);
    String number = symbol.find() ? text.substring(symbol.end()) : text;
    number = number.matches("[₀-₉]+") ? Normalizer.normalize(number, Normalizer.Form.NFKC) : number;
    try {
      Syntax syntax = Syntax.expression(number, Set.of());
      return syntax.root() instanceof Node.Code code
          ? code.value()
          : syntax.evaluate(new Integers());
    } catch (InvalidInputException e) {
      throw new InvalidInputException(
          "q must be an order such as 16, 2^4 or GF(16): " + e.getMessage());
    }
  }
}
