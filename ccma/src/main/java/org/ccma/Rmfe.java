package org.ccma;

import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.ccma.algebra.Element;
import org.ccma.algebra.Embedding;
import org.ccma.algebra.ExtensionField;
import org.ccma.algebra.FiniteField;
import org.ccma.algebra.InvalidInputException;
import org.ccma.algebra.LimitExceededException;
import org.ccma.algebra.Matrix;
import org.ccma.algebra.NoConstructionException;
import org.ccma.algebra.Progress;
import org.ccma.algebra.internal.Workers;
import org.ccma.algebra.internal.threads.ProgressWatchdog;
import org.ccma.curves.Engine;
import org.ccma.curves.FunctionField;
import org.ccma.curves.families.CurveFamilies;
import org.ccma.internal.planning.Embedded;
import org.ccma.internal.planning.Embedder;
import org.ccma.verification.EmbeddingProof;
import org.jspecify.annotations.Nullable;

/**
 * Builds verified reverse multiplication-friendly embeddings of GF(q)^k into GF(q^n). Each option
 * gives a changed copy, and the same options give the same embedding.
 *
 * <pre>{@code Embedding embedding = Rmfe.over(FiniteField.of(2)).degree(64).build(); }</pre>
 *
 * <p>With a field alone, the result has the most slots that are found. With slots alone, it has the
 * least degree that is found. With both, it has exactly these.
 */
public final class Rmfe {
  private final Options options;
  private final @Nullable Integer slots;

  /** A verified embedding, with the steps that led to it. */
  public static final class Result {
    private final Embedding embedding;
    private final Embedded built;

    private Result(Embedding embedding, Embedded built) {
      this.embedding = embedding;
      this.built = built;
    }

    /** The embedding. */
    public Embedding embedding() {
      return embedding;
    }

    /** The plan and the construction step by step, for people to read. */
    public String explanation() {
      return EmbeddingExplanation.of(built, embedding);
    }
  }

  private Rmfe(Options options, @Nullable Integer slots) {
    this.options = options;
    this.slots = slots;
  }

  /** Leaves the curve, or the tower of fields, to the planner. */
  public static Rmfe over(FiniteField constants) {
    return new Rmfe(new Options(constants), null);
  }

  /** Does the best that can be done on one curve. */
  public static Rmfe on(FunctionField curve) {
    return over(curve.constantField()).with(o -> o.curve = curve);
  }

  private Rmfe with(Consumer<Options> change) {
    Options copy = options.copy();
    change.accept(copy);
    return new Rmfe(copy, slots);
  }

  /** Embeds exactly k elements of GF(q). */
  public Rmfe slots(int k) {
    if (k < 1) {
      throw new InvalidInputException("the number of slots k must be 1 or more, not " + k);
    }
    return new Rmfe(options, k);
  }

  /** Embeds into GF(q^n), with a modulus of our choice unless an extension is set. */
  public Rmfe degree(int n) {
    return with(o -> o.degree = n);
  }

  /** Embeds into this very field, in its polynomial basis. */
  public Rmfe extension(ExtensionField field) {
    return with(o -> o.extension = field);
  }

  /** Takes curves from these families. The default is those on the class path. */
  public Rmfe families(CurveFamilies families) {
    return with(o -> o.families = families);
  }

  /**
   * Computes bases and residue maps by this route. The default is the curve's, else the families'.
   */
  public Rmfe engine(Engine engine) {
    return with(o -> o.engine = engine);
  }

  /** Runs on at most this many threads. The result does not depend on it. */
  public Rmfe threads(int threads) {
    return with(o -> o.threads(threads));
  }

  /** Seeds every random choice. */
  public Rmfe seed(long seed) {
    return with(o -> o.seed = seed);
  }

  /** Reports to this listener, which can cancel the work. */
  public Rmfe progress(Progress progress) {
    return with(o -> o.progress = new ProgressWatchdog(progress));
  }

