package org.ccma.cli.internal.options;

import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.ccma.Ccma;
import org.ccma.algebra.BilinearAlgorithm;
import org.ccma.algebra.ExtensionField;
import org.ccma.algebra.FiniteField;
import org.ccma.algebra.GivenBasis;
import org.ccma.algebra.InvalidInputException;
import org.ccma.algebra.text.Notation;
import org.ccma.optimize.BasisKind;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say in which basis of GF(q^n) to work. */
public final class BasisOptions {
  /** The values of --basis. */
  private enum Kind {
    POLYNOMIAL,
    NORMAL,
    FREE,

    REFLECTED,
    LIST
  }

  /**
   * What the options state.
   *
   * @param field GF(q^n), unless it is left open
   * @param given the basis, if it is a tower, a list or reflected
   */
  public record Stated(Optional<ExtensionField> field, Optional<GivenBasis> given) {}

  @Option(
      names = "--extension",
      paramLabel = "POLY",
      description =
          "GF(q^n) as a polynomial in t, or as a tower such as \"i^2+1; u^2-2-i\". Default: our"
              + " choice.")
  private @Nullable String modulus;

  @Option(
      names = "--basis",
      paramLabel = "BASIS",
      description =
          "polynomial (1, t, t^2, ...), reflected (..., t, 1), a list of n elements, normal, or"
              + " free (the cheapest). Default: polynomial with --extension, gates, cnot or t, else"
              + " free.")
  private @Nullable String basis;

  private @Nullable Kind typed() {
    if (basis == null) {
      return null;
    }
    String word = basis.strip().toUpperCase(Locale.ROOT);
    if (word.matches("POLYNOMIAL|NORMAL|FREE|REFLECTED")) {
      return Kind.valueOf(word);
    }
    if (word.matches("[A-Z-]{3,}|")) {
      throw new InvalidInputException(
          "--basis is polynomial, normal, free, reflected or a list of elements, not "
              + Notation.quote(basis));
    }
    return Kind.LIST;
  }

  /** Whether --basis or --extension is given. */
  public boolean isGiven() {
    return basis != null || modulus != null;
  }

  /** The kind of basis; like the powers of a given modulus, a given basis leaves no choice. */
  public BasisKind kind() {
    Kind kind = typed();
    if (kind == null) {
      return modulus != null ? BasisKind.GIVEN_MODULUS : BasisKind.FREE;
    }
    return switch (kind) {
      case POLYNOMIAL -> modulus != null ? BasisKind.GIVEN_MODULUS : BasisKind.POLYNOMIAL;
      case NORMAL -> BasisKind.NORMAL;
      case FREE -> BasisKind.FREE;

      case REFLECTED, LIST -> BasisKind.GIVEN_MODULUS;
    };
  }

  /** Reads both options. Without --extension, a list or a reflection is of the other monomials. */
  private Stated read(FiniteField field, Supplier<GivenBasis> other, Consumer<String> notes) {
    Kind kind = typed();
    Optional<GivenBasis> named =
        Optional.ofNullable(modulus).map(text -> GivenBasis.parse(field, text, notes));
    Optional<GivenBasis> given = named.filter(tower -> tower.names().size() > 1);
    if (kind == Kind.REFLECTED) {
      given = Optional.of(named.orElseGet(other).reflected());
    } else if (basis != null && kind == Kind.LIST) {
      given = Optional.of(named.orElseGet(other).withElements(basis, notes));
    } else if (given.isPresent() && kind != null && kind != Kind.POLYNOMIAL) {
      throw new InvalidInputException(
          "a tower gives its own basis: leave out --basis, or list the elements that you want");
    }
    return new Stated(given.or(() -> named).map(GivenBasis::field), given);
  }

  /** The options for an algorithm file. */
  public Stated read(BilinearAlgorithm file, Consumer<String> notes) {
    return read(
        file.field(),
        () -> file.givenBasis().orElseGet(() -> GivenBasis.of(file.extension())).monomials(),
        notes);
  }

  /** The options for another tool's algorithm, whose field and basis must be named. */
  public GivenBasis stated(FiniteField field, Consumer<String> notes) {
    if (modulus == null) {
      throw new InvalidInputException("the modulus is missing: give --extension");
    }
    if (kind() != BasisKind.GIVEN_MODULUS) {
      throw new InvalidInputException(
          "the basis of an import is polynomial, reflected or a list of its elements");
    }
    String text = modulus;
    Stated stated = read(field, () -> GivenBasis.parse(field, text), notes);
    return stated.given.orElseGet(() -> GivenBasis.of(stated.field.orElseThrow()));
  }

  /** A problem with these options. The other field is asked for only if a basis needs one. */
  public Ccma apply(
      Ccma problem, FiniteField field, Supplier<ExtensionField> other, Consumer<String> notes) {
    Stated stated = read(field, () -> GivenBasis.of(other.get()), notes);
    if (stated.given.isPresent()) {
      return problem.basis(stated.given.get());
    }
    Ccma extended = stated.field.map(problem::extension).orElse(problem);
    return switch (kind()) {
      case POLYNOMIAL, GIVEN_MODULUS, GIVEN -> extended.polynomialBasis();
      case NORMAL -> extended.normalBasis();
      case FREE -> basis == null ? extended : extended.freeBasis();
    };
  }
}
