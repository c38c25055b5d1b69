package org.ccma.optimize.internal.checkpoints;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ccma.algebra.InvalidInputException;
import org.ccma.algebra.internal.json.Json;
import org.ccma.algebra.text.Notation;
import org.ccma.algebra.text.TextFiles;
import org.jspecify.annotations.Nullable;

/**
 * The state of a search between two rounds.
 *
 * @param request everything that the user asked for; empty in version 1, which did not say
 * @param rounds how many have ended
 * @param work a digest of the candidates and units of those rounds
 * @param finishedParts how many of those units were parts of an exact search, and ran to their end
 * @param results the texts of what they have kept, the best first; never none
 * @param inherited the best algorithm that stems from work which this release would not have done
 * @param original the algorithm of the version 1 file that this one replaced, as it was
 */
public record Checkpoint(
    Map<String, String> request,
    int rounds,
    String work,
    long finishedParts,
    List<String> results,
    @Nullable String inherited,
    @Nullable String original) {
  private static final String FORMAT = "ccma-checkpoint";

  /**
   * It adds the key {@code others} to version 2, which is still written where that would be empty.
   */
  private static final int VERSION = 3;

  /** Replaces the file in one step. */
  public void write(Path file) {
    Map<String, Object> document = new LinkedHashMap<>();
    document.put("format", FORMAT);
    document.put("version", results.size() > 1 ? VERSION : 2);
    document.put("request", request);
    document.put("rounds", rounds);
    document.put("work", work);
    document.put("finished_parts", finishedParts);
    document.put("algorithm", results.get(0));
    if (results.size() > 1) {
      document.put("others", results.subList(1, results.size()));
    }
    if (inherited != null) {
      document.put("inherited", inherited);
    }
    if (original != null) {
      document.put("original", original);
    }
    document.put("digest", digest(document));
    TextFiles.write(file, Json.toText(document));
  }

  private static String digest(Map<?, ?> document) {
    String keys = "request rounds work finished_parts algorithm inherited original";
    return digest(document, document.containsKey("others") ? keys + " others" : keys);
  }

  private static String digest(Map<?, ?> document, String keys) {
    return new Digest()
        .add(
            Stream.of(keys.split(" "))
                .map(key -> String.valueOf(document.get(key)))
                .collect(Collectors.joining(" ")))
        .text();
  }

  /** Empty if there is no file yet, or an empty one. Its results are not proved yet. */
  public static Optional<Checkpoint> read(Path file) {
    String text = Files.exists(file) ? TextFiles.read(file) : "";
    if (text.isBlank()) {
      return Optional.empty();
    }
    Map<?, ?> document = parse(file, text);
    int version = document.get("version") instanceof Number number ? number.intValue() : 0;
    if (version > VERSION) {
      throw refusal(file, "is a checkpoint of a later version of CCMA");
    }
    Function<String, Optional<String>> stored =
        key -> Optional.ofNullable(document.get(key)).map(Object::toString);
    if (version == 1
        && document.containsKey("algorithm")
        && digest(document, "problem rounds unit proof_stands algorithm")
            .equals(document.get("digest"))) {
      String best = stored.apply("algorithm").orElseThrow();
      return Optional.of(new Checkpoint(Map.of(), 0, "", 0, List.of(best), null, best));
    }
    if (!(version >= 2
        && document.get("request") instanceof Map<?, ?> stated
        && document.get("rounds") instanceof Number rounds
        && document.get("work") instanceof String work
        && document.get("finished_parts") instanceof Number parts
        && document.containsKey("algorithm")
        && digest(document).equals(document.get("digest")))) {
      throw refusal(file, "is a damaged checkpoint");
    }
    Map<String, String> request = new LinkedHashMap<>();
    stated.forEach((key, value) -> request.put(key.toString(), value.toString()));
    List<String> results = new ArrayList<>(List.of(stored.apply("algorithm").orElseThrow()));
    if (document.get("others") instanceof List<?> others) {
      others.forEach(other -> results.add(String.valueOf(other)));
    }
    return Optional.of(
        new Checkpoint(
            request,
            rounds.intValue(),
            work,
            parts.longValue(),
            List.copyOf(results),
            stored.apply("inherited").orElse(null),
            stored.apply("original").orElse(null)));
  }

  private static Map<?, ?> parse(Path file, String text) {
    try {
      if (Json.parse(text) instanceof Map<?, ?> document && FORMAT.equals(document.get("format"))) {
        return document;
      }
    } catch (InvalidInputException e) {
      throw refusal(file, "is not a whole checkpoint (" + e.getMessage() + ")");
    }
    throw refusal(file, "is not a checkpoint");
  }

  /** The first thing in which another request differs from this one's, in words. */
  public Optional<String> difference(Map<String, String> other) {
    return Stream.concat(other.keySet().stream(), request.keySet().stream())
        .filter(key -> !Objects.equals(request.get(key), other.get(key)))
        .findFirst()
        .map(
            key ->
                "its "
                    + key.replace('_', ' ')
                    + " is "
                    + shown(request.get(key))
                    + ", and here it is "
                    + shown(other.get(key)));
  }

  private static String shown(@Nullable String value) {
    return value == null ? "not given" : Notation.quote(value);
  }

  public static InvalidInputException refusal(Path file, String cause) {
    return new InvalidInputException(
        file + " " + cause + "; it is left as it is, so name another file");
  }
}
