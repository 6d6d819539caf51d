package io.github.bfojava.problems.port;

import io.github.bfojava.api.BadInputException;
import io.github.bfojava.api.Problem;
import io.github.bfojava.api.spi.ProblemProvider;
import io.github.bfojava.problems.port.applied.AppliedSuite;
import io.github.bfojava.problems.port.bbob.BbobSuites;
import io.github.bfojava.problems.port.constrained.ConstrainedSuite;
import io.github.bfojava.problems.port.cutest.CutestSuites;
import io.github.bfojava.problems.port.families.SeededFamilies;
import io.github.bfojava.problems.port.front.FrontSuite;
import io.github.bfojava.problems.port.kit.Entry;
import io.github.bfojava.problems.port.morewild.MoreWildSuites;
import io.github.bfojava.problems.port.scalable.RotatedSuites;
import io.github.bfojava.problems.port.scalable.ScalSuites;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The benchmark suites, for {@link java.util.ServiceLoader}. */
public final class BenchmarkProblems implements ProblemProvider {
    private final Map<String, Entry> entries = new LinkedHashMap<>();

    /** Lists the problems. Each is built only when it is asked for. */
    public BenchmarkProblems() {
        Stream.of(
                        CutestSuites.entries(),
                        MoreWildSuites.entries(),
                        SeededFamilies.entries(),
                        AppliedSuite.entries(),
                        ConstrainedSuite.entries(),
                        FrontSuite.entries(),
                        ScalSuites.entries(),
                        BbobSuites.entries(),
                        RotatedSuites.entries())
                .flatMap(List::stream)
                .forEach(entry -> entries.put(entry.id(), entry));
    }

    @Override
    public List<String> ids() {
        return List.copyOf(entries.keySet());
    }

    @Override
    public Problem problem(String id) {
        return entry(id).definition().apply(Problem.builder().name(id));
    }

    @Override
    public String description(String id) {
        return entry(id).description();
    }

    private Entry entry(String id) {
        Entry entry = entries.get(id);
        if (entry == null) {
            throw new BadInputException("There is no benchmark problem '" + id + "'.");
        }
        return entry;
    }
}
