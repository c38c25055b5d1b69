package org.ccma.cli.internal.curves;

import java.math.BigInteger;
import java.util.Optional;
import org.ccma.algebra.InvalidInputException;
import org.ccma.algebra.LimitExceededException;
import org.ccma.cli.internal.options.CurveOptions;
import org.ccma.cli.internal.shell.Subcommand;
import org.ccma.curves.AlgebraicFunction;
import org.ccma.curves.ClassGroup;
import org.ccma.curves.Divisor;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code ccma classes}. */
@Command(
    name = "classes",
    description = "Show the group of divisor classes, and the order and reduced divisor of one.",
    footer = {
      "  ccma classes --q 101 --curve \"y^2 = x^3 - x\"",
      "  ccma classes --q 101 --curve \"y^2 = x^3 - x\" --divisor \"(0, 0) - infinity\""
    })
public final class ClassesCommand extends Subcommand {
  @Mixin private CurveOptions options;

  @Option(
      names = "--divisor",
      paramLabel = "DIV",
      description = "A divisor of degree 0. To see whether D and E are equivalent, give D - (E).")
  private @Nullable String text;

  @Override
  protected int run() {
    Facts facts = new Facts(options.curve());
    if (text == null) {
      group(facts);
      return facts.print(this);
    }
    Divisor divisor = options.notation().divisor(text);
    if (divisor.degree() != 0) {
      throw new InvalidInputException(
          "only a divisor of degree 0 has an order, and this one has degree " + divisor.degree());
    }
    // Each answer has its own limit, and one that is out of reach does not hide the others.
    if (!ifWithinReach("the group", () -> group(facts))) {
      classNumber(facts);
    }
    facts.add("divisor", divisor);
    ifWithinReach(
        "the reduced divisor", () -> facts.add("reduced", ClassGroup.reduced(divisor, progress())));
    if (!ifWithinReach("a function", () -> principal(facts, divisor))) {
      facts.add("order", ClassGroup.orderOf(divisor, progress()));
    }
    return facts.print(this);
  }

  private void group(Facts facts) {
    ClassGroup group = ClassGroup.of(options.curve(), progress());
    facts
        .json("invariants", group.invariants())
        .line("group", new Facts.Words(group.toString()))
        .add("class_number", group.order())
        .add("generators", group.generators());
  }

  private void classNumber(Facts facts) {
    try {
      facts.add("class_number", ClassGroup.classNumber(options.curve(), progress()));
    } catch (LimitExceededException expected) {
      // The note on the group has said so.
    }
  }

  private void principal(Facts facts, Divisor divisor) {
    Optional<AlgebraicFunction> function = divisor.function();
    if (function.isPresent()) {
      facts.add("order", BigInteger.ONE).add("function", function.get());
    } else {
      ifWithinReach("the order", () -> facts.add("order", ClassGroup.orderOf(divisor, progress())));
      facts.line("function", "none: the divisor is not principal");
    }
    facts.json("principal", function.isPresent());
  }

  private boolean ifWithinReach(String what, Runnable part) {
    try {
      part.run();
      return true;
    } catch (LimitExceededException e) {
      note("ccma: " + what + " is out of reach: " + e.getMessage());
      return false;
    }
  }
}
