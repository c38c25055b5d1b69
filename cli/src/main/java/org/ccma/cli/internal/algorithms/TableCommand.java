package org.ccma.cli.internal.algorithms;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import org.ccma.Ccma;
import org.ccma.RankBounds;
import org.ccma.algebra.BilinearAlgorithm;
import org.ccma.algebra.FiniteField;
import org.ccma.algebra.InvalidInputException;
import org.ccma.algebra.LimitExceededException;
import org.ccma.algebra.NoConstructionException;
import org.ccma.algebra.Progress;
import org.ccma.algebra.text.AlgorithmFile;
import org.ccma.cli.internal.options.FamilyOptions;
import org.ccma.cli.internal.options.FieldOptions;
import org.ccma.cli.internal.options.OptimizerOptions;
import org.ccma.cli.internal.options.SeedOption;
import org.ccma.cli.internal.options.VariablesOption;
import org.ccma.cli.internal.shell.Status;
import org.ccma.cli.internal.shell.Subcommand;
import org.ccma.cli.internal.tables.Plot;
import org.ccma.cli.internal.tables.ResultTable;
import org.ccma.cli.internal.tables.TableOptions;
import org.ccma.curves.families.CurveFamilies;
import org.ccma.optimize.Freedom;
import org.ccma.verification.CountBounds;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code ccma table}. */
@Command(
    name = "table",
    description =
        "Build and prove GF(q^n) for a range of n, and list the ranks. With --minimize, optimize"
            + " each and list that count too.",
    footer = {
      "  ccma table --q 2 --from 2 --to 18",
      "  ccma table --q 4 --from 2 --to 64 -o ranks.html --keep algorithms",
      "  ccma table --q 16 --to 20 --minimize mu_s0 -o counts.html"
    })
public final class TableCommand extends Subcommand {
  private static final int MAX_DEGREE = 1024;

  /** The options that {@code build} has too. */
  private static final List<String> PASSED_ON =
      List.of(
          "--q",
          "--modulus",
          "--curve",
          "--variables",
          "--plugin",
          "--engine",
          "--seed",
          "--minimize",
          "--strategy",
          "--vary",
          "--effort",
          "--time",
          "--product-cost",
          "--max-rank",
          "--max-depth");

  /** The counts that go by another name in JSON than after --minimize. */
  private static final Map<String, String> KEYS = Map.of("cnot", "cnots", "t", "t_count");

  private static final String COUNT_BOUND = "count_lower_bound";

  @Spec private CommandSpec spec;

  @Mixin private FieldOptions fieldOptions;

  @Option(names = "--from", paramLabel = "A", description = "The least n. Default: 2.")
  private int from = 2;

  @Option(names = "--to", paramLabel = "B", required = true, description = "The greatest n.")
  private int to;

  @Option(
      names = "--curve",
      paramLabel = "EQ",
      description = "Build every field on this curve. Default: the planner's choice for each.")
  private @Nullable String curve;

  @Mixin private VariablesOption variables;
  @Mixin private FamilyOptions familyOptions;
  @Mixin private OptimizerOptions optimizer;
  @Mixin private SeedOption seed;
  @Mixin private TableOptions output;

  @Override
  protected int run() throws IOException {
    if (from < 1 || to < from) {
      throw new InvalidInputException(
          "the range needs 1 <= --from <= --to, but it is from " + from + " to " + to);
    }
    if (to > MAX_DEGREE) {
      throw new LimitExceededException(
          "--to " + to + " is past the limit of " + MAX_DEGREE + " on n");
    }
    if (curve == null && variables.isGiven()) {
      throw new InvalidInputException("--variables names those of a curve; give --curve too");
    }
    if (!spec.findOption("--checkpoint").originalStringValues().isEmpty()) {
      throw new InvalidInputException(
          "a checkpoint holds the search for one field; use `ccma build` for it, or --keep here");
    }
    FiniteField field = fieldOptions.field();
    CurveFamilies families = familyOptions.families();
    Ccma problem =
        (curve == null ? Ccma.over(field) : Ccma.on(variables.curve(families, fieldOptions, curve)))
            .families(families)
            .seed(seed.seed())
            .threads(optimizer.threads());
    output.prepare();
    if (optimizer.isOff() || !optimizer.isAskedFor()) {
      return list(field, problem.unoptimized(), null);
    }
    return optimizer.with(
        chosen -> list(field, problem.optimizer(chosen), chosen.criterion().name()));
  }

