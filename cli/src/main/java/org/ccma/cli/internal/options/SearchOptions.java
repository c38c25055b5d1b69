package org.ccma.cli.internal.options;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Objects;
import java.util.ServiceLoader;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ccma.algebra.NoConstructionException;
import org.ccma.algebra.text.TextFiles;
import org.ccma.optimize.Optimizer;
import org.ccma.optimize.Runner;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of every search: its costs and bounds, how long it runs, and where. */
public final class SearchOptions {
  @Option(
      names = "--product-cost",
      paramLabel = "C",
      description = "With gates: a product counts C times. Default: 1.")
  private @Nullable Double productCost;

  @Option(names = "--max-rank", paramLabel = "R", description = "At most R products.")
  private @Nullable Integer maxRank;

  @Option(
      names = "--max-depth",
      paramLabel = "D",
      description =
          "A program of depth D at most. Without --minimize: the least rank found within that"
              + " depth.")
  private @Nullable Integer maxDepth;

  @Option(
      names = "--time",
      paramLabel = "SECONDS",
      description =
          "Search that long at most. Without it the effort is fixed, and a seed gives the same"
              + " bytes.")
  private @Nullable Double seconds;

  @Option(
      names = "--effort",
      paramLabel = "ROUNDS",
      description = "Rounds of the search. Default: 2, but 4 for `front` and 16 for `search`.")
  private @Nullable Integer rounds;

  @Option(
      names = "--checkpoint",
      paramLabel = "FILE",
      description = "Save the search there as it runs, and resume from there.")
  private @Nullable Path checkpoint;

  @Option(
      names = "--spark",
      paramLabel = "MASTER",
      description = "Run the search on Apache Spark, such as local[2] or spark://HOST:7077.")
  private @Nullable String master;

  @Mixin private ThreadsOption threads;

  public int threads() {
    return threads.threads();
  }

  /** Whether any option but the threads is given. */
  boolean asksForWork() {
    return Stream.of(seconds, rounds, checkpoint, master, productCost, maxRank, maxDepth)
        .anyMatch(Objects::nonNull);
  }

  /** Whether --product-cost or --max-depth is given, which speak of a program. */
  boolean speaksOfGates() {
    return productCost != null || maxDepth != null;
  }

  /** Whether --product-cost is given. */
  public boolean pricesProducts() {
    return productCost != null;
  }

  /** Does some work with an optimizer under these options, and shuts its cluster connection. */
  public <T> T with(Optimizer base, Function<Optimizer, T> work) {
    Optimizer optimizer = configured(base);
    if (master == null) {
      return work.apply(optimizer);
    }
    Runner.Provider provider =
        ServiceLoader.load(Runner.Provider.class)
            .findFirst()
            .orElseThrow(
                () ->
                    new NoConstructionException(
                        "--spark needs the optional spark module: run bin/ccma from a checkout, or"
                            + " see docs/tasks/long-searches.md"));
    try (Runner runner = provider.open(master)) {
      return work.apply(optimizer.runner(runner));
    }
  }

  private Optimizer configured(Optimizer base) {
    Optimizer optimizer = base.threads(threads());
    optimizer = productCost == null ? optimizer : optimizer.productCost(productCost);
    optimizer = maxRank == null ? optimizer : optimizer.maxRank(maxRank);
    optimizer = maxDepth == null ? optimizer : optimizer.maxDepth(maxDepth);
    optimizer =
        seconds == null ? optimizer : optimizer.time(Duration.ofNanos((long) (seconds * 1e9)));
    optimizer = rounds == null ? optimizer : optimizer.effort(rounds);
    if (checkpoint != null) {
      TextFiles.requireWritable(checkpoint);
      optimizer = optimizer.checkpoint(checkpoint);
    }
    return optimizer;
  }
}
