package org.faultfunnel.analysis.cause;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import org.faultfunnel.analysis.evidence.Evidence;
import org.faultfunnel.analysis.evidence.Simulated;
import org.faultfunnel.model.Loop;
import org.faultfunnel.model.job.Requirement;
import org.faultfunnel.model.job.Severity;
import org.faultfunnel.search.space.Population;
import org.faultfunnel.search.space.SearchSpace;
import org.faultfunnel.search.space.Trial;

/**
 * Seeks a scenario in which one fault alone breaks a catastrophic requirement. Draws seldom come
 * near the end of a range, so it tries the corners, and then breeds the scenarios with the least
 * slack.
 */
public final class RangeSearch {
  /** The least uniform number of the sampler, which is 8.2 deviations out. */
  private static final double LEAST_DRAW = 0x1p-53;

  private static final int CORNER_AXES = 6;
  private static final int GENERATIONS = 12;
  private static final int SMALLEST_GENERATION = 8;
  private static final int LARGEST_GENERATION = 128;

  /** The search of one fault's ranges for a failure of one criterion. */
  private record Quest(BitSet fault, int criterion, Population population) {}

  private RangeSearch() {}

  /**
   * For those of the requirements that are catastrophic. The search of a fault ends when it has
   * broken one.
   */
  public static void search(Evidence evidence, List<Requirement> requirements) {
    SearchSpace space = space(evidence.loop());
    Random random = new Random(evidence.runs().job().sampling().seed());
    List<Quest> quests = new ArrayList<>();
    requirements.stream()
        .filter(each -> each.severity() == Severity.CATASTROPHIC)
        .map(evidence.criteria()::of)
        .distinct()
        .forEach(
            criterion -> {
              for (BitSet fault : evidence.sets().singles()) {
                quests.add(
                    new Quest(
                        fault, criterion, new Population(space.combination(fault), space, random)));
              }
            });
    if (quests.isEmpty()) {
      return;
    }
    long affordable = evidence.allowance().forClaims() / 4 / quests.size() / GENERATIONS;
    int size = (int) Math.max(SMALLEST_GENERATION, Math.min(LARGEST_GENERATION, affordable));
    advance(evidence, quests, population -> population.corners(CORNER_AXES));
    for (int generation = 0; generation < GENERATIONS; generation++) {
      advance(evidence, quests, population -> population.propose(size, Trial.BY_COST));
    }
  }

  /**
   * A single failure counts however rare it is, so a fault's size goes as far as it can be drawn.
   */
  public static SearchSpace space(Loop loop) {
    return new SearchSpace(loop, LEAST_DRAW);
  }

  private static void advance(
      Evidence evidence,
      List<Quest> quests,
      Function<Population, List<Population.Proposal>> proposer) {
    List<Quest> askers = new ArrayList<>();
    List<Population.Proposal> proposals = new ArrayList<>();
    for (Quest quest : quests) {
      if (evidence.conditional(quest.fault(), quest.criterion()).all().failed() == 0) {
        List<Population.Proposal> own = proposer.apply(quest.population());
        proposals.addAll(own);
        askers.addAll(Collections.nCopies(own.size(), quest));
      }
    }
    List<Simulated> results =
        evidence.seek(proposals.stream().map(Population.Proposal::scenario).toList());
    for (int i = 0; i < results.size(); i++) {
      Population.Proposal proposal = proposals.get(i);
      double slack = results.get(i).slacks()[askers.get(i).criterion()];
      if (!Double.isNaN(slack)) {
        proposal
            .population()
            .admit(new Trial(proposal.point(), proposal.scenario(), slack, slack, slack));
      }
    }
  }
}
