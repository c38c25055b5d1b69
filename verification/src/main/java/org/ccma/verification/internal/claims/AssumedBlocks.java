package org.ccma.verification.internal.claims;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.ccma.algebra.FiniteField;
import org.ccma.algebra.LimitExceededException;
import org.ccma.algebra.internal.blocks.BlockRanks;
import org.ccma.curves.Evaluation;
import org.ccma.verification.internal.claims.Construction.Products;
import org.ccma.verification.internal.claims.Findings.Judgement;

/** Judges a rank for which the worksheet leaves out some of the blocks. */
final class AssumedBlocks {
  private final Labels labels;
  private final BlockRanks ranks;
  private final List<Evaluation> missing;

  /** The products at the other places. */
  private final int stated;

  AssumedBlocks(FiniteField field, Construction given, Labels labels) {
    this.labels = labels;
    this.ranks = new BlockRanks(field.order());
    List<Evaluation> places = Construction.need(given.places(), "P");
    this.missing =
        places.stream()
            .filter(at -> at.degree() > 1 && !given.blocks().containsKey(at.place()))
            .toList();
    this.stated =
        places.stream()
            .filter(at -> !missing.contains(at))
            .mapToInt(
                at -> {
                  Products block = given.blocks().get(at.place());
                  return block == null ? 1 : block.left().rowCount();
                })
            .sum();
  }

  boolean areNeeded() {
    return !missing.isEmpty();
  }

  /** A rank holds if blocks exist that give it. */
  Judgement rank(long claimed, Consumer<String> notes) {
    int known = stated + missing.stream().mapToInt(this::known).sum();
    int lower =
        stated
            + missing.stream()
                .mapToInt(at -> ranks.lower(at.place().degree(), at.multiplicity()))
                .sum();
    int most =
        stated
            + missing.stream()
                .mapToInt(at -> BlockRanks.schoolbook(at.place().degree(), at.multiplicity()))
                .sum();
    String best =
        missing.stream()
            .map(at -> "rank " + known(at) + " at " + labels.of(at))
            .collect(Collectors.joining(", "));
    if (claimed >= lower && claimed < known) {
      throw new LimitExceededException(
          "the best blocks known here ("
              + best
              + ") give rank "
              + known
              + "; to claim "
              + claimed
              + ", state the blocks in [[algorithm.block]]");
    }
    String subject =
        missing.size() == 1
            ? "a block is not given, and is"
            : missing.size() + " blocks are not given, and are";
    boolean costlier = claimed > known && claimed <= most;
    notes.accept(
        subject
            + " assumed to have "
            + (costlier
                ? "rank "
                    + (claimed - stated)
                    + (missing.size() == 1 ? "" : " in all")
                    + ", as the claim needs; with "
                    + best
                    + ", the algorithm would have rank "
                    + known
                : best));
    if (claimed == known || costlier) {
      return Judgement.holds(
          "rank is " + claimed + ", of which " + (claimed - stated) + " in assumed blocks");
    }
    return Judgement.fails(
        "rank is "
            + known
            + " with the best blocks known, not "
            + claimed
            + (claimed < lower
                ? "; no blocks give less than " + lower
                : "; even schoolbook blocks give " + most));
  }

  private int known(Evaluation at) {
    return ranks.known(at.place().degree(), at.multiplicity());
  }
}
