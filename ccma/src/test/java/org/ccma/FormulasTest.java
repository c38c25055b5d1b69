package org.ccma;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.ccma.algebra.InvalidInputException;
import org.ccma.algebra.NoConstructionException;
import org.ccma.algebra.WrongAlgorithmException;
import org.ccma.algebra.formula.Formula;
import org.ccma.algebra.formula.Product;
import org.ccma.algebra.formula.Scalars;
import org.ccma.optimize.Criterion;
import org.ccma.optimize.Optimizer;
import org.ccma.optimize.Runner;
import org.ccma.verification.FormulaSheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FormulasTest {
  private static final Optimizer GATES = Optimizer.minimizing(Criterion.GATES).effort(1);

  private static Product modulo(String polynomials) {
    return Product.modulo(Scalars.rationals(), polynomials, List.of());
  }

  private static Formula printed(String modulo, String steps) {
    return FormulaSheet.parse(
            "[formula]\nmodulo = '%s'\noperands = 'a, b'\nresult = 'c'\nsteps = '%s'\n"
                .formatted(modulo, steps))
        .formula();
  }

  @Test
  void karatsubasCubicNeedsNoDivision() {
    Product product = Product.modulo(Scalars.rationals(), "t^3 - beta", List.of());
    Optimizer optimizer = Optimizer.minimizing(Criterion.GATES).maxRank(6).effort(1);
    Formula formula = Formulas.of(product).optimizer(optimizer).find();
    assertEquals(6, formula.products());
    assertTrue(formula.additions() + formula.constantMultiplications() <= 17);
    assertEquals(List.of(), formula.denominators());
  }

  @Test
  void theCostsDecide() {
    Formulas square = Formulas.of(modulo("t^2 - 5").squared()).optimizer(GATES.productCost(10));
    assertEquals(2, square.find().products());
    // With three squares, the one product is 2 x0 x1 = (x0 + x1)^2 - x0^2 - x1^2.
    Formula squares = square.squareCost(1).find();
    assertEquals(List.of(3, 3), List.of(squares.products(), squares.squares()));
    Formulas product = Formulas.of(modulo("t^2 - 5")).optimizer(GATES);
    assertEquals(1, product.find().constantMultiplications());
    assertEquals(0, product.constantCost(4).find().constantMultiplications());
  }

  @Test
  void boundsAreKeptOrRefused() {
    Formulas formulas = Formulas.of(modulo("t^2 - beta"));
    assertEquals(3, formulas.optimizer(GATES.maxDepth(3)).find().depth());
    assertThrows(NoConstructionException.class, formulas.optimizer(GATES.maxRank(2))::find);
    assertThrows(InvalidInputException.class, () -> formulas.constantCost(-1));
    assertThrows(
        InvalidInputException.class,
        () -> formulas.optimizer(Optimizer.minimizing(Criterion.CNOTS)));
  }

  @Test
  void shorteningTakesAnyRightFormulaAndBringsNoDenominator() {
    // It has a constant term, a product of two sums of both operands, and a value twice.
    Formula given =
        printed(
            "t^2 + 1",
            "c0 = (a0 + 1) b0 - b0 - a1 b1; c1 = (a0 + b0)(a1 + b1) - a0 a1 - b0 b1 + a1 b1 - b1"
                + " a1");
    Formula found = Formulas.from(given).optimizer(GATES).find();
    assertEquals(6, found.steps().size());
    assertEquals(List.of(), found.denominators());
    Formula wrong = printed("t^2 + 1", "c0 = a0 b0 + a1 b1; c1 = a0 b1 + a1 b0");
    assertThrows(WrongAlgorithmException.class, Formulas.from(wrong)::find);
  }

  @Test
  void aLargePrimeBringsItsRootsOfUnity() {
    Scalars goldilocks = Scalars.of(new BigInteger("18446744069414584321"));
    Optimizer once = Optimizer.minimizing(Criterion.ADDITIONS).effort(1);
    Formula formula =
        Formulas.of(Product.modulo(goldilocks, "t^2 + 1", List.of())).optimizer(once).find();
    assertEquals(2, formula.products());
  }

  @Test
  void threadsAClusterAndACheckpointChangeNothing(@TempDir Path directory) {
    Formulas formulas = Formulas.of(modulo("t^2 - t - beta")).seed(7);
    Optimizer two = GATES.maxRank(3).effort(2);
    Formula expected = formulas.optimizer(two).threads(2).find();
    assertEquals(expected, formulas.optimizer(two.runner(new Elsewhere())).find());
    Path file = directory.resolve("search");
    formulas.optimizer(two.effort(1).checkpoint(file)).find();
    assertEquals(expected, formulas.optimizer(two.checkpoint(file)).threads(1).find());
    InvalidInputException other =
        assertThrows(
            InvalidInputException.class,
            formulas.constantCost(2).optimizer(two.checkpoint(file))::find);
    assertFalse(other.getMessage().contains("damaged"));
  }

  /** Sends every unit and every result through Java's serialization. */
  private static final class Elsewhere implements Runner {
    @Override
    public <T extends Serializable> List<T> run(
        List<? extends Work<T>> units, BooleanSupplier stop) {
      return units.stream().map(unit -> sent(sent(unit).run(stop))).toList();
    }

    @SuppressWarnings("unchecked")
    private static <T> T sent(T value) {
      try {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        new ObjectOutputStream(bytes).writeObject(value);
        return (T)
            new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
      } catch (IOException | ClassNotFoundException e) {
        throw new AssertionError(e);
      }
    }
  }
}
