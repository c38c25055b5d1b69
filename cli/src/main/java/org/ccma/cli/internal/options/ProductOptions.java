package org.ccma.cli.internal.options;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ccma.algebra.InvalidInputException;
import org.ccma.algebra.LimitExceededException;
import org.ccma.algebra.formula.Product;
import org.ccma.algebra.formula.Scalars;
import org.ccma.algebra.text.Notation;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that state the product of a formula. */
public final class ProductOptions {
  private static final Pattern TERMS = Pattern.compile("\\s*(\\d+)\\s*(?:,\\s*(\\d+)\\s*)?");

  @Option(
      names = "--modulo",
      paramLabel = "POLYS",
      description =
          "A monic polynomial in t, or a tower parted by semicolons. It may be reducible. Other"
              + " names are parameters.")
  private @Nullable String modulo;

  @Option(
      names = "--variables",
      paramLabel = "LIST",
      description = "The generators of a tower that has parameters.")
  private @Nullable String variables;

  @Option(
      names = "--terms",
      paramLabel = "N[,M]",
      description = "The product of polynomials with so many terms, with no modulus.")
  private @Nullable String terms;

  /** Whether --modulo or --terms is given. */
  public boolean isGiven() {
    return modulo != null || terms != null;
  }

  /** The product over some scalars. */
  public Product product(Scalars scalars) {
    if (modulo != null && terms == null) {
      return Product.modulo(
          scalars, modulo, variables == null ? List.of() : Notation.variables(variables));
    }
    if (terms == null || modulo != null) {
      throw new InvalidInputException(
          "state one product: give either --modulo, as in --modulo \"t^3 - beta\", or --terms");
    }
    if (variables != null) {
      throw new InvalidInputException(
          "--variables names the generators of --modulo, not of --terms");
    }
    Matcher lengths = TERMS.matcher(terms);
    if (!lengths.matches()) {
      throw new InvalidInputException(
          "--terms takes N or N,M, such as 8 or 8,5, not " + Notation.quote(terms));
    }
    int n = length(lengths.group(1));
    return Product.ofPolynomials(
        scalars, n, lengths.group(2) == null ? n : length(lengths.group(2)));
  }

  private static int length(String digits) {
    try {
      return Integer.parseInt(digits);
    } catch (NumberFormatException tooLong) {
      throw new LimitExceededException(
          Notation.quote(digits) + " terms are past the limit of " + Product.MAX_TERMS);
    }
  }
}
