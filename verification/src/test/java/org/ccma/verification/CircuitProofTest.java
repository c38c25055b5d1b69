package org.ccma.verification;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.ccma.algebra.BilinearAlgorithm;
import org.ccma.algebra.Element;
import org.ccma.algebra.ExtensionField;
import org.ccma.algebra.FiniteField;
import org.ccma.algebra.LimitExceededException;
import org.ccma.algebra.Matrix;
import org.ccma.algebra.Progress;
import org.ccma.algebra.QuantumCircuit;
import org.ccma.algebra.QuantumCircuit.Cnot;
import org.ccma.algebra.QuantumCircuit.Gate;
import org.ccma.algebra.QuantumCircuit.Toffoli;
import org.junit.jupiter.api.Test;

class CircuitProofTest {
  private static final Verdict PROVED = Verdict.proved("proved");

  /** Only the field, the basis and the rank matter to the proof of a circuit. */
  private static BilinearAlgorithm frame(int q, int[]... basis) {
    FiniteField field = FiniteField.of(q);
    Matrix forms = Matrix.of(field, 99, basis.length, (i, j) -> 0);
    return BilinearAlgorithm.of(
        ExtensionField.of(field, basis.length),
        Matrix.of(field, basis),
        forms,
        forms,
        forms.transpose());
  }

  private static int size(BilinearAlgorithm frame) {
    return frame.degree() * frame.field().degree();
  }

  private static Element element(BilinearAlgorithm frame, int bits) {
    int[] coordinates =
        IntStream.range(0, frame.degree())
            .map(i -> (bits >> (i * frame.field().degree())) % frame.field().order())
            .toArray();
    return frame.extension().element(frame.toPolynomialBasis().apply(coordinates));
  }

  private static int product(BilinearAlgorithm frame, int x, int y) {
    int[] z =
        frame
            .fromPolynomialBasis()
            .apply(element(frame, x).multiply(element(frame, y)).coordinates());
    return IntStream.range(0, z.length).map(i -> z[i] << (i * frame.field().degree())).sum();
  }

  /** One Toffoli gate for each term of the product. */
  private static List<Gate> schoolbook(BilinearAlgorithm frame) {
    int size = size(frame);
    List<Gate> gates = new ArrayList<>();
    for (int term = 0; term < size * size * size; term++) {
      int i = term % size;
      int j = term / size % size;
      int k = term / size / size;
      if ((product(frame, 1 << i, 1 << j) >> k & 1) != 0) {
        gates.add(new Toffoli(i, size + j, 2 * size + k));
      }
    }
    return gates;
  }

  private static int run(List<Gate> gates, int input) {
    int state = input;
    for (Gate gate : gates) {
      int flip =
          gate instanceof Toffoli toffoli
              ? state >> toffoli.first() & state >> toffoli.second()
              : state >> ((Cnot) gate).control();
      state ^= (flip & 1) << gate.target();
    }
    return state;
  }

  private static Verdict judge(BilinearAlgorithm frame, List<Gate> gates) {
    return CircuitProof.extend(
        PROVED, frame.withCircuit(QuantumCircuit.of(size(frame), gates)), Progress.NONE);
  }

  @Test
  void agreesWithARunOnEveryInput() {
    Random random = new Random(1);
    int[] verdicts = new int[2];
    for (BilinearAlgorithm frame :
        List.of(
            frame(2, new int[] {1, 0}, new int[] {0, 1}),
            frame(2, new int[] {1, 1, 0}, new int[] {0, 1, 1}, new int[] {1, 1, 1}),
            frame(8, new int[] {3}),
            frame(4, new int[] {2, 1}, new int[] {0, 3}))) {
      int size = size(frame);
      int mask = (1 << size) - 1;
      int[] products =
          IntStream.range(0, 1 << 2 * size)
              .map(xy -> product(frame, xy & mask, xy >> size))
              .toArray();
      List<Gate> right = schoolbook(frame);
      for (int trial = 0; trial < 300; trial++) {
        List<Gate> gates = mutated(right, 3 * size, random);
        Verdict verdict = judge(frame, gates);
        IntUnaryOperator expected = input -> input ^ products[input % products.length] << 2 * size;
        boolean holds =
            IntStream.range(0, 1 << 3 * size)
                .allMatch(input -> run(gates, input) == expected.applyAsInt(input));
        assertEquals(holds, verdict.holds(), gates::toString);
        assertEquals(!holds, verdict.isWrong());
        assertEquals(
            !holds,
            verdict.counterexample().isPresent() ^ verdict.circuitCounterexample().isPresent());
        verdicts[holds ? 1 : 0]++;
        verdict
            .circuitCounterexample()
            .ifPresent(
                example -> {
                  int input = state(example.input(), size);
                  assertEquals(expected.applyAsInt(input), state(example.expected(), size));
                  assertEquals(run(gates, input), state(example.actual(), size));
                  assertNotEquals(example.expected(), example.actual());
                });
        verdict
            .counterexample()
            .ifPresent(
                example -> {
                  assertEquals(example.x().multiply(example.y()), example.expected());
                  assertNotEquals(example.expected(), example.actual());
                });
      }
    }
    assertTrue(
        verdicts[0] > 200 && verdicts[1] > 200, verdicts[0] + " wrong, " + verdicts[1] + " right");
  }

