package org.ccma.export.internal.reading;

import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ccma.algebra.InvalidInputException;
import org.ccma.algebra.Program;
import org.ccma.algebra.WrongAlgorithmException;
import org.ccma.algebra.formula.Formula;
import org.ccma.algebra.formula.Formula.Operation;
import org.ccma.algebra.formula.Product;
import org.ccma.algebra.formula.Scalars;
import org.ccma.algebra.formula.internal.ScalarText;
import org.ccma.algebra.formula.internal.StepWriter;
import org.ccma.algebra.formula.internal.StepWriter.Value;
import org.ccma.algebra.internal.exact.RationalFunction;
import org.ccma.algebra.internal.exact.RationalFunctions;
import org.ccma.algebra.text.TextFiles;
import org.ccma.export.ImportFormat;
import org.ccma.verification.FormulaVerifier;

/** Makes a formula of SMS matrices or of a circuit on bits. */
public final class FormulaFiles {
  private final Scalars scalars;
  private final Optional<Product> stated;
  private final List<Path> files;
  private final List<String> texts;
  private final List<String> notes = new ArrayList<>();

  private FormulaFiles(Scalars scalars, Optional<Product> stated, List<Path> files) {
    this.scalars = scalars;
    this.stated = stated;
    this.files = files;
    this.texts = files.stream().map(TextFiles::read).toList();
  }

  /** The proved formula for the stated product, or else for a product of polynomials. */
  public static Formula read(
      ImportFormat format,
      Scalars scalars,
      Optional<Product> stated,
      List<Path> files,
      Consumer<String> notes) {
    boolean circuit = format == ImportFormat.SLP || format == ImportFormat.BRISTOL;
    if (files.size() != (circuit ? 1 : 3) || (!circuit && format != ImportFormat.SMS)) {
      throw new InvalidInputException(
          "a formula is read from three SMS files, L, R and P, or from one circuit in slp or"
              + " Bristol Fashion; anything else needs the extension of a field");
    }
    FormulaFiles reading = new FormulaFiles(scalars, stated, files);
    Formula formula = circuit ? reading.circuit(format) : reading.matrices();
    reading.notes.forEach(notes);
    return formula;
  }

  private Formula circuit(ImportFormat format) {
    Scalars bits = Scalars.of(BigInteger.TWO);
    if (scalars.characteristic().signum() == 0) {
      notes.add("a circuit on bits is taken over GF(2)");
    } else if (!scalars.field().equals(bits.field())) {
      throw new InvalidInputException("a circuit on bits is a formula over GF(2), not " + scalars);
    }
    Lines lines = new Lines(files.get(0).toString(), texts.get(0));
    FileCircuit file =
        format == ImportFormat.SLP
            ? SlpReader.read(lines, Widths.ANY)
            : BristolReader.read(lines, Widths.ANY);
    notes.addAll(file.notes());
    int n = file.gates().inputs() / 2;
    Product fitted = product(bits, n, n, file.gates().outputs());
    Product product =
        fitted
            .modulus()
            .map(text -> Product.modulo(bits, text, fitted.generators()))
            .orElse(Product.ofPolynomials(bits, n, n));
    return FormulaVerifier.require(
        file.gates()
            .write(
                (steps, results) ->
                    new Formula(
                        product, steps.stream().map(FormulaFiles::gate).toList(), results)));
  }

  private static Formula.Step gate(Program.Step step) {
    return Formula.Step.of(
        step.operation() == Program.Operation.MUL ? Operation.MUL : Operation.ADD,
        step.first(),
        step.second());
  }

  /** Over GF(p^k), values are plain integers or else codes of elements. */
  private Formula matrices() {
    try {
      return matrices(/* codes= */ false);
    } catch (InvalidInputException | WrongAlgorithmException asIntegers) {
      if (scalars.field().filter(field -> field.degree() > 1).isEmpty()) {
        throw asIntegers;
      }
      Formula formula = matrices(/* codes= */ true);
      notes.add("the values are taken as codes of elements of " + scalars);
      return formula;
    }
  }

  private Formula matrices(boolean codes) {
    notes.clear();
    RationalFunctions<?> ring = ScalarText.ring(scalars, scalars.parameters());
    // The matrices hold places in this list, in which 0 stands first.
    List<RationalFunction> values = new ArrayList<>(List.of(ring.integer(BigInteger.ZERO)));
    Map<String, Integer> places = new HashMap<>();
    List<int[][]> matrices = new ArrayList<>();
    for (int i = 0; i < files.size(); i++) {
      SmsReader reader =
          new SmsReader(ScalarText.notation(scalars), files.get(i).toString(), texts.get(i));
      Function<String, Integer> append =
          word -> {
            values.add(
                codes
                    ? ring.code(BigInteger.valueOf(reader.value(word)))
                    : reader.value(ring, word));
            return values.size() - 1;
          };
      matrices.add(reader.read(word -> places.computeIfAbsent(word, append)));
      if (reader.hasMore()) {
        notes.add(files.get(i) + " holds several matrices, of which the first is taken");
      }
    }
    int[][] left = matrices.get(0);
    int[][] right = matrices.get(1);
    int[][] output = matrices.get(2);
    if (right.length != left.length || output[0].length != left.length) {
      throw new InvalidInputException(
          "the files must be, in order, L and R with a row for each product, and P with a column"
              + " for"
              + " each, but they have %s and %s rows and %s columns"
                  .formatted(left.length, right.length, output[0].length));
    }
    int n = left[0].length;
    StepWriter writer = new StepWriter(product(scalars, n, right[0].length, output.length));
    List<Value> products = new ArrayList<>();
    for (int k = 0; k < left.length; k++) {
      Value x = combination(writer, left[k], values, Value::ofCell);
      Value y = combination(writer, right[k], values, j -> Value.ofCell(n + j));
      products.add(writer.product(List.of(x, y)));
    }
    return FormulaVerifier.require(
        writer.finish(
            Stream.of(output)
                .map(row -> combination(writer, row, values, products::get))
                .toList()));
  }

  private static Value combination(
      StepWriter writer, int[] row, List<RationalFunction> values, IntFunction<Value> columns) {
    List<Value> terms =
        IntStream.range(0, row.length)
            .filter(j -> !values.get(row[j]).isZero())
            .mapToObj(
                j -> writer.signedProduct(List.of(Value.of(values.get(row[j])), columns.apply(j))))
            .toList();
    return terms.isEmpty() ? Value.of(values.get(0)) : writer.sum(terms);
  }

  private Product product(Scalars over, int n, int m, int results) {
    Product product = stated.orElseGet(() -> Product.ofPolynomials(over, n, m));
    if (product.isSquare()
        || !List.of(n, m, results)
            .equals(List.of(product.leftSize(), product.rightSize(), product.resultSize()))) {
      throw new InvalidInputException(
          "the operands have %s and %s coordinates and the result %s, which does not fit %s%s"
              .formatted(
                  n,
                  m,
                  results,
                  product,
                  stated.isEmpty() ? ": give the extension or the modulus" : ""));
    }
    return product;
  }
}
