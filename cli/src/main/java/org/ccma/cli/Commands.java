package org.ccma.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The subcommands, by name, so that a run loads the classes of one command alone. */
final class Commands {
  /** In the order of the help text. */
  private static final List<String> ALL =
      List.of(
          "algorithms.Build",
          "algorithms.Optimize",
          "algorithms.Search",
          "algorithms.Front",
          "algorithms.Table",
          "algorithms.Rmfe",
          "formulas.Formula",
          "algorithms.Verify",
          "algorithms.Check",
          "algorithms.Report",
          "curves.Curve",
          "curves.Space",
          "curves.Function",
          "curves.Place",
          "curves.Classes",
          "curves.Code",
          "curves.Differentials",
          "curves.Families",
          "curves.Discover",
          "algorithms.Multiply",
          "algorithms.Export",
          "algorithms.Import");

  private Commands() {}

  /** The command with this name; all of them if none has it. */
  static List<Class<?>> named(String name) {
    List<String> chosen =
        ALL.stream()
            .filter(
                entry ->
                    entry.substring(entry.indexOf('.') + 1).toLowerCase(Locale.ROOT).equals(name))
            .toList();
    List<Class<?>> types = new ArrayList<>();
    for (String entry : chosen.isEmpty() ? ALL : chosen) {
      try {
        types.add(Class.forName("org.ccma.cli.internal." + entry + "Command"));
      } catch (ClassNotFoundException missing) {
        throw new IllegalStateException("the command " + entry + " is not in the jar", missing);
      }
    }
    return types;
  }
}
