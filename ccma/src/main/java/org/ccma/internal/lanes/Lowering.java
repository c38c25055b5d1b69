package org.ccma.internal.lanes;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.ccma.algebra.FiniteField;
import org.ccma.algebra.Program;
import org.ccma.algebra.Program.Step;
import org.ccma.internal.lanes.LaneCode.Op;

/**
 * Turns steps over a field into lane code.
 *
 * @param fromA the first cells, which are read from the rows of a
 * @param fromB the next cells, which are read from those of b
 * @param steps each appends a cell
 * @param results the cells that are stored
 */
public record Lowering(int fromA, int fromB, List<Step> steps, List<Integer> results) {
  private static final int MAX_REORDERED = 250;

  /** Up to this many values, each is tried as the place of a reduction. */
  private static final int MAX_SEARCHED = 300;

  /** The steps of a product. */
  public static Lowering of(Program program) {
    int n = program.results().size();
    return new Lowering(n, n, program.steps(), program.results());
  }

  /** A product over GF(p) for vectors: bit-sliced for p up to 3, else a digit in each lane. */
  public static LaneCode of(Program program, int p) {
    return of(program).onLanes(p);
  }

  /** The same for any steps. */
  public LaneCode onLanes(int p) {
    LaneCode code = new LaneCode();
    switch (p) {
      case 2 -> lower(new FieldDigits(code, Op.XOR, Op.XOR, Op.AND));
      case 3 -> lower(new TernaryDigits(code));
      default -> code = lazily(FiniteField.of(p), false);
    }
    // In a large program this order keeps more shared sums alive than the original one does.
    return code.instructions.size() <= MAX_REORDERED ? code.onDemand() : code;
  }

  /** The code for single words, in odd characteristic. A row holds the code of an element. */
  public LaneCode onWords(FiniteField field) {
    return lazily(field, true);
  }

  /** An instruction for each step, with ADD, SUB and MUL for the field's own operations. */
  public LaneCode stepByStep() {
    LaneCode code = new LaneCode();
    lower(new FieldDigits(code, Op.ADD, Op.SUB, Op.MUL));
    return code;
  }

  /** The code for one choice of the values that are reduced at once. */
  private record Trial(LaneCode code, LazyDigits digits, BitSet early, int cost) {
    Trial cheaper(Trial other) {
      return other.cost < cost ? other : this;
    }
  }

  /** One early reduction of a factor can spare several late ones of sums of products. */
  private LaneCode lazily(FiniteField field, boolean wide) {
    Trial latest = trial(field, wide, new BitSet());
    Trial earliest = trial(field, wide, latest.digits.factors);
    return descend(field, wide, latest).cheaper(descend(field, wide, earliest)).code;
  }

  private Trial descend(FiniteField field, boolean wide, Trial start) {
    int count = start.digits.count();
    Trial best = start;
    for (int i = 0, idle = 0; count <= MAX_SEARCHED && idle < count; i = (i + 1) % count) {
      BitSet early = (BitSet) best.early.clone();
      early.flip(i);
      Trial other = trial(field, wide, early);
      idle = other.cost < best.cost ? 0 : idle + 1;
      best = best.cheaper(other);
    }
    return best;
  }

  private Trial trial(FiniteField field, boolean wide, BitSet early) {
    Remainders remainders = new Remainders(new LaneCode(), field.characteristic(), wide);
    LazyDigits digits = new LazyDigits(remainders, early);
    if (field.degree() == 1) {
      lower(digits);
    } else {
      lower(new PolynomialDigits(field, remainders, digits));
    }
    LaneCode code = remainders.code().withStoresLast();
    int cost =
        code.instructions.stream()
            .mapToInt(step -> step.op() == Op.MUL || step.op() == Op.HIGH ? 2 : 1)
            .sum();
    return new Trial(code, digits, early, cost);
  }

  private <T> void lower(Digits<T> digits) {
    List<T> cells = new ArrayList<>();
    for (int i = 0; i < fromA + fromB; i++) {
      cells.add(i < fromA ? digits.load(Op.LOAD_A, i) : digits.load(Op.LOAD_B, i - fromA));
    }
    for (Step step : steps) {
      T second = cells.get(step.second());
      cells.add(
          switch (step.operation()) {
            case ADD -> digits.add(cells.get(step.first()), second);
            case SUB -> digits.subtract(cells.get(step.first()), second);
            case MUL -> digits.multiply(cells.get(step.first()), second);
            case SCALE -> digits.scale(step.first(), second);
          });
    }
    for (int i = 0; i < results.size(); i++) {
      digits.store(i, cells.get(results.get(i)));
    }
  }
}
