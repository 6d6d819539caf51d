package io.github.bfojava.training.race;

import io.github.bfojava.api.Outcome;
import io.github.bfojava.api.Point;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * All candidates, with their scores and their leader. It depends only on the runs that have ended and on their order,
 * so a journal restores it.
 */
final class Field {
    /** The model is fitted again once the runs have grown by this share. */
    private static final double GROWTH = 0.04;

    final Costs costs;
    final Yardstick yardstick;
    final Model model;
    final Candidate start;

    private final int cases;
    private final Map<Point, Candidate> candidates = new LinkedHashMap<>();
    private final List<Candidate> tried = new ArrayList<>();
    private Candidate leader;
    private int runs;
    private int runsAtFit;

    Field(Point start, Course course, Domain domain) {
        cases = course.cases();
        costs = new Costs(course);
        yardstick = new Yardstick(costs, cases);
        model = new Model(domain);
        this.start = enter(start);
        leader = this.start;
    }

    /** The candidate with these parameters, which is new if there was none. */
    Candidate enter(Point point) {
        return candidates.computeIfAbsent(point, Candidate::new);
    }

    boolean has(Point point) {
        return candidates.containsKey(point);
    }

    /** The number of candidates, also of those whose first run has not ended. */
    int size() {
        return candidates.size();
    }

    /** Those that have a run. */
    List<Candidate> tried() {
        return Collections.unmodifiableList(tried);
    }

    /** Those that have a run, the best score first. */
    List<Candidate> ranking() {
        return tried().stream()
                .sorted(Comparator.comparingDouble(each -> each.score.mean()))
                .toList();
    }

    Candidate leader() {
        return leader;
    }

    void record(Point point, int number, Outcome outcome) {
        Candidate candidate = enter(point);
        if (candidate.runs.isEmpty()) {
            tried.add(candidate);
            candidate.expected = model.expect(point);
        }
        candidate.running.remove(number);
        candidate.runs.put(number, outcome);
        costs.add(number, outcome);
        runs++;
        yardstick.addPar(number, outcome);
        rescore(candidate);
        if (runs > (1 + GROWTH) * runsAtFit) {
            fit();
        }
        elect();
    }

    private void fit() {
        runsAtFit = runs;

        yardstick.calibrate(tried, leader);
        model.fit(ranking(), yardstick);
        for (Candidate candidate : tried) {
            candidate.expected = model.expect(candidate.point);
            rescore(candidate);
        }
    }

    private void rescore(Candidate candidate) {
        candidate.score = candidate.expected.and(yardstick.measure(candidate));
    }

    /** Only one that has run all the leader's cases can take over. If there are no others, the costs alone decide. */
    private void elect() {
        for (Candidate rival : tried) {
            if (!leader.runs.isEmpty() && rival.hasMet(leader) && !rival.wasCapped()) {
                boolean better = leader.runs.size() == cases
                        ? yardstick.total(rival) < yardstick.total(leader)
                        : rival.score.mean() < leader.score.mean();
                leader = better ? rival : leader;
            }
        }
    }
}
