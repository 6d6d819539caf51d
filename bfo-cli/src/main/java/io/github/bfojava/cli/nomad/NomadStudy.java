package io.github.bfojava.cli.nomad;

import com.google.common.math.LongMath;
import io.github.bfojava.api.BlackBox;
import io.github.bfojava.api.Problem;
import io.github.bfojava.api.Sense;
import io.github.bfojava.api.internal.text.Numbers;
import io.github.bfojava.cli.program.Program;
import io.github.bfojava.engine.Optimizer;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.LongStream;

/** What a NOMAD parameter file says, in the terms of a study. */
public final class NomadStudy {
    private static final long NONE = Long.MAX_VALUE;
    private static final int MOST_WORKERS = 4096;
    private static final Pattern MARK =
            Pattern.compile("(?im)^\\h*(DIMENSION|BB_EXE|BB_OUTPUT_TYPE|X0|H_MAX_0)\\h+[^=\\h]");

    private final NomadFile file;
    private final OutputTypes types;
    private final boolean onSurrogate;
    private final long seed;
    private final int blockSize;
    private final ResultFiles resultFiles;
    private final boolean stopIfFeasible;
    private final MadsLimits madsLimits;
    private final List<Executable> executables = new ArrayList<>();
    private final Problem problem;

    /**
     * Reads a parameter file.
     *
     * @param elsewhere the function to use in place of the black box, if that does not run here
     */
    public NomadStudy(Path path, Duration timeout, boolean noisy, Optional<BlackBox> elsewhere) {
        file = new NomadFile(path);
        Problem.Builder builder = Domain.read(file);
        types = OutputTypes.read(file);
        onSurrogate = file.flag("EVAL_SURROGATE_OPTIMIZATION", false);
        seed = file.find("SEED").map(NomadStudy::seed).orElse(0L);
        blockSize = file.find("BB_MAX_BLOCK_SIZE")
                .map(line -> (int) Math.min(line.count(), MOST_WORKERS))
                .orElse(1);
        resultFiles = new ResultFiles(file, seed);
        stopIfFeasible = file.flag("STOP_IF_FEASIBLE", false);
        String keyword = onSurrogate ? "SURROGATE_EXE" : "BB_EXE";
        builder.constraints(types.constraints()).noisy(noisy);
        file.find(keyword).ifPresent(line -> builder.name(String.join(" ", line.values())));
        if (elsewhere.isEmpty()) {
            executables.add(new Executable(file, file.require(keyword), types, timeout));
            file.find("SURROGATE_EXE").filter(_ -> !onSurrogate).ifPresent(line -> {
                executables.add(new Executable(file, line, types, timeout));
                builder.surrogateBlackBox(executables.get(1));
            });
        }
        problem = builder.build(
                Collections.nCopies(types.objectives(), Sense.MINIMIZE), elsewhere.orElseGet(() -> executables.get(0)));
        madsLimits = new MadsLimits(file, problem);
    }

    /** Whether a file is a parameter file and no study file. */
    public static boolean recognizes(Path path) {
        return !path.toString().toLowerCase(Locale.ROOT).endsWith(".toml")
                && MARK.matcher(NomadFile.text(path)).find();
    }

    public Problem problem() {
        return problem;
    }

    public List<Program> programs() {
        return executables.stream().map(Executable::program).toList();
    }

    /** What the user should know about how the file was read. */
    public List<String> warnings() {
        List<String> warnings = file.warnings();
        if (file.limit("LH_EVAL") != NONE) {
            warnings.add("LH_EVAL is taken as a budget: bfo optimizes where NOMAD would only sample.");
        }
        warnings.addAll(madsLimits.warnings());
        return warnings;
    }

    /** Takes one key of {@code [run]}, with the place that gave it. */
    @FunctionalInterface
    public interface RunKeys {
        void put(String key, String value, String place);
    }

    /** Hands on the keys of {@code [run]} that the file sets. */
    public void putRunKeys(RunKeys keys) {
        if (budget() != NONE) {
            keys.put("budget", Long.toString(budget()), "");
        }
        madsLimits.tolerance().ifPresent(step -> keys.put("tolerance", Numbers.format(step), ""));
        // Restarts would go past a least step, or spend a budget that only stands for iterations.
        if (madsLimits.tolerance().isPresent() || (budget() != NONE && budget() == madsLimits.budget())) {
            keys.put("restarts", "0", "");
        }
        keys.put("seed", Long.toString(seed), "");
        file.find("MAX_TIME")
                .filter(line -> line.count() != NONE)
                .ifPresent(line -> keys.put("time", Long.toString(line.count()), line.place()));
        file.find("F_TARGET").ifPresent(line -> keys.put("target", line.word(), line.place()));
        long threads = file.find("NB_THREADS_PARALLEL_EVAL")
                .or(() -> file.find("NB_THREADS_OPENMP"))
                .map(line -> line.word().equals("-1") ? Runtime.getRuntime().availableProcessors() : line.count())
                .orElse(1L);
        keys.put("workers", Long.toString(Math.min(Math.min(threads, MOST_WORKERS) * blockSize, MOST_WORKERS)), "");
    }

    /**
     * Adds what no key of {@code [run]} can say: blocks, result files and NOMAD's own stopping rules.
     *
     * @param budget that of the run, which may be the user's in place of the file's; 0 for none
     */
    public void prepare(Optimizer.Builder optimizer, long budget) {
        Executable blackBox = executables.getFirst();
        if (blockSize > 1) {
            optimizer.evaluator(new BlockEvaluator(blackBox, blockSize));
        }
        boolean counts = types.hasCount() && (budget == 0 || budget == budget());
        optimizer.listener(
                new NomadListener(blackBox, types, resultFiles, counts ? mostCounted() : NONE, stopIfFeasible));
    }

    /** The tightest limit on the number of evaluations. */
    private long budget() {
        return LongStream.of(
                        types.hasCount() ? NONE : mostCounted(),
                        file.limit("MAX_EVAL"),
                        file.limit("LH_EVAL"),
                        madsLimits.budget(),
                        LongMath.saturatedMultiply(file.limit("MAX_BLOCK_EVAL"), blockSize))
                .min()
                .orElseThrow();
    }

    private long mostCounted() {
        return file.limit(onSurrogate ? "MAX_SURROGATE_EVAL_OPTIMIZATION" : "MAX_BB_EVAL");
    }

    private static long seed(Line line) {
        return switch (line.word()) {
            case "-1" -> ProcessHandle.current().pid();
            case "0" -> 0;
            default -> line.count();
        };
    }
}
