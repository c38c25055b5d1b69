package org.ccma.verification.internal.claims;

import java.util.ArrayList;
import java.util.List;
import org.ccma.algebra.Matrix;
import org.ccma.algebra.internal.notation.Printer;
import org.ccma.curves.Evaluation;

/** Says where a printed matrix is not the true one. */
final class Differences {
  private static final int LISTED = 3;

  private Differences() {}

  /** Takes the places that the rows belong to, or none, and the name of the generator. */
  static String of(
      Matrix printed, Matrix truth, List<Evaluation> rows, Labels labels, String generator) {
    if (printed.rowCount() != truth.rowCount() || printed.columnCount() != truth.columnCount()) {
      return "it is " + shape(printed) + ", but must be " + shape(truth);
    }
    List<String> entries = new ArrayList<>();
    String first = "";
    int wrong = 0;
    for (int i = 0; i < truth.rowCount(); i++) {
      for (int j = 0; j < truth.columnCount(); j++) {
        if (printed.get(i, j) != truth.get(i, j) && wrong++ < LISTED) {
          String meaning =
              rows.size() == truth.rowCount()
                  ? " (f" + (j + 1) + " at " + Labels.brief(labels.of(rows.get(i))) + ")"
                  : "";
          String values =
              Printer.withGenerator(
                  " is "
                      + truth.field().format(truth.get(i, j))
                      + ", not "
                      + truth.field().format(printed.get(i, j)),
                  generator);
          String where = "row " + (i + 1) + ", column " + (j + 1) + meaning;
          entries.add(where + values);
          first = first.isEmpty() ? "the first, in " + where + "," + values : first;
        }
      }
    }
    return wrong > LISTED ? wrong + " entries are wrong; " + first : String.join("; ", entries);
  }

  static String shape(Matrix matrix) {
    return matrix.rowCount() + " x " + matrix.columnCount();
  }
}
