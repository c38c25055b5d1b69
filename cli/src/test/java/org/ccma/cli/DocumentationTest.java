package org.ccma.cli;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What the pages show is what the code does. */
class DocumentationTest {
  static List<Path> pages() throws IOException {
    return Checkout.files("**.md");
  }

  private static List<String> blocks(Path page, String language) throws IOException {
    return Pattern.compile("(?ms)^```" + language + "\\n(.*?)^```")
        .matcher(Files.readString(page))
        .results()
        .map(block -> block.group(1))
        .toList();
  }

  @ParameterizedTest
  @MethodSource("pages")
  void consoleBlocksGiveTheirOutput(Path page, @TempDir Path directory) throws IOException {
    for (Path file : Checkout.files("{worksheets,docs,examples}/**")) {
      Path copy = directory.resolve(Checkout.ROOT.relativize(file));
      Files.createDirectories(copy.getParent());
      Files.copy(file, copy);
    }
    Session session = new Session(directory);
    for (String block : blocks(page, "console")) {
      session.play(block);
    }
  }

  @Test
  void javaBlocksStandInCodeThatRuns() throws IOException {
    List<String> sources = new ArrayList<>();
    for (Path file : Checkout.files("{*/src/test,examples}/**.java")) {
      sources.add(withoutLayout(Files.readString(file)));
    }
    for (Path page : pages()) {
      for (String block : blocks(page, "java")) {
        String code = withoutLayout(block);
        assertTrue(
            sources.stream().anyMatch(source -> source.contains(code)),
            page + " has code that is in no test or example:\n" + block);
      }
    }
  }

  private static String withoutLayout(String code) {
    return code.replaceAll("(?m)^import .*|\\s+", "");
  }

  @ParameterizedTest
  @MethodSource("pages")
  void linksLeadToFilesAndHeadings(Path page) throws IOException {
    String prose = Files.readString(page).replaceAll("(?ms)^```.*?^```|`[^`\\n]*`", "");
    for (MatchResult link :
        Pattern.compile("]\\(([\\w./-]*)(?:#([\\w-]+))?\\)").matcher(prose).results().toList()) {
      Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
      assertTrue(
          Files.exists(target)
              && (link.group(2) == null || anchors(target).contains(link.group(2))),
          page + " links to " + link.group());
    }
  }

  /** As GitHub makes them of headings. */
  private static List<String> anchors(Path page) throws IOException {
    return Files.readAllLines(page).stream()
        .filter(line -> line.matches("#+ .*"))
        .map(
            line -> line.toLowerCase(Locale.ROOT).replaceAll("^#+ |[^\\w -]", "").replace(' ', '-'))
        .toList();
  }

  @Test
  void theExamplesUseThisVersion() throws IOException {
    String version =
        Files.readString(Checkout.ROOT.resolve("pom.xml"))
            .replaceFirst("(?s).*<revision>(.*?)<.*", "$1");
    for (Path file : Checkout.files("{examples/*/pom.xml,docs/tasks/library.md}")) {
      assertTrue(Files.readString(file).contains("version>" + version + "<"), file.toString());
    }
  }

  @Test
  void theReadmeLeadsToEveryPage() throws IOException {
    String readme = Files.readString(Checkout.ROOT.resolve("README.md"));
    for (Path page : Checkout.files("docs/**.md")) {
      String link = "(" + Checkout.ROOT.relativize(page).toString().replace('\\', '/') + ")";
      assertTrue(readme.contains(link), link);
    }
  }

  @Test
  void wrongOutputIsNoticed() {
    assertTrue(Session.matches(List.of("a", "...", "c ... e"), "a\nb\nb\nc d e\n"));
    assertFalse(Session.matches(List.of("a", "..."), "b\na\n"));
    assertFalse(Session.matches(List.of("a"), "a\nb\n"));
    assertFalse(Session.matches(List.of("...", "8"), "18\n"));
  }
}
