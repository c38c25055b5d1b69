package org.ccma.verification;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.ccma.algebra.BilinearAlgorithm;
import org.ccma.algebra.CliffordTCircuit;
import org.ccma.algebra.CliffordTCircuit.Gate;
import org.ccma.algebra.CliffordTCircuit.Kind;
import org.ccma.algebra.Element;
import org.ccma.algebra.ExtensionField;
import org.ccma.algebra.FiniteField;
import org.ccma.algebra.Matrix;
import org.ccma.algebra.Progress;
import org.junit.jupiter.api.Test;

class PhaseProofTest {
  private static final Verdict PROVED = Verdict.proved("proved");
  private static final List<Field> FIELDS =
      List.of(
          Field.of(2, new int[] {1}),
          Field.of(2, new int[] {1, 1}, new int[] {0, 1}),
          Field.of(4, new int[] {2}),
          Field.of(2, new int[] {1, 1, 0}, new int[] {0, 1, 1}, new int[] {0, 0, 1}));

  /** A field with a basis, of which only the table of products on bits matters. */
  private record Field(BilinearAlgorithm frame, int size) {
    static Field of(int q, int[]... basis) {
      FiniteField base = FiniteField.of(q);
      Matrix forms = Matrix.of(base, 1, basis.length, (i, j) -> 0);
      return new Field(
          BilinearAlgorithm.of(
              ExtensionField.of(base, basis.length),
              Matrix.of(base, basis),
              forms,
              forms,
              forms.transpose()),
          basis.length * base.degree());
    }

    Element element(int bits) {
      int[] coordinates =
          IntStream.range(0, frame.degree())
              .map(i -> (bits >> (i * frame.field().degree())) % frame.field().order())
              .toArray();
      return frame.extension().element(frame.toPolynomialBasis().apply(coordinates));
    }

    int product(int x, int y) {
      int[] z = frame.fromPolynomialBasis().apply(element(x).multiply(element(y)).coordinates());
      return IntStream.range(0, z.length).map(i -> z[i] << (i * frame.field().degree())).sum();
    }

    /** A CCZ gate for each term of the product. */
    List<Gate> schoolbook() {
      List<Gate> gates = new ArrayList<>();
      for (int i = 0; i < size; i++) {
        for (int j = 0; j < size; j++) {
          int product = product(1 << i, 1 << j);
          for (int k = 0; k < size; k++) {
            if ((product >> k & 1) != 0) {
              gates.addAll(ccz(i, size + j, 2 * size + k));
            }
          }
        }
      }
      return gates;
    }

    Verdict judge(List<Gate> gates) {
      return PhaseProof.extend(
          PROVED, frame.withCliffordT(CliffordTCircuit.of(size, gates)), Progress.NONE);
    }

    /** Whether the gates treat one state rightly, given what they do to the state 0. */
    boolean isRightOn(List<Gate> gates, int state) {
      int mask = (1 << size) - 1;
      int sign = Integer.bitCount(product(state & mask, state >> size & mask) & state >> 2 * size);
      int[] end = run(gates, state);
      return end[0] == state && (end[1] - run(gates, 0)[1] - 4 * sign) % 8 == 0;
    }
  }

  /** The seven parities of three qubits, with T on the odd sums and its inverse on the even. */
  private static List<Gate> ccz(int x, int y, int z) {
    List<Gate> gates = new ArrayList<>();
    for (int[] sum : new int[][] {{x}, {y}, {z}, {x, y}, {x, z}, {y, z}, {x, y, z}}) {
      gates.addAll(onSum(sum.length == 2 ? Kind.TDG : Kind.T, sum));
    }
    return gates;
  }

  private static List<Gate> onSum(Kind kind, int... sum) {
    return IntStream.range(1 - sum.length, sum.length)
        .mapToObj(
            i -> i == 0 ? new Gate(kind, sum[0]) : new Gate(Kind.CX, sum[Math.abs(i)], sum[0]))
        .toList();
  }

  /** The state that a state becomes, and its phase in eighths of a circle. */
  private static int[] run(List<Gate> gates, int start) {
    int state = start;
    int phase = 0;
    for (Gate gate : gates) {
      int control = state >> gate.control() & 1;
      int target = state >> gate.target() & 1;
      switch (gate.kind()) {
        case CX -> state ^= control << gate.target();
        case X -> state ^= 1 << gate.target();
        case CZ, Z -> phase += 4 * control * target;
        case S -> phase += 2 * target;
        case SDG -> phase -= 2 * target;
        case T -> phase += target;
        case TDG -> phase -= target;
      }
    }
    return new int[] {state, phase};
  }

