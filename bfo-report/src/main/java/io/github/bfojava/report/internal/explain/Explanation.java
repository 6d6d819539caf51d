package io.github.bfojava.report.internal.explain;

import io.github.bfojava.api.Evaluation;
import io.github.bfojava.api.Problem;
import io.github.bfojava.api.Variable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * What the evaluations of a run tell. Whatever they do not tell is missing from it.
 *
 * @param importance for each objective, each variable's share in its variation
 * @param silence why the first objective has no importance; empty if it has, or if nothing is explained
 * @param tolerance what the objective may lose within a variable's leeway
 * @param prices for each active constraint or rule, what the objective gains as its limit rises or relaxes by 1
 */
public record Explanation(
        List<Map<String, Double>> importance,
        String silence,
        double tolerance,
        Map<String, Leeway> leeways,
        Map<String, Bound> bounds,
        Map<String, Double> prices,
        Optional<Trend> trend,
        Optional<Fit> fit) {
    /** A model of more variables would take longer than a reader waits. */
    public static final int MOST_VARIABLES = 100;

    /** That of a run without a best point, with levels, or with too many variables. */
    public static final Explanation NONE = ofImportance(List.of(), "");

    public static Explanation of(Run run) {
        Problem problem = run.problem();
        Optional<Evaluation> best = run.result().best();
        if (best.isEmpty() || run.answers().isPresent() || problem.variables().size() > MOST_VARIABLES) {
            return NONE;
        }
        Evidence evidence = Evidence.of(problem, run.evaluations(), best.get());
        List<Optional<Landscape>> landscapes = IntStream.range(
                        0, problem.senses().size())
                .mapToObj(objective -> Landscape.of(evidence, objective))
                .toList();
        List<Map<String, Double>> importance = landscapes.stream()
                .map(landscape -> landscape.map(model -> shares(problem, model)).orElse(Map.of()))
                .toList();
        String silence = importance.getFirst().isEmpty() ? silence(evidence, landscapes.getFirst()) : "";
        // No single point is the optimum of several objectives, and an infeasible one is none at all.
        return run.hasSeveralObjectives() || !run.result().isFeasible()
                ? ofImportance(importance, silence)
                : ofOptimum(run, evidence, landscapes.getFirst(), ofImportance(importance, silence));
    }

    /** The shares in the first objective. */
    public Map<String, Double> shares() {
        return importance.isEmpty() ? Map.of() : importance.getFirst();
    }

    /** The standard errors of a fit's parameters. */
    public Map<String, Double> standardErrors() {
        return fit.map(Fit::standardErrors).orElse(Map.of());
    }

    private static Explanation ofImportance(List<Map<String, Double>> importance, String silence) {
        return new Explanation(
                importance, silence, 0, Map.of(), Map.of(), Map.of(), Optional.empty(), Optional.empty());
    }

    private static Explanation ofOptimum(
            Run run, Evidence evidence, Optional<Landscape> landscape, Explanation global) {
        List<String> active = run.result().activeConstraints();
        Prices prices = new Prices(evidence, active);
        Map<String, Leeway> leeways = new LinkedHashMap<>();
        Map<String, Bound> bounds = new LinkedHashMap<>();
        for (Span span : evidence.spans()) {
            String name = span.variable.name();
            Optional<Landscape> telling =
                    landscape.filter(model -> global.shares().containsKey(name)
                            && span.varies()
                            && (model.isSharp() || run.problem().isNoisy()));
            telling.flatMap(model -> Leeway.of(model, span, evidence.best().point()))
                    .ifPresent(leeway -> leeways.put(name, leeway));
            Bound.of(evidence, span, prices, telling.filter(_ -> active.isEmpty()))
                    .ifPresent(bound -> bounds.put(name, bound));
        }
        // Under noise the best value is partly luck, and only a model tells how much.
        Optional<Double> noise = run.problem().isNoisy() ? landscape.map(Landscape::noise) : Optional.of(0.0);

        return new Explanation(
                global.importance(),
                global.silence(),
                landscape.map(Landscape::tolerance).orElse(0.0),
                leeways,
                bounds,
                prices.ofConstraints(),
                noise.flatMap(deviation -> Trend.of(evidence, run.count(), deviation)),
                Fit.of(evidence));
    }

    /** In the order of the variables, with 0 for a fixed one. */
    private static Map<String, Double> shares(Problem problem, Landscape landscape) {
        Map<String, Double> varied = Importance.shares(landscape);
        Map<String, Double> shares = new LinkedHashMap<>();
        for (Variable variable : problem.variables()) {
            if (varied.containsKey(variable.name()) || (variable.min() == variable.max() && !varied.isEmpty())) {
                shares.put(variable.name(), varied.getOrDefault(variable.name(), 0.0));
            }
        }
        return shares;
    }

    private static String silence(Evidence evidence, Optional<Landscape> landscape) {
        if (evidence.varied().isEmpty() || evidence.spread().size() < evidence.leastPoints()) {
            return "they are too few, or too close together";
        }
        if (evidence.typicalLoss(0) == 0) {
            return "they all have the same value";
        }
        return landscape.isPresent() ? "the variables only changed together" : "no model of them predicts well enough";
    }
}
