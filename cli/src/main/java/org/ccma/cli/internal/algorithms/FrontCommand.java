package org.ccma.cli.internal.algorithms;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import org.ccma.Front;
import org.ccma.algebra.BilinearAlgorithm;
import org.ccma.algebra.Program;
import org.ccma.cli.internal.options.BasisOptions;
import org.ccma.cli.internal.options.ProblemOptions;
import org.ccma.cli.internal.options.SearchOptions;
import org.ccma.cli.internal.options.SeedOption;
import org.ccma.cli.internal.shell.Status;
import org.ccma.cli.internal.shell.Subcommand;
import org.ccma.cli.internal.tables.Plot;
import org.ccma.cli.internal.tables.ResultTable;
import org.ccma.cli.internal.tables.TableOptions;
import org.ccma.optimize.Criterion;
import org.ccma.optimize.Optimizer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code ccma front}. */
@Command(
    name = "front",
    description = "List the algorithms that none found beats in rank, additions and depth at once.",
    footer = {
      "  ccma front --q 2 --n 4",
      "  ccma front --q 2 --extension \"t^8+t^4+t^3+t+1\" --time 60 -o aes.html --keep aes"
    })
public final class FrontCommand extends Subcommand {
  @Mixin private ProblemOptions problem;
  @Mixin private BasisOptions basis;

  @Mixin private SearchOptions search;

  @Mixin private SeedOption seed;

  @Mixin private TableOptions output;

  @Override
  protected int run() throws IOException {
    Front front =
        Front.of(problem.problem(basis))
            .seed(seed.seed())
            .threads(search.threads())
            .progress(progress());
    output.prepare();
    // The criterion only leaves the basis free.
    List<BilinearAlgorithm> algorithms =
        search.with(
            Optimizer.minimizing(Criterion.ADDITIONS),
            optimizer -> front.optimizer(optimizer).find());
    List<Map<String, Object>> cells = algorithms.stream().map(this::row).toList();
    List<String> columns = new ArrayList<>(cells.get(0).keySet());
    BilinearAlgorithm first = algorithms.get(0);
    if (first.field().order() == 2) {
      columns.remove("scalar_multiplications");
    }
    if (algorithms.stream()
        .allMatch(algorithm -> algorithm.extension().equals(first.extension()))) {
      columns.remove("extension");
    }
    ResultTable rows = new ResultTable(columns, cells);
    if (json()) {
      printJson(Map.of("rows", cells));
    } else {
      rows.lines().forEach(out()::println);
    }
    output.write(
        rows,
        "Rank, additions and depth in " + first.extension() + " over " + first.field(),
        "The rank is the number of products, and the depth is the number of steps on the longest"
            + " path. Each algorithm was built and proved, and none that was found beats it in"
            + " rank, additions and depth at once. Rest the pointer on a point to see its counts,"
            + " or click it to go to its row.",
        List.of(
            plot(algorithms, "rank", Program::products, "additions", Program::additions),
            plot(algorithms, "depth", Program::depth, "gates", program -> program.steps().size())));
    return Status.DONE;
  }

  private Map<String, Object> row(BilinearAlgorithm algorithm) {
    Program program = algorithm.program().orElseThrow();
    output.keep(
        "q"
            + algorithm.field().order()
            + "-n"
            + algorithm.degree()
            + "-rank"
            + algorithm.rank()
            + "-depth"
            + program.depth(),
        algorithm);
    Map<String, Object> cells = new LinkedHashMap<>();
    cells.put("rank", algorithm.rank());
    cells.put("additions", program.additions());
    cells.put("depth", program.depth());
    cells.put("scalar_multiplications", program.scalarMultiplications());
    cells.put("gates", program.steps().size());
    cells.put("extension", algorithm.extension().modulus().toString("t"));
    cells.put("method", algorithm.origin().get("method").orElse(""));
    return cells;
  }

  /** Two of the counts, with a line through the points that no other beats in these two. */
  private static Plot plot(
      List<BilinearAlgorithm> algorithms,
      String xName,
      ToIntFunction<Program> x,
      String yName,
      ToIntFunction<Program> y) {
    List<Plot.Point> points = new ArrayList<>();
    for (BilinearAlgorithm algorithm : algorithms) {
      Program program = algorithm.program().orElseThrow();
      String note =
          "rank "
              + program.products()
              + ", "
              + program.additions()
              + " additions, depth "
              + program.depth();
      points.add(new Plot.Point(x.applyAsInt(program), y.applyAsInt(program), points.size(), note));
    }
    List<Plot.Point> edge = new ArrayList<>();
    for (Plot.Point point :
        points.stream()
            .sorted(Comparator.comparingDouble(Plot.Point::x).thenComparingDouble(Plot.Point::y))
            .toList()) {
      if (edge.isEmpty() || point.y() < edge.get(edge.size() - 1).y()) {
        edge.add(point);
      }
    }
    return new Plot(
        xName,
        yName,
        List.of(
            new Plot.Series("fewest " + yName + " for the " + xName, Plot.Mark.LINE, edge),
            new Plot.Series("built and proved", Plot.Mark.POINTS, points)));
  }
}
