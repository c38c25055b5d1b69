package org.ccma.verification;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.StringJoiner;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * Right formulas modulo t^n - beta, and a plain interpreter for them that shares nothing with the
 * checker. Every product is written with a star, and the steps start in line 6 of the worksheet.
 */
record PrintedFormulas(int n, boolean square, List<String> steps) {
  static final int FIRST_LINE = 6;
  static final Pattern TOKEN = Pattern.compile("[a-z]+\\d*|\\d+|\\S");
  private static final BigInteger P = BigInteger.TWO.pow(127).subtract(BigInteger.ONE);

  static List<PrintedFormulas> all() {
    List<PrintedFormulas> all = new ArrayList<>();
    for (int n = 2; n <= 5; n++) {
      all.add(karatsuba(n));
    }
    all.add(
        of(
            3,
            false,
            """
            v0 = a0*b0
            v1 = (a0 + a1 + a2)*(b0 + b1 + b2)
            v2 = (a0 - a1 + a2)*(b0 - b1 + b2)
            v3 = (a0 + 2*a1 + 4*a2)*(b0 + 2*b1 + 4*b2)
            v4 = a2*b2
            c0 = v0 + beta*(v0/2 - v1/2 - v2/6 + v3/6 - 2*v4)
            c1 = -v0/2 + v1 - v2/3 - v3/6 + (2 + beta)*v4
            c2 = -v0 + (v1 + v2)/2 - v4\
            """));
    all.add(
        of(
            3,
            true,
            """
            s0 = a0^2
            s1 = 2*a0*a1
            s2 = (a0 - a1 + a2)^2
            s3 = 2*a1*a2
            s4 = a2^2
            c0 = s0 + beta*s3
            c1 = s1 + beta*s4
            c2 = s1 + s2 + s3 - s0 - s4\
            """));
    all.add(
        of(
            2,
            false,
            """
            t0 = a0*b0
            t1 = a1*b1
            t2 = a0 + a1
            t3 = b0 + b1
            t2 = t2*t3
            t3 = beta*t1
            c0 = t0 + t3
            t0 = t0 + t1
            c1 = t2 - t0\
            """));
    all.add(
        of(
            2,
            true,
            """
            v0 = a0*a1
            c0 = (a0 + a1)*(a0 + beta*a1) - v0 - beta*v0
            c1 = 2*v0\
            """));
    return all;
  }

  private static PrintedFormulas of(int n, boolean square, String text) {
    return new PrintedFormulas(n, square, text.lines().toList());
  }

  private static PrintedFormulas karatsuba(int n) {
    List<String> steps = new ArrayList<>();
    for (int i = 0; i < n; i++) {
      steps.add("v%1$d = a%1$d*b%1$d".formatted(i));
    }
    for (int k = 0; k < n; k++) {
      steps.add(
          "c" + k + " = " + part(n, k) + (k < n - 1 ? " + beta*(" + part(n, k + n) + ")" : ""));
    }
    return new PrintedFormulas(n, false, steps);
  }

  private static String part(int n, int degree) {
    StringJoiner sum = new StringJoiner(" + ");
    for (int i = Math.max(0, degree - n + 1); 2 * i <= degree; i++) {
      sum.add(
          2 * i == degree
              ? "v" + i
              : "(a%1$d + a%2$d)*(b%1$d + b%2$d) - v%1$d - v%2$d".formatted(i, degree - i));
    }
    return sum.toString();
  }

  PrintedFormulas with(int index, String step) {
    List<String> changed = new ArrayList<>(steps);
    changed.set(index, step);
    return new PrintedFormulas(n, square, changed);
  }

  String worksheet() {
    return "[formula]\nmodulo = 't^%d - beta'\noperands = '%s'\nresult = 'c'\nsteps = '''\n%s\n'''\n"
        .formatted(n, square ? "a" : "a, b", String.join("\n", steps));
  }

  /** Whether it agrees with the schoolbook product at a random point modulo 2^127 - 1. */
  boolean isRightAt(Random random) {
    Map<String, BigInteger> values = new HashMap<>(Map.of("beta", new BigInteger(120, random)));
    BigInteger[] product = new BigInteger[n];
    for (int i = 0; i < n; i++) {
      values.put("a" + i, new BigInteger(120, random));
      values.put("b" + i, square ? values.get("a" + i) : new BigInteger(120, random));
      product[i] = BigInteger.ZERO;
    }
    for (int i = 0; i < n * n; i++) {
      BigInteger term = values.get("a" + i / n).multiply(values.get("b" + i % n));
      int k = i / n + i % n;
      product[k % n] = product[k % n].add(k < n ? term : term.multiply(values.get("beta"))).mod(P);
    }
    for (String step : steps) {
      List<String> tokens =
          new ArrayList<>(TOKEN.matcher(step + " )").results().map(MatchResult::group).toList());
      String target = tokens.remove(0);
      tokens.remove(0);
      values.put(target, sum(tokens, values));
    }
    for (int k = 0; k < n; k++) {
      if (!product[k].equals(values.get("c" + k))) {
        return false;
      }
    }
    return true;
  }

  /** Reads up to and with a closing bracket. */
  private static BigInteger sum(List<String> tokens, Map<String, BigInteger> values) {
    BigInteger sum = BigInteger.ZERO;
    while (!tokens.get(0).equals(")")) {
      boolean minus = tokens.get(0).matches("[-+]") && tokens.remove(0).equals("-");
      BigInteger term = factor(tokens, values);
      while (tokens.get(0).matches("[*/]")) {
        boolean divides = tokens.remove(0).equals("/");
        term =
            term.multiply(factor(tokens, values).modPow(BigInteger.valueOf(divides ? -1 : 1), P));
      }
      sum = minus ? sum.subtract(term) : sum.add(term);
    }
    tokens.remove(0);
    return sum.mod(P);
  }

  private static BigInteger factor(List<String> tokens, Map<String, BigInteger> values) {
    String token = tokens.remove(0);
    BigInteger base =
        token.equals("(")
            ? sum(tokens, values)
            : token.matches("\\d+") ? new BigInteger(token) : values.get(token);
    if (!tokens.get(0).equals("^")) {
      return base;
    }
    tokens.remove(0);
    return base.modPow(new BigInteger(tokens.remove(0)), P);
  }
}
