package org.ccma.optimize.internal.matrices;

import java.util.function.ObjIntConsumer;
import org.ccma.algebra.internal.Arithmetic;

/** Goes through all combinations of some rows. A combination is numbered by its base-q digits. */
public final class Words {
  private Words() {}

  /** The visitor may read a word but not keep it. */
  public static void forEach(Arithmetic k, int[][] rows, ObjIntConsumer<int[]> visitor) {
    int[][] partial = new int[rows.length + 1][rows[0].length];
    visit(k, rows, partial, rows.length, 0, visitor);
  }

  private static void visit(
      Arithmetic k,
      int[][] rows,
      int[][] partial,
      int level,
      int number,
      ObjIntConsumer<int[]> visitor) {
    if (level == 0) {
      visitor.accept(partial[0], number);
      return;
    }
    for (int c = 0; c < k.q; c++) {
      System.arraycopy(partial[level], 0, partial[level - 1], 0, rows[0].length);
      k.addMultiple(partial[level - 1], c, rows[level - 1]);
      visit(k, rows, partial, level - 1, number * k.q + c, visitor);
    }
  }

  /** The price of every combination. */
  public static long[] prices(Arithmetic k, int[][] rows, long[] table) {
    long[] prices = new long[count(k, rows.length)];
    forEach(k, rows, (word, number) -> prices[number] = EntryCosts.sum(table, word));
    return prices;
  }

  public static int count(Arithmetic k, int n) {
    return (int) Math.pow(k.q, n);
  }

  public static int number(Arithmetic k, int[] digits) {
    int number = 0;
    for (int i = digits.length - 1; i >= 0; i--) {
      number = number * k.q + digits[i];
    }
    return number;
  }

  public static int[] digits(Arithmetic k, int number, int n) {
    int[] digits = new int[n];
    for (int i = 0, rest = number; i < n; i++, rest /= k.q) {
      digits[i] = rest % k.q;
    }
    return digits;
  }
}
