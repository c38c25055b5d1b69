package org.ccma.algebra.internal.notation;

import java.text.Normalizer;
import java.util.List;

/** What the characters of word processors, PDF files and other keyboards stand for. */
public final class Glyphs {
  /** The names of the lower-case Greek letters, from U+03B1. */
  public static final List<String> GREEK =
      List.of(
          ("alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho"
                  + " varsigma sigma tau upsilon phi chi psi omega")
              .split(" ", -1));

  private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻";

  private Glyphs() {}

  /** The digit or sign that a superscript shows, or 0. */
  static char superscript(int c) {
    int index = SUPERSCRIPTS.indexOf(c);
    return index < 0 ? 0 : "0123456789+-".charAt(index);
  }

  /** Whether a character has no width: a byte-order mark, a soft hyphen, a direction mark. */
  public static boolean isInvisible(int c) {
    return Character.getType(c) == Character.FORMAT;
  }

  /** The plain character that this one is a form of; itself if there is none. */
  public static int plain(int c) {
    if (c < 0x80) {
      return c;
    }
    if ("−–—‐‑‒".indexOf(c) >= 0) {
      return '-';
    }
    if ("·⋅∙•×∗".indexOf(c) >= 0) {
      return '*';
    }
    if ("÷⁄∕".indexOf(c) >= 0) {
      return '/';
    }
    if ("“”„«»‘’".indexOf(c) >= 0) {
      return '"';
    }
    if (c == '≡') {
      return '=';
    }
    if (c == 'ˆ' || c == '∶') {
      return c == 'ˆ' ? '^' : ':';
    }
    // Raised letters and signs carry meaning that their compatibility forms lose.
    int type = Character.getType(c);
    boolean raised =
        type == Character.MODIFIER_LETTER
            || type == Character.OTHER_LETTER
            || (c >= '⁰' && c <= 'ⁿ')
            || superscript(c) != 0;
    String form = Normalizer.normalize(Character.toString(c), Normalizer.Form.NFKC);
    return form.length() == 1 && !raised ? form.charAt(0) : c;
  }

  static boolean isSubscript(int c) {
    return c >= '₀' && c <= '₉';
  }

  static boolean isLetter(int c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
  }

  static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }

  static boolean isGreek(int c) {
    return c >= 'α' && c <= 'ω';
  }
}
