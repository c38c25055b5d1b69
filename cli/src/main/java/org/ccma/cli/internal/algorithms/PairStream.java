package org.ccma.cli.internal.algorithms;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.ccma.algebra.BilinearAlgorithm;
import org.ccma.algebra.Element;
import org.ccma.algebra.InvalidInputException;
import org.ccma.algebra.LimitExceededException;
import org.ccma.algebra.Progress;
import org.ccma.kernel.Kernel;
import org.jspecify.annotations.Nullable;

/** Multiplies the pairs of a text, a chunk of lines at a time. */
final class PairStream {
  private static final int CHUNK = 1024;

  /** Above this many entries over the prime field, compiling takes longer than it saves. */
  private static final long MAX_KERNEL_ENTRIES = 20_000_000;

  private final BilinearAlgorithm algorithm;
  private final PairLines lines;
  private final @Nullable ElementFormat format;
  private final List<ElementFormat> typed = new ArrayList<>();
  private final @Nullable InputStream live;
  private final Progress progress;
  private final List<Element> x = new ArrayList<>();
  private final List<Element> y = new ArrayList<>();
  private @Nullable Kernel kernel;

  private long written;

  /**
   * Takes the stream under the reader, if its writer may wait for the products so far. With no
   * format, a product is written as its pair was.
   */
  PairStream(
      BilinearAlgorithm algorithm,
      PairLines lines,
      @Nullable InputStream live,
      @Nullable ElementFormat format,
      Progress progress) {
    this.format = format;
    this.algorithm = algorithm;
    this.lines = lines;
    this.live = live;
    this.progress = progress;
  }

  /** Writes a product for each pair. Those before a bad line are written before it is reported. */
  void multiply(Writer out, boolean json) throws IOException {
    out.write(json ? "{\"products\": [" : "");
    boolean more = true;
    while (more) {
      progress.throwIfCancelled();
      try {
        more = fill();
      } catch (InvalidInputException e) {
        throw new InvalidInputException(
            "line " + lines.number() + " of the pairs: " + e.getMessage());
      } catch (LimitExceededException e) {
        throw new LimitExceededException(
            "line " + lines.number() + " of the pairs: " + e.getMessage());
      } finally {
        drain(out, json);
      }
      // A closed pipe ends the work, though the input may be endless.
      more &= !(out instanceof PrintWriter printer && printer.checkError());
    }
    out.write(json ? "\n]}\n" : "");
  }

  /** Reads until the chunk is full or the input pauses, and says whether there may be more. */
  private boolean fill() throws IOException {
    do {
      if (!lines.advance()) {
        return false;
      }
      lines
          .pair()
          .ifPresent(
              pair -> {
                x.add(pair.x());
                y.add(pair.y());
                typed.add(pair.format());
              });
    } while (x.size() < CHUNK && (live == null || lines.ready() || live.available() > 0));
    return true;
  }

  private void drain(Writer out, boolean json) throws IOException {
    List<Element> products = products();
    for (int i = 0; i < products.size(); i++) {
      String product =
          (format != null ? format : json ? ElementFormat.POLYNOMIAL : typed.get(i))
              .write(lines.basis(), products.get(i));
      out.write(json ? (written == 0 ? "" : ",") + "\n  \"" + product + "\"" : product + "\n");
      written++;
    }
    typed.clear();
    x.clear();
    y.clear();
  }

  /** A kernel is compiled only once the input has proved long. */
  private List<Element> products() {
    long k = algorithm.field().degree();
    if (kernel == null
        && written >= CHUNK
        && k * k * k * algorithm.rank() * algorithm.degree() <= MAX_KERNEL_ENTRIES) {
      kernel = Kernel.of(algorithm);
    }
    if (kernel == null) {
      return IntStream.range(0, x.size())
          .mapToObj(i -> algorithm.multiply(x.get(i), y.get(i)))
          .toList();
    }
    long[] z = kernel.encode(x);
    kernel.multiply(z, kernel.encode(y), z);
    return kernel.decode(z);
  }
}