  /**
   * Constructs and proves an embedding.
   *
   * @throws NoConstructionException if a bound forbids it or none was found; the message says which
   */
  public Embedding build() {
    return derive().embedding();
  }

  /** The same, with the steps that led to the embedding. */
  public Result derive() {
    CurveFamilies families = options.allFamilies();
    return options.constructing(
        () -> Workers.heeding(options.progress, () -> families(families).derive(families)));
  }

  private Result derive(CurveFamilies families) {
    FunctionField curve = options.curve == null ? null : options.curve.withEngine(options.engine());
    Embedder embedder =
        new Embedder(options.field, curve, families, options.seed, options.progress);
    Embedded built;
    if (options.degree != null || options.extension != null) {
      built = inGivenField(embedder);
    } else if (slots != null) {
      built = inLeastField(embedder, slots);
    } else {
      throw new InvalidInputException("give the number of slots k, the degree n, or an extension");
    }
    Embedding embedding =
        unital(built, slots != null ? slots : built.maps().slots())
            .withOrigin(Origins.of(built, options.seed));
    return new Result(EmbeddingProof.require(embedding, options.progress), built);
  }

  private Embedded inGivenField(Embedder embedder) {
    Integer degree =
        options.extension != null ? (Integer) options.extension.degree() : options.degree;
    // Before the modulus is chosen, which can take long.
    if (slots != null && degree != null && degree > 0 && slots > RankBounds.mostSlots(degree)) {
      throw new NoConstructionException(
          "no embedding has "
              + slots
              + " slots in GF("
              + options.field.order()
              + "^"
              + degree
              + "): k slots need n >= 2k - 1 = "
              + (2L * slots - 1));
    }
    ExtensionField field = options.request().field();
    Embedded built;
    try {
      built = embedder.embed(field);
    } catch (NoConstructionException e) {
      throw new NoConstructionException(
          "none was found in " + field + where() + ": " + e.getMessage());
    }
    if (slots != null && built.maps().slots() < slots) {
      throw new NoConstructionException(
          "none was found with "
              + slots
              + " slots in "
              + field
              + where()
              + ", though no bound known here forbids it; the most found is "
              + built.maps().slots());
    }
    return built;
  }

  /** The slots do not grow with n, since a tower needs a divisor of n: so try every n in turn. */
  private Embedded inLeastField(Embedder embedder, int k) {
    if (k > RankBounds.mostSlots(Ccma.MAX_DEGREE)) {
      throw new LimitExceededException(
          k
              + " slots need n >= 2k - 1 = "
              + (2L * k - 1)
              + ", which is past the limit of "
              + Ccma.MAX_DEGREE);
    }

    for (int n = 2 * k - 1; n <= Ccma.MAX_DEGREE; n++) {
      if (embedder.promises(n, k)) {
        try {
          Embedded built = embedder.embed(degree(n).options.request().field());
          if (built.maps().slots() >= k) {
            return built;
          }
        } catch (NoConstructionException noDivisor) {
          // A larger field leaves more room.
        }
      }
    }
    throw new NoConstructionException(
        "none was found with "
            + k
            + " slots of "
            + options.field
            + where()
            + " up to the limit of n = "
            + Ccma.MAX_DEGREE);
  }

  private String where() {
    return options.curve == null ? "" : " on this curve";
  }

  /**
   * The first k slots, with encode divided by the image u of (1, ..., 1); decode then takes u^2.
   */
  private static Embedding unital(Embedded built, int k) {
    Matrix encode = built.maps().encode().columnRange(0, k);
    Element u = built.field().element(encode.apply(IntStream.range(0, k).map(i -> 1).toArray()));
    return Embedding.of(
        built.field(),
        u.reciprocal().multiplicationMatrix().multiply(encode),
        built.maps().decode().rowRange(0, k).multiply(u.multiply(u).multiplicationMatrix()));
  }
}
