package org.ccma.optimize.internal.scheduling;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.ccma.algebra.BilinearAlgorithm;
import org.ccma.optimize.Candidates;
import org.ccma.optimize.internal.checkpoints.Digest;

/**
 * A search whose algorithms the caller supplies.
 *
 * @param first the one to improve
 * @param others further candidates; empty to optimize the one alone
 */
public record GivenAlgorithms(BilinearAlgorithm first, Optional<Candidates> others)
    implements SearchRequest {
  @Override
  public boolean remain() {
    return others.filter(Candidates::remain).isPresent();
  }

  @Override
  public Optional<BilinearAlgorithm> attempt() {
    return others.flatMap(Candidates::attempt);
  }

  @Override
  public Optional<String> coverage() {
    return others.flatMap(Candidates::coverage);
  }

  @Override
  public Map<String, String> request() {
    Map<String, String> request = new LinkedHashMap<>();
    request.put("task", others.isPresent() ? "search among given algorithms" : "optimize");
    request.put("input", new Digest().add(first).add(source(first)).text());
    return request;
  }

  @Override
  public Optional<String> objection(BilinearAlgorithm stored) {
    // The optimizer keeps the rank and the origin of its input.
    return others.isPresent()
            || (stored.rank() == first.rank() && source(stored).equals(source(first)))
        ? Optional.empty()
        : Optional.of("its algorithm comes from another input");
  }

  private static String source(BilinearAlgorithm algorithm) {
    return algorithm.origin().without("optimal", "optimization", "basis").entries().toString();
  }

  @Override
  public int defaultRounds() {
    return others.isPresent() ? SEARCH_ROUNDS : OPTIMIZE_ROUNDS;
  }

  @Override
  public Optional<SearchRequest> again() {
    return others.isEmpty() ? Optional.of(this) : Optional.empty();
  }

  @Override
  public boolean mayLowerRank() {
    return others.isPresent();
  }
}
