package org.ccma.export;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import org.ccma.algebra.BilinearAlgorithm;
import org.ccma.algebra.InvalidInputException;
import org.ccma.algebra.Progress;
import org.ccma.algebra.internal.Workers;
import org.ccma.algebra.internal.notation.Source;
import org.ccma.verification.Verifier;

/** The formats on hand. It is immutable. */
public final class Exporters {
  private final Map<String, Exporter> byFormat = new LinkedHashMap<>();

  private Exporters(ClassLoader loader) {
    try {
      for (Exporter exporter : ServiceLoader.load(Exporter.class, loader)) {
        if (byFormat.putIfAbsent(exporter.format(), exporter) != null) {
          throw new InvalidInputException("two exporters are named " + exporter.format());
        }
      }
    } catch (ServiceConfigurationError e) {
      throw new InvalidInputException("an exporter cannot be loaded: " + e.getMessage());
    }
  }

  /** The built-in formats, and any others on the class path. */
  public static Exporters load() {
    return load(Exporters.class.getClassLoader());
  }

  /** The formats that a class loader provides. */
  public static Exporters load(ClassLoader loader) {
    return new Exporters(loader);
  }

  /** The names of the formats. */
  public List<String> formats() {
    return List.copyOf(byFormat.keySet());
  }

  /** A name that tells the field: {@code gf4_13} for GF(4^13). */
  public static String defaultName(BilinearAlgorithm algorithm) {
    return "gf" + algorithm.field().order() + "_" + algorithm.degree();
  }

  /**
   * Proves an algorithm and exports it, as {@link Exporter#export} describes, but in its given
   * basis if it has one.
   *
   * @throws org.ccma.algebra.WrongAlgorithmException if it does not multiply correctly
   */
  public Map<String, String> export(BilinearAlgorithm algorithm, String format, String name) {
    return export(
        algorithm,
        format,
        name,
        algorithm.givenBasis().isPresent() ? Exporter.Basis.OWN : Exporter.Basis.POLYNOMIAL);
  }

  /** The same, with operands and result in the polynomial basis or in the algorithm's own. */
  public Map<String, String> export(
      BilinearAlgorithm algorithm, String format, String name, Exporter.Basis basis) {
    return export(algorithm, format, name, basis, Progress.NONE);
  }

  /** The same, with a listener that hears of the proof and can cancel the work. */
  public Map<String, String> export(
      BilinearAlgorithm algorithm,
      String format,
      String name,
      Exporter.Basis basis,
      Progress progress) {
    Exporter exporter = byFormat.get(format.toLowerCase(Locale.ROOT));
    if (exporter == null) {
      throw new InvalidInputException(
          "there is no format "
              + Source.quote(format)
              + ": choose from "
              + String.join(", ", formats()));
    }
    requireName(name);
    Verifier.require(algorithm, progress);
    Exporter.Basis chosen = algorithm.hasPolynomialBasis() ? Exporter.Basis.POLYNOMIAL : basis;
    BilinearAlgorithm shown =
        chosen == Exporter.Basis.OWN ? algorithm : algorithm.withoutGivenBasis();
    return Workers.heeding(progress, () -> exporter.export(shown, name, chosen));
  }

  static void requireName(String name) {
    if (!name.matches("[A-Za-z][A-Za-z0-9_]{0,99}")) {
      throw new InvalidInputException(
          Source.quote(name)
              + " cannot be a name: use a letter, then up to 99 letters, digits and underscores");
    }
  }
}