  private static int state(List<String> names, int size) {
    return names.stream()
        .mapToInt(name -> 1 << ((name.charAt(0) - 'a') * size + name.charAt(2) - '0'))
        .sum();
  }

  /** Random gates, once or on both sides of a stretch, where they may or may not cancel. */
  private static List<Gate> mutated(List<Gate> right, int qubits, Random random) {
    List<Gate> gates = new ArrayList<>(right);
    Collections.shuffle(gates, random);
    for (int changes = 1 + random.nextInt(2); changes > 0; changes--) {
      int[] wires = random.ints(0, qubits).distinct().limit(3).toArray();
      Gate gate =
          random.nextInt(3) == 0
              ? new Toffoli(wires[0], wires[1], wires[2])
              : new Cnot(wires[0], wires[1]);
      int at = random.nextInt(gates.size());
      gates.add(at, gate);
      if (random.nextInt(4) > 0) {
        gates.add(Math.min(gates.size(), at + random.nextInt(4)), gate);
      }
    }
    return gates;
  }

  @Test
  void namesTheFault() {
    BilinearAlgorithm frame = frame(2, new int[] {1, 0}, new int[] {0, 1});
    List<Gate> right = schoolbook(frame);
    assertEquals("proved, and so is the circuit", judge(frame, right).message());
    assertEquals(
        "the circuit is wrong: (1) * (1) is 1, but it gives 0",
        judge(frame, right.subList(1, right.size())).message());
    assertEquals(
        "the circuit is wrong: with only b[0] set, it does not restore b[1]",
        judge(frame, with(right, new Cnot(2, 3))).message());
    assertEquals(
        "the circuit is wrong: with only a[0] and c[0] set, it does not restore c[1]",
        judge(frame, with(right, new Toffoli(0, 4, 5))).message());
    assertEquals(
        "the circuit is wrong: with only a[0] and b[0] set, it does not restore a[1]",
        judge(frame, with(right, new Toffoli(0, 2, 1))).message());
    Verdict refused = Verdict.notProved("no");
    assertSame(
        refused,
        CircuitProof.extend(
            refused, frame.withCircuit(QuantumCircuit.of(2, right)), Progress.NONE));
    List<Gate> padded = new ArrayList<>(right);
    padded.addAll(Collections.nCopies(94, right.get(0)));
    assertTrue(judge(frame, padded).holds(), "as many Toffoli gates as the rank");
    Verdict costly = judge(frame, with(padded, right.get(0), right.get(0)));
    assertFalse(costly.holds() || costly.isWrong());
    assertEquals(
        "the rank 99 is not proved of the circuit: it is right, but takes 101 Toffoli gates",
        costly.message());
    assertTrue(judge(frame, with(padded, right.get(0))).isWrong());
  }

  private static BilinearAlgorithm polynomial(int q, int n) {
    return frame(q, Matrix.identity(FiniteField.of(q), n).toArray());
  }

  /** Adds the product of the controls to the target. The spare qubit ends as it began. */
  private static List<Gate> controlled(int target, int spare, int... controls) {
    Gate outer = new Toffoli(spare, controls[2], target);
    Gate inner = new Toffoli(controls[0], controls[1], spare);
    return List.of(outer, inner, outer, inner);
  }

  /** Nothing, in a way that takes algebra to see: a product of three, in two orders. */
  private static List<Gate> idle(List<Gate> gates, int size) {
    List<Gate> longer = new ArrayList<>(gates);
    longer.addAll(controlled(2 * size, 3, 0, 1, 2));
    longer.addAll(controlled(2 * size, 3, 2, 1, 0));
    return longer;
  }

  @Test
  void aRightCircuitIsNeverCalledWrong() {
    BilinearAlgorithm large = polynomial(8, 3);
    List<Gate> right = schoolbook(large);
    Gate cubic = new Toffoli(18, 0, 19);
    assertTrue(
        judge(large, with(right, cubic, new Cnot(1, 19), new Toffoli(0, 18, 19), new Cnot(1, 19)))
            .holds());
    assertTrue(judge(large, with(right, cubic)).isWrong());
    Verdict open = judge(large, idle(right, 9));
    assertFalse(open.holds() || open.isWrong());
    assertEquals(
        "the circuit is not proved, though no input was found on which it fails: gate "
            + (right.size() + 3)
            + " is a Toffoli gate whose control a[3] holds an earlier product",
        open.message());
    assertThrows(LimitExceededException.class, open::require);
    assertThrows(
        CancellationException.class,
        () ->
            CircuitProof.extend(
                PROVED, large.withCircuit(QuantumCircuit.of(9, right)), Listener.cancelling()));
  }

