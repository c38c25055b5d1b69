package org.ccma.export;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;
import org.ccma.Ccma;
import org.ccma.algebra.BilinearAlgorithm;
import org.ccma.algebra.CliffordTCircuit;
import org.ccma.algebra.CliffordTCircuit.Gate;
import org.ccma.algebra.CliffordTCircuit.Kind;
import org.ccma.algebra.Element;
import org.ccma.algebra.FiniteField;
import org.ccma.algebra.InvalidInputException;
import org.ccma.optimize.Criterion;
import org.ccma.optimize.Optimizer;
import org.ccma.verification.Verifier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CliffordTExportTest {
  private static final Optimizer FEWEST =
      Optimizer.minimizing(Criterion.T_GATES).effort(1).threads(1);
  private static final Map<String, Integer> EIGHTHS =
      Map.of("t", 1, "s", 2, "z", 4, "cz", 4, "sdg", 6, "tdg", 7);

  private static BilinearAlgorithm plain(int q, int n) {
    return Ccma.over(FiniteField.of(q)).degree(n).unoptimized().build();
  }

  private static List<String> gates(BilinearAlgorithm algorithm) {
    return Exporters.load()
        .export(algorithm, "clifford-t", "f")
        .get(".qasm")
        .lines()
        .filter(line -> !line.matches("(//|OPENQASM|include|qreg) .*"))
        .toList();
  }

  /** One gate on a plain state vector. */
  private static Complex[] apply(String line, int size, Complex[] state) {
    String[] words = line.split("[ ,;\\[\\]]+");
    int[] bits =
        IntStream.range(0, words.length / 2)
            .map(
                i ->
                    1
                        << "abc".indexOf(words[2 * i + 1]) * size
                            + Integer.parseInt(words[2 * i + 2]))
            .toArray();
    int target = bits[bits.length - 1];
    int controls = bits[0] & ~target;
    Complex turn = ComplexUtils.polar2Complex(1, Math.PI / 4 * EIGHTHS.getOrDefault(words[0], 0));
    Complex[] next = new Complex[state.length];
    for (int s = 0; s < state.length; s++) {
      boolean on = (s & controls) == controls;
      boolean one = (s & target) != 0;
      next[s] =
          switch (words[0]) {
            case "h" ->
                state[s & ~target]
                    .add(state[s | target].multiply(one ? -1 : 1))
                    .divide(Math.sqrt(2));
            case "x", "cx" -> state[on ? s ^ target : s];
            default -> on && one ? state[s].multiply(turn) : state[s];
          };
    }
    return next;
  }

  private static int product(BilinearAlgorithm algorithm, int x, int y) {
    int k = algorithm.field().degree();
    List<Element> operands =
        IntStream.of(x, y)
            .mapToObj(
                bits ->
                    IntStream.range(0, algorithm.degree())
                        .map(i -> (bits >> k * i) % (1 << k))
                        .toArray())
            .map(algorithm.extension()::element)
            .toList();
    int[] z = operands.get(0).multiply(operands.get(1)).coordinates();
    return IntStream.range(0, z.length).map(i -> z[i] << k * i).sum();
  }

  /** A random state has all basis states in it, so one run shows the whole unitary. */
  @ParameterizedTest
  @CsvSource({"2, 1, 7", "2, 2, 17", "2, 3, 29", "2, 4, 39", "4, 2, 39", "8, 1, 29"})
  void theExportAddsTheProductToEveryState(int q, int n, int most) {
    BilinearAlgorithm algorithm = FEWEST.optimize(plain(q, n));
    int size = n * algorithm.field().degree();
    Random random = new Random(n);
    Complex[] start =
        IntStream.range(0, 1 << 3 * size)
            .mapToObj(s -> new Complex(1 + random.nextDouble(), random.nextDouble()))
            .toArray(Complex[]::new);
    Complex[] state = start;
    List<String> gates = gates(algorithm);
    for (int i = 0; i < gates.size(); i++) {
      boolean outer = i < size || i >= gates.size() - size;
      assertTrue(gates.get(i).matches(outer ? "h c.*" : "(cx|cz|x|z|s|sdg|t|tdg) [^;]*;"));
      state = apply(gates.get(i), size, state);
    }
    Complex global = state[0].divide(start[0]);
    for (int s = 0; s < start.length; s++) {
      int image = s ^ product(algorithm, s % (1 << size), (s >> size) % (1 << size)) << 2 * size;
      assertEquals(0, state[image].subtract(start[s].multiply(global)).abs(), 1e-9);
    }
    long count = gates.stream().filter(gate -> gate.startsWith("t")).count();
    assertEquals(algorithm.cliffordT().orElseThrow().tCount(), count);
    assertTrue(count <= most, count + " T gates");
  }

  @Test
  void oneChangedGateIsRefused() {
    BilinearAlgorithm algorithm = FEWEST.optimize(plain(2, 3));
    List<Gate> right = algorithm.cliffordT().orElseThrow().gates();
    for (int at = 0; at < right.size(); at++) {
      List<Gate> gates = new ArrayList<>(right);
      Gate old = right.get(at);
      gates.set(
          at,
          old.kind() == Kind.CX
              ? new Gate(Kind.CX, old.target(), old.control())
              : new Gate(old.kind() == Kind.T ? Kind.TDG : Kind.T, old.target()));
      assertTrue(Verifier.verify(algorithm.withCliffordT(CliffordTCircuit.of(3, gates))).isWrong());
    }
  }

  @Test
  void theRankStaysLeastWhileTheCircuitTakesAnotherPlan() {
    BilinearAlgorithm result = FEWEST.optimize(plain(2, 8));
    assertEquals(24, result.rank());
    assertTrue(result.cliffordT().orElseThrow().tCount() <= 3 * 38 + 1);
  }

  @Test
  void quickCircuitIsMadeWhereTheFileHasNone() {
    BilinearAlgorithm algorithm = plain(2, 11);
    long count = gates(algorithm).stream().filter(gate -> gate.startsWith("t")).count();
    assertTrue(count > 0 && count <= 6 * algorithm.rank() + 1);
    assertFalse(algorithm.cliffordT().isPresent());
  }

  @Test
  void otherCharacteristicsAreRefused() {
    assertThrows(InvalidInputException.class, () -> FEWEST.optimize(plain(3, 2)));
    assertThrows(InvalidInputException.class, () -> gates(plain(3, 2)));
  }
}
