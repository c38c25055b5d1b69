package org.ccma.algebra.text;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.ccma.algebra.BilinearAlgorithm;
import org.ccma.algebra.CliffordTCircuit;
import org.ccma.algebra.CliffordTCircuit.Kind;
import org.ccma.algebra.InvalidInputException;
import org.ccma.algebra.QuantumCircuit;
import org.ccma.algebra.internal.json.Json;
import org.ccma.algebra.internal.json.JsonWriter;
import org.ccma.algebra.internal.notation.Source;
import org.jspecify.annotations.Nullable;

/**
 * The quantum circuits in an algorithm file. Each kind has a key of its own, so a reader that does
 * not know a kind passes over it, and never takes it for another.
 */
final class CircuitKeys {
  static final String TOFFOLI = "circuit";
  static final String FROM_ZERO = "circuit_from_zero";
  static final String CLIFFORD_T = "clifford_t";

  private static final Map<String, Kind> KINDS =
      Arrays.stream(Kind.values()).collect(Collectors.toMap(Kind::toString, Function.identity()));

  private final List<String> keys = new ArrayList<>();
  private @Nullable List<QuantumCircuit.Gate> reversible;
  private @Nullable List<CliffordTCircuit.Gate> phases;

  static void count(BilinearAlgorithm algorithm, Map<String, Object> counts) {
    QuantumCircuit circuit = algorithm.circuit().orElse(null);
    if (circuit != null) {
      counts.put("toffolis", circuit.toffolis());
      counts.put("cnots", circuit.cnots());
      counts.put("circuit_depth", circuit.depth());
      counts.put("toffoli_depth", circuit.toffoliDepth());
      if (!circuit.accumulates()) {
        counts.put("result_starts_at_zero", true);
      }
    }
    CliffordTCircuit cliffordT = algorithm.cliffordT().orElse(null);
    if (cliffordT != null) {
      counts.put("t_count", cliffordT.tCount());
      counts.put("t_depth", cliffordT.tDepth());
      counts.put("clifford_t_cnots", cliffordT.cnots());
    }
  }

  static void write(BilinearAlgorithm algorithm, Map<String, Object> document) {
    QuantumCircuit circuit = algorithm.circuit().orElse(null);
    if (circuit != null) {
      List<QuantumCircuit.Gate> gates = circuit.gates();
      document.put(
          circuit.accumulates() ? TOFFOLI : FROM_ZERO,
          gates(gates.size(), i -> item(gates.get(i))));
    }
    algorithm
        .cliffordT()
        .map(CliffordTCircuit::gates)
        .ifPresent(gates -> document.put(CLIFFORD_T, gates(gates.size(), i -> item(gates.get(i)))));
  }

  private static Map<String, Object> gates(int count, IntFunction<Object> item) {
    return Map.of("gates", JsonWriter.lazyList(count, item));
  }

  private static List<Object> item(QuantumCircuit.Gate gate) {
    return gate instanceof QuantumCircuit.Toffoli toffoli
        ? List.of("ccx", toffoli.first(), toffoli.second(), gate.target())
        : List.of("cx", ((QuantumCircuit.Cnot) gate).control(), gate.target());
  }

  private static List<Object> item(CliffordTCircuit.Gate gate) {
    return gate.kind().isControlled()
        ? List.of(gate.kind().toString(), gate.control(), gate.target())
        : List.of(gate.kind().toString(), gate.target());
  }

  /** Notes that the file has one of the three keys. */
  void open(String key) {
    keys.add(key);
    if (keys.contains(TOFFOLI) && keys.contains(FROM_ZERO)) {
      throw new InvalidInputException("a file has " + TOFFOLI + " or " + FROM_ZERO + ", not both");
    }
  }

  /** Reads the list of gates under one of them. */
  void read(String key, AlgorithmReader reader) throws IOException {
    if (key.startsWith(CLIFFORD_T)) {
      phases = reader.items(key, parser -> phaseGate(parser, reader));
    } else {
      reversible = reader.items(key, parser -> reversibleGate(parser, reader));
    }
  }

  private static QuantumCircuit.Gate reversibleGate(JsonParser parser, AlgorithmReader reader)
      throws IOException {
    String shape = "a list such as [\"cx\", 0, 1] or [\"ccx\", 0, 2, 4]";
    reader.expect(JsonToken.START_ARRAY, "a gate", shape);
    parser.nextToken();
    QuantumCircuit.Gate gate =
        switch (parser.getText()) {
          case "cx" -> new QuantumCircuit.Cnot(qubit(parser, reader), qubit(parser, reader));
          case "ccx" ->
              new QuantumCircuit.Toffoli(
                  qubit(parser, reader), qubit(parser, reader), qubit(parser, reader));
          default ->
              throw Json.error(
                  parser, "a gate is cx or ccx, not " + Source.quote(parser.getText()));
        };
    parser.nextToken();
    reader.expect(JsonToken.END_ARRAY, "a gate", shape);
    return gate;
  }

  private static CliffordTCircuit.Gate phaseGate(JsonParser parser, AlgorithmReader reader)
      throws IOException {
    String shape = "a list such as [\"cx\", 0, 1] or [\"t\", 0]";
    reader.expect(JsonToken.START_ARRAY, "a gate", shape);
    parser.nextToken();
    Kind kind = KINDS.get(parser.getText());
    if (kind == null) {
      throw Json.error(
          parser,
          "a gate is one of " + List.of(Kind.values()) + ", not " + Source.quote(parser.getText()));
    }
    int first = qubit(parser, reader);
    int last = kind.isControlled() ? qubit(parser, reader) : first;
    parser.nextToken();
    reader.expect(JsonToken.END_ARRAY, "a gate", shape);
    return new CliffordTCircuit.Gate(kind, first, last);
  }

  private static int qubit(JsonParser parser, AlgorithmReader reader) throws IOException {
    parser.nextToken();
    return reader.integer("a qubit of a gate");
  }

  /** The algorithm with the circuits that were read. */
  BilinearAlgorithm attach(BilinearAlgorithm bare) {
    int bits = bare.degree() * bare.field().degree();
    BilinearAlgorithm algorithm = bare;
    for (String key : keys) {
      BilinearAlgorithm before = algorithm;
      if (key.equals(CLIFFORD_T)) {
        List<CliffordTCircuit.Gate> gates = AlgorithmReader.required(phases, key + ".gates");
        algorithm =
            AlgorithmReader.under(
                key, () -> before.withCliffordT(CliffordTCircuit.of(bits, gates)));
      } else {
        List<QuantumCircuit.Gate> gates = AlgorithmReader.required(reversible, key + ".gates");
        algorithm =
            AlgorithmReader.under(
                key,
                () -> {
                  QuantumCircuit circuit = QuantumCircuit.of(bits, gates);
                  return before.withCircuit(key.equals(TOFFOLI) ? circuit : circuit.fromZero());
                });
      }
    }
    return algorithm;
  }
}
