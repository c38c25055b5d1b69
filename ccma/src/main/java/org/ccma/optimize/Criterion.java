package org.ccma.optimize;

/**
 * What to minimize: a price for each entry of the three matrices, or a count in a program or
 * circuit, for which those prices only guide the search.
 */
@SuppressWarnings("ClassInitializationDeadlock") // Only these constants make a StandardCriterion.
public interface Criterion {
  /** The paper's mu_s0. Ties go to the most ones. */
  Criterion NONZERO_ENTRIES = new StandardCriterion("mu_s0", 0, 1, 1);

  /** The paper's mu_s1. Ties go to the most zeros. */
  Criterion ENTRIES_NOT_ONE = new StandardCriterion("mu_s1", 1, 0, 1);

  /** The paper's mu_s: entries that are neither 0 nor 1. Ties go to the most zeros. */
  Criterion SCALAR_MULTIPLICATIONS = new StandardCriterion("mu_s", 0, 0, 1);

  /** The additions of a straight-line program, which the result then carries. */
  Criterion ADDITIONS = new StandardCriterion("additions", 0, 1, 1);

  /**
   * The products, additions and scalar multiplications of a program together, which the result then
   * carries. Rank does not come first.
   */
  Criterion GATES = new StandardCriterion("gates", 0, 1, 1);

  /** The CNOTs of a quantum circuit, which the result then carries. It needs characteristic 2. */
  Criterion CNOTS = new StandardCriterion("cnot", 0, 1, 1);

  /**
   * The T gates of a Clifford+T circuit, which the result then carries. It needs characteristic 2.
   */
  Criterion T_GATES = new StandardCriterion("t", 0, 1, 1);

  /** A short name for summaries. */
  String name();

  /**
   * The price, from 0 to 1000, of an entry with this code. Over a prime field, all codes from 65536
   * on are priced as that one.
   */
  int cost(int entry);

  /** The criterion that decides between results of equal cost. */
  default Criterion tieBreak() {
    return NONZERO_ENTRIES;
  }
}
