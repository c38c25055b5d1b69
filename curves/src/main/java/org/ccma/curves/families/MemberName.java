package org.ccma.curves.families;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ccma.algebra.InvalidInputException;
import org.ccma.algebra.internal.readers.Constructors;

/** A curve named by its family and parameters, such as {@code elliptic(9, 3)}. */
record MemberName(String family, List<Long> parameters) {
  private static final int MAX_LENGTH = 256;
  private static final Pattern SHAPE = Pattern.compile("([a-z][a-z0-9-]*) *(?:\\(([^()]*)\\))?");
  private static final Pattern NUMBER = Pattern.compile("-?[0-9]{1,18}");

  // Short runs of letters are products such as xy; a longer one alone is no equation of a curve.
  private static final Pattern WORD = Pattern.compile("(?![w-z]{4})[a-z]{4}.*");

  /** Reads a name; empty if the text is to be read as equations. */
  static Optional<MemberName> parse(String text, Set<String> families) {
    if (text.length() > MAX_LENGTH || Constructors.isCall(text)) {
      return Optional.empty();
    }
    String plain =
        Normalizer.normalize(text, Normalizer.Form.NFKC)
            .replaceAll("\\p{Cf}", "")
            .replaceAll("[\\p{Pd}\\x{2212}]", "-")
            .strip()
            .toLowerCase(Locale.ROOT);
    Matcher shape = SHAPE.matcher(plain);
    if (!shape.matches()) {
      return Optional.empty();
    }
    String family = shape.group(1);
    if (families.contains(family)) {
      return Optional.of(
          new MemberName(family, parameters(family, shape.group(2) == null ? "" : shape.group(2))));
    }
    if (WORD.matcher(family).matches()) {
      throw new InvalidInputException(
          "unknown name '"
              + text.strip()
              + "': a curve is an equation, or one of the families "
              + String.join(", ", families)
              + ", or a plug-in's");
    }
    return Optional.empty();
  }

  private static List<Long> parameters(String family, String list) {
    List<Long> parameters = new ArrayList<>();
    for (String word : list.isBlank() ? new String[0] : list.split(",", -1)) {
      if (!NUMBER.matcher(word.strip()).matches()) {
        throw new InvalidInputException(
            "the parameters of "
                + family
                + " are integers of up to 18 digits, not '"
                + word.strip()
                + "'");
      }
      parameters.add(Long.parseLong(word.strip()));
    }
    return List.copyOf(parameters);
  }
}