  private static List<Gate> edit(Random random, int qubits) {
    int[] on = random.ints(0, qubits).distinct().limit(3).toArray();
    Kind kind = Kind.values()[random.nextInt(Kind.values().length)];
    Gate flip = new Gate(Kind.X, on[0]);
    List<Gate> gates = new ArrayList<>();
    switch (random.nextInt(8)) {
      case 0 -> gates.add(new Gate(kind, on[kind.isControlled() ? 1 : 0], on[0]));
      case 1 -> gates.addAll(ccz(on[0], on[1], on[2]));
      case 2 -> {
        // A controlled S, which has no linear term.
        gates.addAll(List.of(new Gate(Kind.T, on[0]), new Gate(Kind.T, on[1])));
        gates.addAll(onSum(Kind.TDG, on[0], on[1]));
      }
      case 3 -> {
        // The rest are the identity, up to a global phase.
        gates.addAll(List.of(new Gate(Kind.SDG, on[0]), new Gate(Kind.SDG, on[1])));
        gates.addAll(onSum(Kind.S, on[0], on[1]));
        gates.add(new Gate(Kind.CZ, on[0], on[1]));
      }
      case 4 -> gates.addAll(List.of(flip, new Gate(Kind.T, on[0]), flip, new Gate(Kind.T, on[0])));
      case 5 -> {
        Gate cz = new Gate(Kind.CZ, on[0], on[1]);
        gates.addAll(List.of(flip, cz, flip, cz, new Gate(Kind.Z, on[1])));
      }
      case 6 -> {
        for (Kind part : List.of(Kind.T, Kind.T, Kind.S, Kind.Z)) {
          gates.addAll(onSum(part, on));
        }
      }
      default -> {
        gates.addAll(ccz(on[0], on[1], on[2]));
        gates.addAll(ccz(on[1], on[2], on[0]));
      }
    }
    return gates;
  }

  @Test
  void theVerdictIsThatOfEnumeration() {
    Random random = new Random(1);
    int right = 0;
    for (Field field : FIELDS) {
      List<Gate> schoolbook = field.schoolbook();
      for (int round = 0; round < 100; round++) {
        List<Gate> gates = new ArrayList<>(schoolbook);
        for (int edits = round % 3; edits > 0; edits--) {
          gates.addAll(random.nextInt(gates.size() + 1), edit(random, 3 * field.size));
        }
        Verdict verdict = field.judge(gates);
        assertEquals(
            IntStream.range(0, 1 << 3 * field.size).allMatch(s -> field.isRightOn(gates, s)),
            verdict.holds(),
            verdict.message());
        if (verdict.holds()) {
          assertEquals("proved, and so is the Clifford+T circuit", verdict.message());
          right++;
        } else {
          assertWitness(field, gates, verdict.message());
        }
      }
    }
    assertTrue(right > 200 && right < 330, "right circuits: " + right);
  }

  /** What the message says happens when the gates run. */
  private static void assertWitness(Field field, List<Gate> gates, String message) {
    List<Integer> named = new ArrayList<>();
    for (Matcher name = Pattern.compile("([abc])\\[(\\d+)]").matcher(message); name.find(); ) {
      named.add("abc".indexOf(name.group(1)) * field.size + Integer.parseInt(name.group(2)));
    }
    int flipped = message.contains("flips") ? 1 << named.remove(0) : 0;
    int state = named.stream().mapToInt(qubit -> 1 << qubit).sum();
    int[] end = run(gates, state);
    assertEquals(flipped, (end[0] ^ state) & flipped, message);
    assertFalse(field.isRightOn(gates, state), message);
    assertTrue(
        flipped != 0
            || message.contains("by " + Math.floorMod(end[1] - run(gates, 0)[1], 8) + "/8"),
        message);
  }

  @Test
  void eachChangedGateAndEachFurtherCubicTermIsRefused() {
    Field field = FIELDS.get(1);
    List<Gate> right = field.schoolbook();
    for (int at = 0; at < right.size(); at++) {
      Gate old = right.get(at);
      for (Kind kind : Kind.values()) {
        if (kind != old.kind() && kind.isControlled() == old.kind().isControlled()) {
          List<Gate> gates = new ArrayList<>(right);
          gates.set(at, new Gate(kind, old.control(), old.target()));
          assertWitness(field, gates, field.judge(gates).message());
        }
      }
    }
    for (int set = 0; set < 64; set++) {
      int[] on = BitSet.valueOf(new long[] {set}).stream().toArray();
      if (on.length == 3) {
        List<Gate> gates = new ArrayList<>(right);
        gates.addAll(ccz(on[0], on[1], on[2]));
        assertWitness(field, gates, field.judge(gates).message());
      }
    }
  }

  @Test
  void moreParitiesThanAWordHoldsAreAllCounted() {
    Field field = Field.of(4, Matrix.identity(FiniteField.of(4), 4).toArray());
    List<Gate> gates = field.schoolbook();
    assertTrue(field.judge(gates).holds());
    gates.addAll(ccz(21, 22, 23));
    assertWitness(field, gates, field.judge(gates).message());
    assertWitness(field, List.of(), field.judge(List.of()).message());
  }

  @Test
  void moreQubitsThanAWordHoldsAreAllCounted() {
    Field field = Field.of(2, Matrix.identity(FiniteField.of(2), 22).toArray());
    List<Gate> gates = field.schoolbook();
    assertTrue(field.judge(gates).holds());
    gates.addAll(ccz(3, 64, 65));
    assertTrue(field.judge(gates).message().contains("a[3] and c[20] and c[21] set by 4/8"));
  }

  @Test
  void onlyAVerdictThatHoldsIsExtended() {
    Field field = FIELDS.get(0);
    BilinearAlgorithm whole = field.frame.withCliffordT(CliffordTCircuit.of(1, field.schoolbook()));
    Verdict refused = Verdict.notProved("no");
    assertSame(refused, PhaseProof.extend(refused, whole, Progress.NONE));
    assertSame(PROVED, PhaseProof.extend(PROVED, field.frame, Progress.NONE));
  }
}
