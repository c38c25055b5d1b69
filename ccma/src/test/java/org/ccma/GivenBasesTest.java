package org.ccma;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.Serializable;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BinaryOperator;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.tools.ToolProvider;
import org.ccma.algebra.BilinearAlgorithm;
import org.ccma.algebra.FiniteField;
import org.ccma.algebra.GivenBasis;
import org.ccma.algebra.InvalidInputException;
import org.ccma.algebra.Matrix;
import org.ccma.algebra.Polynomial;
import org.ccma.algebra.WrongAlgorithmException;
import org.ccma.algebra.text.AlgorithmFile;
import org.ccma.export.Exporters;
import org.ccma.export.ImportFormat;
import org.ccma.kernel.Kernel;
import org.ccma.optimize.BasisKind;
import org.ccma.optimize.Criterion;
import org.ccma.optimize.Optimizer;
import org.ccma.optimize.Runner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Seeded random towers and bases, against the tower's own arithmetic. */
class GivenBasesTest {
  private static final Exporters EXPORTERS = Exporters.load();
  private static final FiniteField TWO = FiniteField.of(2);

  @TempDir Path directory;

  /** A basis as CCMA has read it, and its elements in the tower's monomials, one in each column. */
  private record Sample(PlainTower tower, GivenBasis basis, Matrix columns) {
    /** The monomials, their reflection or a random list, by the seed. */
    static Sample draw(FiniteField field, int[] degrees, int seed) {
      Random random = new Random(seed);
      while (true) {
        PlainTower tower = PlainTower.random(field, degrees, random);
        int n = tower.size(degrees.length);
        Matrix rows =
            Matrix.of(
                field,
                n,
                n,
                (i, j) ->
                    seed % 3 == 2
                        ? field.random(random)
                        : j == (seed % 3 == 0 ? i : n - 1 - i) ? 1 : 0);
        String list =
            Arrays.stream(rows.toArray()).map(tower::text).collect(Collectors.joining(", "));
        try {
          GivenBasis basis = GivenBasis.parse(field, tower.equations());
          basis = seed % 3 == 1 ? basis.reflected() : basis;
          return new Sample(
              tower,
              seed % 3 == 2 ? basis.withElements(list, note -> {}) : basis,
              rows.transpose());
        } catch (InvalidInputException refused) {
          assertTrue(String.valueOf(refused.getMessage()).matches(".*(reducible|no basis).*"));
        }
      }
    }

    /** Checks all pairs of basis elements, and the pair with the largest coordinates. */
    void check(BinaryOperator<int[]> product) {
      int n = columns.rowCount();
      List<int[]> operands = new ArrayList<>(List.of(Matrix.identity(tower.field(), n).toArray()));
      operands.add(IntStream.range(0, n).map(i -> tower.field().order() - 1).toArray());
      for (int[] x : operands) {
        for (int[] y : operands) {
          assertArrayEquals(
              tower.multiply(columns.apply(x), columns.apply(y)),
              columns.apply(product.apply(x, y)));
        }
      }
    }

    BilinearAlgorithm check(BilinearAlgorithm algorithm) {
      BilinearAlgorithm stored = AlgorithmFile.parse(AlgorithmFile.toJson(algorithm));
      assertEquals(Optional.of(basis), stored.givenBasis());
      check(stored::multiplyCoordinates);
      return stored;
    }
  }

  /** Stops each unit once it has asked a few times: what counts here is the basis, not the cost. */
  private static final class Impatient implements Runner {
    @Override
    public <T extends Serializable> List<T> run(
        List<? extends Work<T>> units, BooleanSupplier stop) {
      List<T> results = new ArrayList<>();
      for (Work<T> unit : units) {
        AtomicInteger asked = new AtomicInteger();
        results.add(unit.run(() -> asked.incrementAndGet() > 30));
      }
      return results;
    }
  }

  private static Optimizer briefly(Criterion criterion) {
    return Optimizer.minimizing(criterion).effort(1).threads(1).runner(new Impatient());
  }

  @ParameterizedTest
  @CsvSource({"2, 2 2, 0", "2, 3, 1", "3, 2 2, 2", "4, 2 1, 5", "9, 2, 4", "2147483647, 2 1, 8"})
  void everyCriterionExportAndImportKeepsTheBasis(int q, String shape, int seed) throws Exception {
    int[] degrees = Arrays.stream(shape.split(" ", -1)).mapToInt(Integer::parseInt).toArray();
    Sample sample = Sample.draw(FiniteField.of(q), degrees, seed);
    Ccma problem = Ccma.over(FiniteField.of(q)).basis(sample.basis).seed(seed);
    BilinearAlgorithm plain = sample.check(problem.unoptimized().build());
    List<Criterion> criteria =
        new ArrayList<>(
            List.of(
                Criterion.NONZERO_ENTRIES,
                Criterion.ENTRIES_NOT_ONE,
                Criterion.SCALAR_MULTIPLICATIONS,
                Criterion.ADDITIONS,
                Criterion.GATES));
    if (q % 2 == 0) {
      criteria.addAll(List.of(Criterion.CNOTS, Criterion.T_GATES));
    }
    List<BilinearAlgorithm> results = new ArrayList<>();
    for (Criterion criterion : criteria) {
      boolean built = (results.size() + seed) % 2 == 0;
      results.add(
          sample.check(
              built
                  ? problem.optimizer(briefly(criterion)).build()
                  : briefly(criterion).optimize(plain)));
    }
    List<ImportFormat> formats =
        q % 2 == 0
            ? List.of(ImportFormat.SMS, ImportFormat.BRISTOL, ImportFormat.QASM, ImportFormat.QC)
            : List.of(ImportFormat.SMS);
    for (int i = 0; i < results.size(); i++) {
      sample.check(
          reimported(results.get(i), formats.get((i + seed) % formats.size()), sample.basis));
    }
    runInJava(sample, results);
  }