  private int list(FiniteField field, Ccma problem, @Nullable String criterion) {
    String count = criterion == null ? null : KEYS.getOrDefault(criterion, criterion);
    List<Map<String, Object>> rows = new ArrayList<>();
    int status = Status.DONE;
    for (int n = from; n <= to; n++) {
      try {
        Ccma one = problem.degree(n).progress(progressAt(n));
        BilinearAlgorithm algorithm =
            optimizer.names(Freedom.CURVE)
                ? one.searchAnyCurve()
                : optimizer.namesGeometry() ? one.search() : one.build();
        // A search that was cut short gives less than its row's command would.
        if (count != null) {
          progress().throwIfCancelled();
        }
        rows.add(row(algorithm, count));
      } catch (NoConstructionException | LimitExceededException e) {
        note("ccma: n = " + n + " is left out: " + e.getMessage());
        status = Status.OUT_OF_REACH;
      } catch (CancellationException e) {
        if (rows.isEmpty()) {
          throw e;
        }
        note("ccma: interrupted; the table ends before n = " + n);
        break;
      }
    }
    show(field, rows, count);
    return status;
  }

  /** Reports the position in the range in place of the steps of one build. */
  private Progress progressAt(int n) {
    Progress outer = progress();
    return new Progress() {
      @Override
      public void update(String stage, long done, long total) {
        outer.update("fields", n - from, to - from + 1L);
      }

      @Override
      public boolean cancelled() {
        return outer.cancelled();
      }
    };
  }

  private Map<String, Object> row(BilinearAlgorithm algorithm, @Nullable String count) {
    int n = algorithm.degree();
    output.keep("q" + algorithm.field().order() + "-n" + n, algorithm);
    StringBuilder command = new StringBuilder("ccma build");
    for (String name : PASSED_ON) {
      OptionSpec option = spec.findOption(name);
      option
          .originalStringValues()
          .forEach(value -> command.append(' ').append(name).append(' ').append(forShell(value)));
    }
    command.append(" --n ").append(n);
    Map<String, Object> cells = new LinkedHashMap<>();
    cells.put("n", n);
    cells.put("rank", algorithm.rank());
    cells.put("lower_bound", RankBounds.lower(algorithm.field(), n));
    if (count != null) {
      cells.put(
          count,
          count.equals("gates")
              ? algorithm.program().orElseThrow().steps().size()
              : Objects.requireNonNull(AlgorithmFile.counts(algorithm).get(count)));
      CountBounds.lower(count, algorithm.extension())
          .ifPresent(bound -> cells.put(COUNT_BOUND, bound));
    }
    cells.put("method", String.valueOf(algorithm.origin().get("method").orElse("")));
    cells.put("command", command + (count == null && !optimizer.isOff() ? " --minimize none" : ""));
    return cells;
  }

  private static String forShell(String word) {
    return word.matches("[\\w./-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
  }

  private void show(FiniteField field, List<Map<String, Object>> rows, @Nullable String count) {
    List<String> columns =
        rows.isEmpty()
            ? List.of("n", "rank", "lower_bound", "method", "command")
            : List.copyOf(rows.get(0).keySet());
    if (json()) {
      printJson(Map.of("rows", rows));
    } else {
      new ResultTable(columns.subList(0, columns.size() - 1), rows).lines().forEach(out()::println);
    }
    Plot ranks = plot(rows, "rank", "lower_bound", 1);
    output.write(
        new ResultTable(columns, rows),
        (count == null ? "The rank" : "The count " + count + " and the rank")
            + " of multiplication in GF("
            + field.order()
            + "^n) over "
            + field,
        "The rank is the number of products. Each algorithm was built and proved; it is the best"
            + " that was found, and no algorithm can go below the lower bound. Rest the pointer on"
            + " a point to see its curve and its command, or click it to go to its row.",
        count == null ? List.of(ranks) : List.of(plot(rows, count, COUNT_BOUND, 2), ranks));
  }

  /** One column over a power of n, beside its bound if the rows have one. */
  private static Plot plot(List<Map<String, Object>> rows, String column, String bound, int power) {
    List<Plot.Point> values = new ArrayList<>();
    List<Plot.Point> bounds = new ArrayList<>();
    for (Map<String, Object> row : rows) {
      if (row.get("n") instanceof Integer n && row.get(column) instanceof Number value) {
        double unit = Math.pow(n, power);
        if (row.get(bound) instanceof Number least) {
          bounds.add(
              new Plot.Point(n, least.doubleValue() / unit, values.size(), "at least " + least));
        }
        String note =
            "n = "
                + n
                + ": "
                + column
                + " "
                + value
                + ", "
                + row.get("method")
                + "\n"
                + row.get("command");
        values.add(new Plot.Point(n, value.doubleValue() / unit, values.size(), note));
      }
    }
    Plot.Series built = new Plot.Series("built and proved", Plot.Mark.POINTS, values);
    return new Plot(
        "n",
        column + (power == 1 ? " / n" : " / n^" + power),
        bounds.isEmpty()
            ? List.of(built)
            : List.of(built, new Plot.Series("lower bound", Plot.Mark.LINE, bounds)));
  }
}