  @Test
  void aCircuitMayNeedItsResultToStartAtZero() {
    BilinearAlgorithm frame = polynomial(2, 4);
    for (List<Gate> right : List.of(schoolbook(frame), idle(schoolbook(frame), 4))) {
      List<Gate> gates = new ArrayList<>(List.of(new Cnot(8, 9), new Toffoli(0, 10, 11)));
      gates.addAll(right);
      assertTrue(judge(frame, gates).isWrong());
      assertEquals(
          "proved, and so is the circuit, where c starts at 0", fromZero(frame, gates).message());
      assertTrue(fromZero(frame, with(gates, new Toffoli(3, 7, 11))).isWrong());
    }
  }

  private static Verdict fromZero(BilinearAlgorithm frame, List<Gate> gates) {
    return CircuitProof.extend(
        PROVED, frame.withCircuit(QuantumCircuit.of(size(frame), gates).fromZero()), Progress.NONE);
  }

  /** a0 (a0 + a1) + a0 a1 is a0, for a bit is its own square. */
  @Test
  void aProductOfSumsWithACommonTermHasALinearPart() {
    BilinearAlgorithm frame = polynomial(2, 2);
    Gate sum = new Cnot(0, 1);
    List<Gate> plusA0 =
        with(schoolbook(frame), sum, new Toffoli(0, 1, 4), sum, new Toffoli(0, 1, 4));
    assertEquals(
        "the circuit is wrong: (1) * (0) is 0, but it gives 1", judge(frame, plusA0).message());
    assertTrue(judge(frame, with(plusA0, new Cnot(0, 4))).holds());
  }

  @Test
  void aCircuitWithTooManyUnknownsIsRun() {
    BilinearAlgorithm frame = polynomial(4, 1);
    Random random = new Random(2);
    List<Gate> there = new ArrayList<>();
    while (there.size() < 6000) {
      int[] wires = random.ints(0, 6).distinct().limit(3).toArray();
      there.add(new Toffoli(wires[0], wires[1], wires[2]));
    }
    List<Gate> gates = new ArrayList<>(there);
    Collections.reverse(there);
    gates.addAll(there);
    gates.addAll(schoolbook(frame));
    assertTrue(judge(frame, gates).message().startsWith("the circuit is not proved"));
    assertTrue(judge(frame, with(gates, new Cnot(0, 5))).isWrong());
  }

  @Test
  void aSmallCircuitIsRunOnEveryInput() {
    BilinearAlgorithm frame = polynomial(128, 1);
    List<Gate> right = schoolbook(frame);
    assertTrue(judge(frame, idle(right, 7)).holds());
    // Before the product, this changes c only where a[6], b[6] and c[6] are set.
    List<Gate> wrong = new ArrayList<>(controlled(14, 0, 6, 13, 20));
    wrong.addAll(right);
    assertEquals(
        List.of("a[6]", "b[6]", "c[6]"),
        judge(frame, wrong).circuitCounterexample().orElseThrow().input());
  }

  /** Registers of 66 qubits take more than one word, and the proof cannot lean on runs. */
  @Test
  void everyMissingGateOfALargeCircuitIsFound() {
    BilinearAlgorithm frame = polynomial(4, 33);
    List<Gate> right = new ArrayList<>();
    for (int i = 0; i < 66; i++) {
      for (int j = 0; j < 66; j++) {
        int[] product = bit(frame, i).multiply(bit(frame, j)).coordinates();
        for (int h = 0; h < 66; h++) {
          if ((product[h / 2] >> h % 2 & 1) != 0) {
            right.add(new Toffoli(i, 66 + j, 132 + h));
          }
        }
      }
    }
    assertTrue(judge(frame, right).holds());
    assertEquals(
        bit(frame, 65),
        judge(frame, right.subList(0, right.size() - 1)).counterexample().orElseThrow().y());
    assertEquals(
        List.of("a[65]", "b[64]"),
        judge(frame, with(right, new Toffoli(65, 130, 131)))
            .circuitCounterexample()
            .orElseThrow()
            .input());
  }

  private static Element bit(BilinearAlgorithm frame, int bit) {
    return frame.extension().generator().pow(bit / 2).scale(1 << bit % 2);
  }

  private static List<Gate> with(List<Gate> gates, Gate... last) {
    List<Gate> longer = new ArrayList<>(gates);
    longer.addAll(List.of(last));
    return longer;
  }
}
