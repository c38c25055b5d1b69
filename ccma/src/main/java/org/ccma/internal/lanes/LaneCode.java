package org.ccma.internal.lanes;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Straight-line code under construction. A block is rows of equally many longs, and each lane (a
 * column of the block) goes through the same instructions. A value is the index of its instruction.
 */
public final class LaneCode {
  /** The names of the arithmetic ones are those of the Vector API. */
  public enum Op {
    LOAD_A(""),
    LOAD_B(""),
    STORE(""),
    XOR("^"),
    AND("&"),
    OR("|"),
    ADD("+"),
    SUB("-"),
    MUL("*"),
    /** The upper half of an unsigned product, which the Vector API lacks. */
    HIGH(""),
    LSHL("<<"),
    LSHR(">>>"),
    ASHR(">>");

    public final String symbol;

    Op(String symbol) {
      this.symbol = symbol;
    }

    public boolean isShift() {
      return this == LSHL || this == LSHR || this == ASHR;
    }
  }

  /** An absent operand is -1. The constant stands for an absent second one, or is a row. */
  public record Instruction(Op op, int first, int second, long constant) {

    public boolean isLoad() {
      return first < 0;
    }

    public boolean hasConstant() {
      return !isLoad() && op != Op.STORE && second == -1;
    }

    private Instruction renumbered(int[] moved) {
      return new Instruction(
          op, first < 0 ? first : moved[first], second < 0 ? second : moved[second], constant);
    }

    public int[] operands() {
      return isLoad() ? new int[0] : second < 0 ? new int[] {first} : new int[] {first, second};
    }
  }

  public final List<Instruction> instructions = new ArrayList<>();

  public int load(Op source, int row) {
    return append(new Instruction(source, -1, -1, row));
  }

  public void store(int row, int value) {
    append(new Instruction(Op.STORE, value, -1, row));
  }

  public int apply(Op op, int first, int second) {
    return append(new Instruction(op, first, second, 0));
  }

  public int withConstant(Op op, int first, long constant) {
    return append(new Instruction(op, first, -1, constant));
  }

  /** The same code with each value computed just before its first use, so that fewer are alive. */
  public LaneCode onDemand() {
    LaneCode ordered = new LaneCode();
    int[] moved = new int[instructions.size()];
    Arrays.fill(moved, -1);
    Deque<Integer> wanted = new ArrayDeque<>();
    IntStream.range(0, moved.length)
        .filter(i -> instructions.get(i).op == Op.STORE)
        .forEach(wanted::addLast);
    while (!wanted.isEmpty()) {
      Instruction step = instructions.get(wanted.getFirst());
      if (step.first >= 0 && moved[step.first] < 0) {
        wanted.push(step.first);
      } else if (step.second >= 0 && moved[step.second] < 0) {
        wanted.push(step.second);
      } else {
        moved[wanted.pop()] = ordered.append(step.renumbered(moved));
      }
    }
    return ordered;
  }

  /** The same code with its stores at the end, and without what they do not need. */
  public LaneCode withStoresLast() {
    boolean[] needed = new boolean[instructions.size()];
    for (int i = needed.length - 1; i >= 0; i--) {
      needed[i] |= instructions.get(i).op == Op.STORE;
      for (int operand : instructions.get(i).operands()) {
        needed[operand] |= needed[i];
      }
    }
    LaneCode ordered = new LaneCode();
    int[] moved = new int[needed.length];
    IntStream.range(0, needed.length)
        .filter(i -> needed[i])
        .boxed()
        .sorted(Comparator.comparing(i -> instructions.get(i).op == Op.STORE))
        .forEachOrdered(i -> moved[i] = ordered.append(instructions.get(i).renumbered(moved)));
    return ordered;
  }

  /** For each value, the last instruction that reads it; 0 if none does. */
  public static int[] lastReaders(List<Instruction> code) {
    int[] lastReader = new int[code.size()];
    for (int i = 0; i < code.size(); i++) {
      for (int operand : code.get(i).operands()) {
        lastReader[operand] = i;
      }
    }
    return lastReader;
  }

  private int append(Instruction instruction) {
    instructions.add(instruction);
    return instructions.size() - 1;
  }
}
