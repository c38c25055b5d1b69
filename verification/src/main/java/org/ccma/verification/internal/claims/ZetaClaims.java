package org.ccma.verification.internal.claims;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.ccma.algebra.InvalidInputException;
import org.ccma.algebra.LimitExceededException;
import org.ccma.algebra.internal.notation.Integers;
import org.ccma.algebra.internal.notation.Phrase;
import org.ccma.algebra.internal.notation.Ring;
import org.ccma.curves.FunctionField;
import org.ccma.verification.internal.claims.Findings.Judgement;
import org.ccma.verification.internal.toml.Entry;

/** The claim of an L-polynomial, and the ring of integer polynomials that reads it. */
final class ZetaClaims implements Ring<List<BigInteger>> {
  /** How far a text may pass the true degree, and still be expanded. */
  private static final int SLACK = 200;

  private static final Pattern LABEL =
      Pattern.compile("^[\\s$]*+\\p{L}[\\w{}]{0,9}+(?:\\(\\w\\))?\\s*+:?=");

  private final Integers integers = new Integers();

  private final int maxDegree;

  private ZetaClaims(int maxDegree) {
    this.maxDegree = maxDegree;
  }

  /** A list of coefficients with the constant term first, or a polynomial in any one variable. */
  static StatedClaims.Judge lPolynomial(Entry entry) {
    return on -> {
      List<BigInteger> claimed =
          trimmed(
              entry.isList()
                  ? entry.items().stream().map(Entry::integer).toList()
                  : entry.read(text -> read(on.curve(), text)));
      List<BigInteger> actual = on.curve().lPolynomial(on.progress());
      if (actual.equals(claimed)) {
        return Judgement.holds(
            "the L-polynomial has the coefficients "
                + Labels.brief(actual)
                + ", constant term first");
      }
      List<BigInteger> reversed = new ArrayList<>(claimed);
      Collections.reverse(reversed);
      int at = 0;
      while (coefficient(actual, at).equals(coefficient(claimed, at))) {
        at++;
      }
      return Judgement.fails(
          "the coefficient of degree "
              + at
              + " is "
              + Labels.brief(coefficient(actual, at))
              + ", not "
              + Labels.brief(coefficient(claimed, at))
              + (actual.equals(reversed)
                  ? "; but with the coefficients reversed, as in the characteristic polynomial of"
                      + " Frobenius, the claim holds"
                  : ""));
    };
  }

  private static List<BigInteger> read(FunctionField curve, String text) {
    Phrase phrase = Phrase.without(LABEL, curve.constantField().primeField(), text, note -> {});
    return phrase
        .entries()
        .map(
            entries ->
                entries.stream()
                    .map(number -> number.expression(Set.of(), Set.of()).evaluate(new Integers()))
                    .toList())
        .orElseGet(
            () ->
                phrase
                    .expression(Set.of(variable(phrase.words())), Set.of())
                    .evaluate(new ZetaClaims(2 * curve.genus() + SLACK)));
  }

  /** With a digit it may be a power that lost its sign, and q is no variable. */
  private static String variable(List<String> words) {
    return words.stream()
        .filter(word -> word.matches("[A-Za-z&&[^q]]|.\\.1"))
        .findFirst()
        .orElse("T");
  }

  private static List<BigInteger> trimmed(List<BigInteger> f) {
    int length = f.size();
    while (length > 0 && f.get(length - 1).signum() == 0) {
      length--;
    }
    return f.subList(0, length);
  }

  private static BigInteger coefficient(List<BigInteger> f, int degree) {
    return degree < f.size() ? f.get(degree) : BigInteger.ZERO;
  }

  @Override
  public List<BigInteger> integer(BigInteger value) {
    return List.of(value);
  }

  @Override
  public List<BigInteger> name(String name) {
    return List.of(BigInteger.ZERO, BigInteger.ONE);
  }

  @Override
  public List<BigInteger> add(List<BigInteger> a, List<BigInteger> b) {
    return IntStream.range(0, Math.max(a.size(), b.size()))
        .mapToObj(i -> coefficient(a, i).add(coefficient(b, i)))
        .toList();
  }

  @Override
  public List<BigInteger> negate(List<BigInteger> a) {
    return a.stream().map(BigInteger::negate).toList();
  }

  @Override
  public List<BigInteger> multiply(List<BigInteger> a, List<BigInteger> b) {
    if (a.size() + b.size() - 2 > maxDegree) {
      throw new LimitExceededException("the degree is past the limit of " + maxDegree);
    }
    List<BigInteger> product =
        new ArrayList<>(Collections.nCopies(a.size() + b.size() - 1, BigInteger.ZERO));
    for (int i = 0; i < a.size(); i++) {
      for (int j = 0; j < b.size() && a.get(i).signum() != 0; j++) {
        product.set(i + j, product.get(i + j).add(integers.multiply(a.get(i), b.get(j))));
      }
    }
    return product;
  }

  @Override
  public List<BigInteger> inverse(List<BigInteger> a) {
    throw new InvalidInputException(
        "the numerator of the zeta function is needed, which is a polynomial");
  }

  @Override
  public List<BigInteger> pow(List<BigInteger> base, BigInteger exponent) {
    return Ring.bySquaring(this::multiply, integer(BigInteger.ONE), base, exponent);
  }
}
