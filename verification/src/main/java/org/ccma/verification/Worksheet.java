package org.ccma.verification;

import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import org.ccma.algebra.CcmaException;
import org.ccma.algebra.ExtensionField;
import org.ccma.algebra.FiniteField;
import org.ccma.algebra.InvalidInputException;
import org.ccma.algebra.LimitExceededException;
import org.ccma.algebra.Matrix;
import org.ccma.algebra.text.TextFiles;
import org.ccma.curves.AlgebraicFunction;
import org.ccma.curves.CurveNotation;
import org.ccma.curves.Divisor;
import org.ccma.curves.Engine;
import org.ccma.curves.Evaluation;
import org.ccma.curves.FunctionField;
import org.ccma.curves.Place;
import org.ccma.curves.families.CurveFamilies;
import org.ccma.verification.internal.claims.Construction;
import org.ccma.verification.internal.claims.Readings;
import org.ccma.verification.internal.claims.StatedClaims;
import org.ccma.verification.internal.toml.Table;
import org.ccma.verification.internal.worksheet.Setting;
import org.ccma.verification.internal.worksheet.StatedAlgorithm;

/**
 * A worksheet: a problem to build an algorithm for, and claims for the {@link Checker}. Reading one
 * checks its keys and reads its places and functions, but judges no hypothesis and no claim.
 */
public final class Worksheet {
  private static final int MAX_OTHER_MODULI = 32;

  private final Table file;
  private final CurveFamilies families;
  private final Setting setting;
  private final Optional<ExtensionField> extension;
  private final Construction stated;
  private final StatedClaims claims;

  private Worksheet(Table file, FiniteField field, CurveFamilies families, Set<String> notes) {
    this.file = file;
    this.families = families;
    Table table =
        file.table("algorithm")
            .allowing("n", "extension", "evaluation", "Q", "D", "D1", "D2", "P", "basis", "block");
    this.setting = new Setting(file, field, families, notes);
    StatedAlgorithm algorithm = StatedAlgorithm.read(table, setting);
    this.extension = algorithm.extension();
    this.stated = algorithm.construction();
    this.claims = new StatedClaims(file.table("claims").settled(setting::reads));
  }

  /** Reads a file, in which the curve may be one of a built-in family. */
  public static Worksheet read(Path file) {
    return read(file, CurveFamilies.builtIn());
  }

  /** Reads a file. A failure's message has the file, the key and the line. */
  public static Worksheet read(Path file, CurveFamilies families) {
    String text = TextFiles.read(file);
    try {
      return parse(text, families);
    } catch (InvalidInputException e) {
      throw new InvalidInputException(file + ": " + e.getMessage());
    } catch (LimitExceededException e) {
      throw new LimitExceededException(file + ": " + e.getMessage());
    }
  }

  /** Reads the text of a file, in which the curve may be one of a built-in family. */
  public static Worksheet parse(String toml) {
    return parse(toml, CurveFamilies.builtIn());
  }

  /** Reads the text of a file. */
  public static Worksheet parse(String toml, CurveFamilies families) {
    if (toml.stripLeading().startsWith("{")) {
      throw new InvalidInputException(
          "this is JSON, such as an algorithm file; a worksheet is needed, which is TOML");
    }
    if (FormulaSheet.isOne(toml)) {
      throw new InvalidInputException(
          "this worksheet holds a formula, for check, optimize, export and report, or"
              + " FormulaSheet");
    }
    Table file =
        Table.parse(toml)
            .allowing(
                "q", "modulus", "curve", "variables", "extensions", "names", "algorithm", "claims");
    Set<String> notes = new LinkedHashSet<>();
    FiniteField field = Setting.field(file, notes::add);
    try {
      return new Worksheet(file, field, families, notes);
    } catch (InvalidInputException e) {
      String message = String.valueOf(e.getMessage());
      Optional<Worksheet> other =
          message.matches("(?s).*(not on the curve|no place at which).*")
              ? underOtherModuli(file, field, families).findFirst()
              : Optional.empty();
      throw other
          .map(
              sheet ->
                  new InvalidInputException(
                      message + "; all places exist with " + sheet.modulusLine()))
          .orElse(e);
    }
  }

  private static Stream<Worksheet> underOtherModuli(
      Table file, FiniteField field, CurveFamilies families) {
    return Readings.otherModuli(field).stream()
        .limit(MAX_OTHER_MODULI)
        .flatMap(
            modulus -> {
              try {
                return Stream.of(
                    new Worksheet(
                        file,
                        FiniteField.of(modulus).withGeneratorName(field.generatorName()),
                        families,
                        Set.of()));
              } catch (CcmaException expected) {
                return Stream.empty();
              }
            });
  }

  /** The same text under each other modulus with which it can be read. */
  Stream<Worksheet> underOtherModuli() {
    return underOtherModuli(file, field(), families);
  }

  /** The same text, read afresh by another engine. */
  Worksheet withEngine(Engine engine) {
    return new Worksheet(file, field(), families.withEngine(engine), new LinkedHashSet<>(notes()));
  }

  String modulusLine() {
    return "modulus = \"" + field().modulus().toString("w") + '"';
  }

  /** GF(q). */
  public FiniteField field() {
    return setting.field();
  }

  /** The curve. */
  public Optional<FunctionField> curve() {
    return setting.curve();
  }

  /** The degree n: as given, else that of the extension, else that of Q. */
  public OptionalInt degree() {
    Integer degree = stated.degree();
    return degree == null ? OptionalInt.empty() : OptionalInt.of(degree);
  }

  /** GF(q^n) in the user's own modulus. */
  public Optional<ExtensionField> extension() {
    return extension;
  }

  /** The place Q. */
  public Optional<Place> q() {
    return Optional.ofNullable(stated.q());
  }

  /** The divisor D. */
  public Optional<Divisor> d() {
    return Optional.ofNullable(stated.d());
  }

  /** The divisor of the second operand, in an asymmetric algorithm. */
  public Optional<Divisor> d2() {
    return Optional.ofNullable(stated.d2());
  }

  /** The places P, in order, with their multiplicities. */
  public Optional<List<Evaluation>> evaluations() {
    return Optional.ofNullable(stated.places());
  }

  /** A basis of L(D), or of L(2D) with L(D) first. */
  public Optional<List<AlgebraicFunction>> basis() {
    return Optional.ofNullable(stated.basis());
  }

  /** For some of the places, the matrices left, right and output in local coordinates. */
  public Map<Place, List<Matrix>> blocks() {
    Map<Place, List<Matrix>> blocks = new LinkedHashMap<>();
    stated
        .blocks()
        .forEach(
            (place, block) ->
                blocks.put(place, List.of(block.left(), block.right(), block.output())));
    return Collections.unmodifiableMap(blocks);
  }

  /**
   * Whether it goes beyond the paper's construction: one divisor, and rational places outside it.
   */
  public boolean general() {
    return stated.kind() == Construction.Kind.GENERAL
        || (stated.kind() == Construction.Kind.UNSTATED && !stated.placesInD().isEmpty());
  }

  /** Which reading was taken, wherever a text could be read in two ways. */
  public List<String> notes() {
    return setting.notes();
  }

  Construction construction() {
    return stated;
  }

  StatedClaims claims() {
    return claims;
  }

  Optional<CurveNotation> notation() {
    return setting.notation();
  }

  /** The first name that the worksheet gives to each place. */
  Map<Place, String> placeNames(CurveNotation names) {
    return setting.placeNames(names);
  }
}