  private BilinearAlgorithm reimported(
      BilinearAlgorithm algorithm, ImportFormat format, GivenBasis basis) throws IOException {
    List<Path> files = new ArrayList<>();
    for (Map.Entry<String, String> text :
        EXPORTERS.export(algorithm, format.name().toLowerCase(Locale.ROOT), "a").entrySet()) {
      files.add(Files.writeString(directory.resolve("a" + text.getKey()), text.getValue()));
    }
    return format.read(basis, files, note -> {});
  }

  private void runInJava(Sample sample, List<BilinearAlgorithm> algorithms) throws Exception {
    List<String> arguments = new ArrayList<>(List.of("-proc:none", "-cp", directory.toString()));
    for (int i = 0; i < algorithms.size(); i++) {
      String source = EXPORTERS.export(algorithms.get(i), "java", "A" + i).get(".java");
      arguments.add(Files.writeString(directory.resolve("A" + i + ".java"), source).toString());
    }
    assertEquals(
        0,
        ToolProvider.getSystemJavaCompiler()
            .run(null, null, null, arguments.toArray(String[]::new)));
    try (URLClassLoader loader = new URLClassLoader(new URL[] {directory.toUri().toURL()})) {
      for (int i = 0; i < algorithms.size(); i++) {
        Method multiply = loader.loadClass("A" + i).getMethod("multiply", int[].class, int[].class);
        sample.check(
            (x, y) -> {
              try {
                return (int[]) multiply.invoke(null, x, y);
              } catch (ReflectiveOperationException e) {
                throw new LinkageError(e.getMessage(), e);
              }
            });
      }
    }
  }

  @Test
  void aFrontKeepsTheBasis() {
    Sample sample = Sample.draw(TWO, new int[] {2, 2}, 2);
    Front.of(Ccma.over(TWO).basis(sample.basis))
        .optimizer(briefly(Criterion.GATES))
        .find()
        .forEach(sample::check);
  }

  @ParameterizedTest
  @CsvSource({"2, 2, 3", "2, 3, 2", "3, 2, 2", "4, 2, 2"})
  void aTowerIsAcceptedJustIfItHasNoZeroDivisor(int q, int lower, int upper) {
    FiniteField field = FiniteField.of(q);
    Random random = new Random(q);
    int n = lower * upper;
    List<int[]> nonzero =
        IntStream.range(1, (int) Math.pow(q, n))
            .mapToObj(i -> Polynomial.monic(field, n, i).coefficients(n))
            .toList();
    for (int trial = 0; trial < 30; trial++) {
      PlainTower tower = PlainTower.random(field, new int[] {lower, upper}, random);
      if (nonzero.stream()
          .anyMatch(
              x ->
                  nonzero.stream()
                      .anyMatch(y -> Arrays.equals(tower.multiply(x, y), new int[n])))) {
        assertThrows(InvalidInputException.class, () -> GivenBasis.parse(field, tower.equations()));
      } else {
        assertEquals(n, GivenBasis.parse(field, tower.equations()).field().degree());
      }
    }
  }

  @Test
  void anotherBasisIsTakenOnlyOnRequest() {
    GivenBasis reflected = GivenBasis.parse(TWO, "t^3 + t + 1").reflected();
    BilinearAlgorithm given = Ccma.over(TWO).basis(reflected).unoptimized().build();
    BilinearAlgorithm plain =
        briefly(Criterion.NONZERO_ENTRIES).basis(BasisKind.GIVEN_MODULUS).optimize(given);
    assertTrue(plain.hasPolynomialBasis() && plain.givenBasis().isEmpty());
    assertEquals(
        Optional.of(reflected),
        briefly(Criterion.NONZERO_ENTRIES).basis(reflected).optimize(plain).givenBasis());
  }

  @Test
  void anImportThatIsRightInTheReflectedBasisIsToldSo() {
    GivenBasis powers = GivenBasis.parse(TWO, "t^3 + t + 1");
    BilinearAlgorithm plain = Ccma.over(TWO).extension(powers.field()).unoptimized().build();
    for (ImportFormat format : List.of(ImportFormat.SMS, ImportFormat.BRISTOL)) {
      Exception wrong =
          assertThrows(
              WrongAlgorithmException.class, () -> reimported(plain, format, powers.reflected()));
      assertTrue(String.valueOf(wrong.getMessage()).endsWith("reflected, to 1, t, t^2"));
    }
    Exception wrong =
        assertThrows(
            WrongAlgorithmException.class,
            () -> reimported(plain.inBasis(powers.reflected()), ImportFormat.SMS, powers));
    assertTrue(String.valueOf(wrong.getMessage()).endsWith("reflected, to t^2, t, 1"));
  }

  @Test
  void aKernelTakesCoordinatesInTheBasis() {
    Sample sample = Sample.draw(TWO, new int[] {2, 2, 2}, 5);
    Kernel kernel = Kernel.withoutVectors(Ccma.over(TWO).basis(sample.basis).unoptimized().build());
    sample.check(
        (x, y) -> {
          long[] z = {0};
          kernel.multiply(new long[] {bits(x)}, new long[] {bits(y)}, z);
          return sample.basis.coordinates(kernel.decode(z).get(0));
        });
  }

  private static long bits(int[] coordinates) {
    return IntStream.range(0, coordinates.length).map(i -> coordinates[i] << i).sum();
  }
}
