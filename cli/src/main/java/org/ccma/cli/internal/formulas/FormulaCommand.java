package org.ccma.cli.internal.formulas;

import org.ccma.Formulas;
import org.ccma.algebra.formula.Product;
import org.ccma.cli.internal.options.FamilyOptions;
import org.ccma.cli.internal.options.FieldOptions;
import org.ccma.cli.internal.options.FormulaCosts;
import org.ccma.cli.internal.options.OutputOption;
import org.ccma.cli.internal.options.ProductOptions;
import org.ccma.cli.internal.options.SearchOptions;
import org.ccma.cli.internal.options.SeedOption;
import org.ccma.cli.internal.shell.Status;
import org.ccma.cli.internal.shell.Subcommand;
import org.ccma.optimize.Criterion;
import org.ccma.optimize.Optimizer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code ccma formula}. */
@Command(
    name = "formula",
    description = {
      "Find a formula for any product or square, over any prime or with parameters.",
      "--q may be a prime of up to 4096 bits. Without it, the formula holds in every ring in which"
          + " its denominators are units."
    },
    footer = {
      "  ccma formula --modulo \"t^3 - beta\"",
      "  ccma formula --modulo \"t^2 - 7\" --q 18446744069414584321 --square",
      "  ccma formula --modulo \"i^2 + 1; v^3 - 1 - i\" --minimize gates --product-cost 8",
      "  ccma formula --terms 16 --q 2 --minimize gates -o poly16.toml"
    })
public final class FormulaCommand extends Subcommand {
  /** The values of --minimize. */
  public enum Aim {
    RANK,
    GATES
  }

  @Mixin private ProductOptions stated;

  @Mixin private FieldOptions field;

  @Option(names = "--square", description = "The square of one operand.")
  private boolean square;

  @Option(
      names = "--minimize",
      paramLabel = "rank|gates",
      description =
          "The products first, or the total cost. Default: rank, but gates with --product-cost.")
  private @Nullable Aim aim;

  @Mixin private FormulaCosts costs;
  @Mixin private SearchOptions search;
  @Mixin private SeedOption seed;
  @Mixin private FamilyOptions families;
  @Mixin private OutputOption output;

  @Override
  protected int run() {
    Product plain = stated.product(field.scalars());
    Product product = square ? plain.squared() : plain;
    Formulas priced = costs.apply(Formulas.of(product)).seed(seed.seed()).progress(progress());
    Formulas formulas =
        product.scalars().field().isPresent() ? priced.families(families.families()) : priced;
    boolean gates = aim == null ? search.pricesProducts() : aim == Aim.GATES;
    Optimizer base = Optimizer.minimizing(gates ? Criterion.GATES : Criterion.ADDITIONS);
    FormulaSummary.print(
        this,
        FormulaSummary.save(output, () -> search.with(base, o -> formulas.optimizer(o).find())));
    return Status.DONE;
  }
}
