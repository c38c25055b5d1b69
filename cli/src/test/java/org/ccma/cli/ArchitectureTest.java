package org.ccma.cli;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.GeneralCodingRules.ACCESS_STANDARD_STREAMS;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** The rules that keep the modules apart and the libraries fit to embed. */
class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(location -> !location.contains("/test-classes/"))
          .importPackages("org.ccma");

  private static final DescribedPredicate<JavaClass> LIBRARY =
      resideInAPackage("org.ccma..")
          .and(DescribedPredicate.not(resideInAPackage("org.ccma.cli..")));

  /** The internal packages that another module may use, each with those that may. */
  private static final Map<String, Set<String>> SHARED =
      Map.ofEntries(
          Map.entry("org.ccma.algebra.internal", Set.of("curves", "verification", "ccma")),
          Map.entry("org.ccma.algebra.internal.notation", Set.of("curves", "verification", "ccma")),
          Map.entry("org.ccma.algebra.internal.readers", Set.of("curves")),
          Map.entry("org.ccma.algebra.internal.rings", Set.of("curves", "verification")),
          Map.entry("org.ccma.algebra.internal.threads", Set.of("ccma")),
          Map.entry("org.ccma.algebra.internal.exact", Set.of("verification", "ccma")),
          Map.entry("org.ccma.algebra.formula.internal", Set.of("verification", "ccma")),
          Map.entry("org.ccma.algebra.internal.jas", Set.of("curves")),
          Map.entry("org.ccma.algebra.internal.symja", Set.of("curves")),
          Map.entry("org.ccma.algebra.internal.json", Set.of("verification", "ccma")),
          Map.entry("org.ccma.algebra.internal.files", Set.of("curves", "ccma")),
          Map.entry("org.ccma.algebra.internal.blocks", Set.of("curves", "verification", "ccma")),
          Map.entry("org.ccma.algebra.internal.markup", Set.of("verification", "ccma", "cli")),
          Map.entry("org.ccma.curves.families.internal.search", Set.of("ccma")));

  private static final int MAX_FILES = 22;

  private static String module(JavaClass type) {
    String second = (type.getPackageName() + ".").split("\\.", -1)[2];
    return Set.of("algebra", "curves", "verification", "cli", "testkit").contains(second)
        ? second
        : "ccma";
  }

  @Test
  void onlySharedPackagesCrossModules() {
    Set<String> trespasses = new TreeSet<>();
    for (JavaClass type : CLASSES) {
      for (Dependency use : type.getDirectDependenciesFromSelf()) {
        JavaClass used = use.getTargetClass().getBaseComponentType();
        if (isInternal(used)
            && !module(used).equals(module(type))
            && !SHARED.getOrDefault(used.getPackageName(), Set.of()).contains(module(type))) {
          trespasses.add(type.getName() + " uses " + used.getName());
        }
      }
    }
    assertEquals(Set.of(), trespasses);
  }

  @Test
  void noPackageIsCrowdedAndNoNameIsTakenTwice() throws IOException {
    List<Path> sources =
        Checkout.files("*/src/main/java/**.java").stream()
            .filter(file -> !file.endsWith("package-info.java"))
            .toList();
    assertEquals(List.of(), over(MAX_FILES, sources.stream().map(Path::getParent).toList()));
    assertEquals(List.of(), over(1, sources.stream().map(Path::getFileName).toList()));
  }

  private static List<Path> over(int most, List<Path> paths) {
    return paths.stream()
        .collect(Collectors.groupingBy(path -> path, Collectors.counting()))
        .entrySet()
        .stream()
        .filter(entry -> entry.getValue() > most)
        .map(Map.Entry::getKey)
        .toList();
  }

  /** A public package with its internal ones, or one package of {@code org.ccma.internal}. */
  private static String room(JavaClass type) {
    String name = type.getPackageName().replaceFirst("^org\\.ccma\\.?", "");
    return name.isEmpty()
        ? "ccma"
        : name.replaceFirst("^internal\\.(\\w+).*", "$1").replaceFirst("\\.internal(\\..*)?", "");
  }

  /** The floor of each room in the manual's picture, counted from the top. */
  private static Map<String, Integer> floors() throws IOException {
    Map<String, Integer> floors = new HashMap<>();
    List<String> lines = Files.readAllLines(Checkout.files("docs/**architecture.md").get(0));
    for (int i = 0; i < lines.size(); i++) {
      Matcher floor = Pattern.compile("\\|  ([a-z][a-z. ]*?)  +[A-Z].*\\|").matcher(lines.get(i));
      for (String room : floor.matches() ? floor.group(1).split(" +") : new String[0]) {
        floors.put(room, i);
      }
    }
    return floors;
  }

  /** If every use runs down the picture, there is no circle between rooms or between modules. */
  @Test
  void everyRoomUsesOnlyTheFloorsBelowIt() throws IOException {
    Map<String, Integer> floors = floors();
    assertEquals(
        new TreeSet<>(floors.keySet()),
        CLASSES.stream()
            .map(ArchitectureTest::room)
            .filter(room -> !room.equals("testkit"))
            .collect(Collectors.toCollection(TreeSet::new)));
    floors.put("testkit", 0);
    Set<String> uphill = new TreeSet<>();
    for (JavaClass type : CLASSES) {
      for (Dependency use : type.getDirectDependenciesFromSelf()) {
        JavaClass used = use.getTargetClass().getBaseComponentType();
        if (used.getPackageName().startsWith("org.ccma")
            && !room(used).equals(room(type))
            && floors.get(room(used)) <= floors.get(room(type))) {
          uphill.add(type.getName() + " uses " + used.getName());
        }
      }
    }
    assertEquals(Set.of(), uphill);
  }

  @Test
  void theNumericHalfKnowsNoCurves() {
    noClasses()
        .that()
        .resideInAnyPackage(
            "org.ccma.optimize..", "org.ccma.program..", "org.ccma.kernel..", "org.ccma.export..")
        .and()
        .resideOutsideOfPackage("org.ccma.optimize.internal.candidates")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.ccma.curves..")
        .check(CLASSES);
  }

  @Test
  void librariesNeitherPrintNorExit() {
    noClasses()
        .that(LIBRARY)
        .should(ACCESS_STANDARD_STREAMS)
        .orShould()
        .callMethod(System.class, "exit", int.class)
        .orShould()
        .callMethod(Runtime.class, "exit", int.class)
        .orShould()
        .callMethod(Runtime.class, "halt", int.class)
        .orShould()
        .callMethod(System.class, "setProperty", String.class, String.class)
        .check(CLASSES);
  }

  @Test
  void librariesHaveNoStaticVariables() {
    fields()
        .that()
        .areStatic()
        .and()
        .areDeclaredInClassesThat(LIBRARY)
        .should()
        .beFinal()
        .check(CLASSES);
  }

  @Test
  void textNeverReachesSymjasEvaluator() {
    noClasses()
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "org.matheclipse.core.eval..",
            "org.matheclipse.core.parser..",
            "org.matheclipse.parser.client.eval..")
        .check(CLASSES);
  }

  /** JAS factors wrongly over GF(p^k), with no error. */
  @Test
  void jasNeverFactors() {
    noClasses()
        .should()
        .dependOnClassesThat()
        .haveNameMatching("edu\\.jas\\.(application\\..*|ufd\\.(Factor|Squarefree).*)")
        .check(CLASSES);
  }

  @Test
  void publicSignaturesShowNoJasAndNothingInternal() {
    List<String> leaks = new ArrayList<>();
    for (JavaClass type : CLASSES) {
      if (isApi(type)) {
        List<JavaClass> shown = new ArrayList<>(type.getAllRawInterfaces());
        shown.addAll(type.getAllRawSuperclasses());
        type.getMembers().stream()
            .filter(
                member ->
                    member.getModifiers().contains(JavaModifier.PUBLIC)
                        || member.getModifiers().contains(JavaModifier.PROTECTED))
            .forEach(member -> shown.addAll(member.getAllInvolvedRawTypes()));
        shown.stream()
            .filter(other -> other.getPackageName().startsWith("edu.jas") || isInternal(other))
            .forEach(other -> leaks.add(type.getName() + " shows " + other.getName()));
      }
    }
    assertEquals(List.of(), leaks);
  }

  private static boolean isApi(JavaClass type) {
    return type.getModifiers().contains(JavaModifier.PUBLIC)
        && !isInternal(type)
        && type.getEnclosingClass().map(ArchitectureTest::isApi).orElse(true);
  }

  private static boolean isInternal(JavaClass type) {
    return type.getPackageName().matches("org\\.ccma.*\\.internal(\\..*)?");
  }

  @Test
  void everyPackageSaysWhatBelongsInIt() throws IOException {
    List<Path> silent = new ArrayList<>();
    for (Path directory :
        Checkout.files("**/src/main/java/**.java").stream()
            .map(Path::getParent)
            .distinct()
            .toList()) {
      Path info = directory.resolve("package-info.java");
      if (!Files.exists(info)
          || !Files.readString(info).matches("(?s)/\\*\\*.*\\*/.*@NullMarked.*")) {
        silent.add(directory);
      }
    }
    assertEquals(List.of(), silent);
  }
}
