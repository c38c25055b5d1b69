package org.ccma.verification.internal.worksheet;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ccma.algebra.CcmaException;
import org.ccma.algebra.FiniteField;
import org.ccma.algebra.InvalidInputException;
import org.ccma.algebra.internal.notation.Names;
import org.ccma.algebra.internal.notation.Variables;
import org.ccma.algebra.text.Notation;
import org.ccma.curves.CurveNotation;
import org.ccma.curves.FunctionField;
import org.ccma.curves.Place;
import org.ccma.curves.families.CurveFamilies;
import org.ccma.verification.internal.toml.Entry;
import org.ccma.verification.internal.toml.Table;

/** What the rest of a worksheet is written in: the field, the curve and the author's names. */
public final class Setting {
  private final Table file;
  private final FiniteField field;
  private final Optional<FunctionField> curve;
  private final Optional<CurveNotation> notation;

  /** It grows while claims are read, which several threads may do. */
  private final Set<String> notes;

  /** Reads the top-level table over a field. */
  public Setting(Table file, FiniteField field, CurveFamilies families, Set<String> fieldNotes) {
    this.file = file;
    this.field = field;
    this.notes = Collections.synchronizedSet(new LinkedHashSet<>(fieldNotes));
    List<String> variables =
        file.get("variables")
            .map(entry -> entry.inEitherReading(read -> readVariables(read)))
            .orElse(List.of());
    this.curve =
        file.get("curve")
            .map(entry -> entry.inEitherReading(read -> readCurve(read, variables, families)));
    if (curve.isEmpty() && !variables.isEmpty()) {
      throw file.require("variables").error("it needs a curve, and the key curve is missing");
    }
    this.notation =
        curve.map(read -> readNames(file, CurveNotation.of(read).reportingTo(notes::add)));
  }

  private Setting(Setting other, Optional<CurveNotation> notation) {
    this.file = other.file;
    this.field = other.field;
    this.curve = other.curve;
    this.notes = other.notes;
    this.notation = notation;
  }

  /** This setting with another notation of its curve. */
  Setting with(UnaryOperator<CurveNotation> change) {
    return new Setting(this, notation.map(change));
  }

  /** Which reading was taken of each ambiguous text so far. */
  public List<String> notes() {
    return List.copyOf(notes);
  }

  void note(String text) {
    notes.add(text);
  }

  /** The field of the keys q and modulus. */
  public static FiniteField field(Table file, Consumer<String> notes) {
    Entry q = file.require("q");
    String order =
        q.inEitherReading(
            entry -> {
              String text = entry.text().strip();
              entry.within(() -> Notation.field(text, null));
              return text;
            });
    return file.get("modulus")
        .map(entry -> entry.read(text -> Notation.field(order, text, notes)))
        .orElseGet(() -> Notation.field(order, null, notes));
  }

  public FiniteField field() {
    return field;
  }

  private static String joined(Entry entry, String separator) {
    return entry.isList()
        ? entry.items().stream()
            .map(item -> item.text().strip())
            .collect(Collectors.joining(separator))
        : entry.text();
  }

  private static List<String> readVariables(Entry entry) {
    String text = joined(entry, ", ");
    return entry.within(() -> Notation.variables(text));
  }

  private FunctionField readCurve(Entry entry, List<String> variables, CurveFamilies families) {
    String text = joined(entry, "; ");
    // A family's name goes without the padding that gives an equation its place in the file.
    boolean named = text.strip().matches("[A-Za-z-]{4}[^=^]*");
    return entry.within(
        () -> families.curve(field, named ? text.strip() : text, variables, notes::add));
  }

  private static CurveNotation readNames(Table file, CurveNotation bare) {
    CurveNotation notation = bare;
    Table extensions = file.table("extensions");
    for (String key : extensions.keys()) {
      CurveNotation before = notation;
      notation =
          extensions.require(key).read(text -> before.withExtension(extensions.name(key), text));
    }
    // Names may use later ones, so a text is judged only once all are defined.
    Table names = file.table("names");
    Set<String> asTyped =
        names.keys().stream()
            .filter(key -> names.require(key).looksPasted())
            .collect(Collectors.toCollection(HashSet::new));
    CurveNotation complete = define(notation, names, asTyped);
    for (String key : names.keys()) {
      try {
        check(complete, names, key);
      } catch (InvalidInputException first) {
        if (!names.require(key).hasSecondReading()) {
          throw first;
        }
        if (!asTyped.remove(key)) {
          asTyped.add(key);
        }
        try {
          complete = check(define(notation, names, asTyped), names, key);
        } catch (InvalidInputException second) {
          throw first;
        }
      }
    }
    return complete;
  }

  private static CurveNotation define(CurveNotation bare, Table names, Set<String> asTyped) {
    CurveNotation notation = bare;
    for (String key : names.keys()) {
      CurveNotation before = notation;
      Entry entry = asTyped.contains(key) ? names.require(key).asTyped() : names.require(key);
      notation = entry.read(text -> before.withName(names.name(key), text));
    }
    return notation;
  }

  private static CurveNotation check(CurveNotation notation, Table names, String key) {
    return names
        .require(key)
        .within(
            () -> {
              notation.checkName(names.name(key));
              return notation;
            });
  }

  public Optional<FunctionField> curve() {
    return curve;
  }

  public Optional<CurveNotation> notation() {
    return notation;
  }

  <T> T read(Entry entry, BiFunction<CurveNotation, String, T> reader) {
    CurveNotation names =
        notation.orElseThrow(() -> entry.error("it needs a curve, and the key curve is missing"));
    return entry.read(text -> reader.apply(names, text));
  }

  /** A TOML list, or one string with commas between its items. */
  <T> List<T> list(Entry entry, BiFunction<CurveNotation, String, T> reader) {
    return entry.isList()
        ? entry.items().stream().map(item -> read(item, reader)).toList()
        : read(
            entry,
            (names, text) ->
                Variables.equations(text).stream().map(item -> reader.apply(names, item)).toList());
  }

  /** Whether a text is a matrix, a function or a divisor here. */
  public boolean reads(String text) {
    return Stream.<Consumer<CurveNotation>>of(
            names -> Notation.matrix(field, text),
            names -> names.function(text),
            names -> names.divisor(text))
        .anyMatch(
            reader -> {
              try {
                notation.map(names -> names.reportingTo(note -> {})).ifPresent(reader);
                return true;
              } catch (CcmaException expected) {
                return false;
              }
            });
  }

  /** The first name that the worksheet gives to each place. */
  public Map<Place, String> placeNames(CurveNotation complete) {
    Map<Place, String> labels = new HashMap<>();
    Table names = file.table("names");
    for (String key : names.keys()) {
      try {
        labels.putIfAbsent(complete.place(Names.plain(names.name(key))), names.name(key));
      } catch (InvalidInputException expected) {
        // It names a function or a divisor.
      }
    }
    return labels;
  }
}
