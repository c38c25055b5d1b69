package org.ccma.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** What a command printed, by the keys of its JSON, as a user would copy it. */
record Answer(Run run, boolean json) {
  private static final Pattern RESIDUE = Pattern.compile("(.*) at (.*?)(?:, where .*)?");

  List<String> texts(String key) {
    List<String> items = new ArrayList<>();
    if (json) {
      JsonNode value = run.json().path(key);
      (value.isArray() || value.isMissingNode() ? value : List.of(value))
          .forEach(item -> items.add(item.asText()));
      return items;
    }
    String wanted = key.matches("(minimum|designed)_distance") ? "distance" : key;
    String label = "";
    for (String line : run.out().lines().toList()) {
      label = line.startsWith(" ") ? label : line.substring(0, 14).strip().replaceAll("[ -]", "_");
      if (label.equalsIgnoreCase(wanted)) {
        items.add(line.substring(14));
      }
    }
    return items;
  }

  boolean has(String key) {
    return !texts(key).isEmpty() && !text(key).equals("none");
  }

  String text(String key) {
    String text = texts(key).get(0);
    return key.equals("designed_distance")
        ? text.replaceAll(".* |\\)", "")
        : key.equals("minimum_distance") ? text.split(" ", 2)[0] : text;
  }

  String toml(String key) {
    return json ? run.json().get(key).toString() : '"' + text(key) + '"';
  }

  /** A value that takes a line for each item. */
  String list(String key) {
    return json
        ? toml(key).replace("\":\"", "\" = \"").replace("\",\"", "\", \"")
        : texts(key).stream().collect(Collectors.joining("\", \"", "[\"", "\"]"));
  }

  String counts() {
    return texts("places").stream()
        .filter(line -> line.contains("of degree"))
        .map(line -> line.split(" ", 2)[0])
        .toList()
        .toString();
  }

  List<String> rationalPlaces() {
    List<String> places = new ArrayList<>();
    run.json().get("list").get(0).forEach(place -> places.add(place.asText()));
    return places;
  }

  /** Each residue with its place. */
  List<List<String>> residues() {
    List<List<String>> poles = new ArrayList<>();
    if (json) {
      run.json()
          .get("residues")
          .forEach(
              pole -> poles.add(List.of(pole.get("residue").asText(), pole.get("place").asText())));
    } else {
      texts("residues").stream()
          .map(RESIDUE::matcher)
          .filter(Matcher::matches)
          .forEach(pole -> poles.add(List.of(pole.group(1), pole.group(2))));
    }
    return poles;
  }
}
