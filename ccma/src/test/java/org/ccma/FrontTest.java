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
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.ccma.algebra.BilinearAlgorithm;
import org.ccma.algebra.FiniteField;
import org.ccma.algebra.InvalidInputException;
import org.ccma.algebra.NoConstructionException;
import org.ccma.algebra.Program;
import org.ccma.optimize.Criterion;
import org.ccma.optimize.Optimizer;
import org.ccma.optimize.Runner;
import org.ccma.verification.Verifier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FrontTest {
  @Test
  void noAlgorithmOnTheFrontBeatsAnother() {
    Ccma problem = Ccma.over(FiniteField.of(2)).degree(3).polynomialBasis();
    List<BilinearAlgorithm> front = Front.of(problem).effort(2).find();
    // The rank of GF(8) over GF(2) is 6.
    assertEquals(6, front.get(0).rank());
    assertTrue(front.size() > 1);
    for (BilinearAlgorithm one : front) {
      Program a = Verifier.require(one).program().orElseThrow();
      assertEquals(one.rank(), a.products());
      for (BilinearAlgorithm other : front) {
        Program b = other.program().orElseThrow();
        assertFalse(
            !one.equals(other)
                && a.products() <= b.products()
                && a.additions() <= b.additions()
                && a.depth() <= b.depth());
      }
    }
    assertEquals(front, Front.of(problem.threads(1)).effort(2).find());
  }

  @Test
  void aCheckpointAndAnotherProcessChangeNothing(@TempDir Path folder) {
    Front front = Front.of(Ccma.over(FiniteField.of(3)).degree(2)).seed(5);
    Optimizer plain = Optimizer.minimizing(Criterion.GATES).effort(2);
    List<BilinearAlgorithm> expected = front.optimizer(plain).find();
    Optimizer saving = plain.checkpoint(folder.resolve("run"));
    front.optimizer(saving.effort(1)).find();
    assertEquals(expected, front.optimizer(saving.runner(new Copying())).find());
    assertThrows(InvalidInputException.class, () -> front.seed(6).optimizer(saving).find());
  }

  @Test
  void theBoundsOfTheOptimizerHold() {
    Front front = Front.of(Ccma.over(FiniteField.of(2)).degree(3));
    Optimizer brief = Optimizer.minimizing(Criterion.GATES).effort(1);
    front.optimizer(brief.maxRank(7)).find().forEach(found -> assertTrue(found.rank() <= 7));
    assertThrows(NoConstructionException.class, () -> front.optimizer(brief.maxRank(5)).find());
  }

  /** Sends each unit and each result through their bytes, as a cluster does. */
  private static final class Copying implements Runner {
    @Override
    public <T extends Serializable> List<T> run(
        List<? extends Work<T>> units, BooleanSupplier stop) {
      return units.stream().map(unit -> copy(copy(unit).run(stop))).toList();
    }

    @SuppressWarnings("unchecked")
    private static <T> T copy(T value) {
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
        out.writeObject(value);
        return (T)
            new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
      } catch (IOException | ClassNotFoundException e) {
        throw new AssertionError(e);
      }
    }
  }

  @Test
  void aSearchWithNoTimeGivesThePlannersDesigns() {
    Front front = Front.of(Ccma.over(FiniteField.of(3)).degree(4).normalBasis());
    List<BilinearAlgorithm> found = front.time(Duration.ofNanos(1)).find();
    assertEquals(9, found.get(0).rank());
    found.forEach(algorithm -> assertTrue(algorithm.origin().get("normal_generator").isPresent()));
    assertThrows(InvalidInputException.class, () -> front.effort(0));
    assertThrows(InvalidInputException.class, () -> front.time(Duration.ZERO));
  }
}
