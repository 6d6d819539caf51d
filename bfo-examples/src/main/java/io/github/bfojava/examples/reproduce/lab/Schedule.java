package io.github.bfojava.examples.reproduce.lab;

import io.github.bfojava.api.BadInputException;
import io.github.bfojava.cli.terminal.ProgressDisplay;
import io.github.bfojava.cli.terminal.Terminal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Runs the jobs of an experiment on all cores, and shows the progress and the time left. */
final class Schedule {
    private static final String UNDER_WAY = ", under way";

    private final Terminal terminal;
    private final Notes notes;
    private final List<Job> waiting = new ArrayList<>();
    private final Set<String> planned = new HashSet<>();
    private Duration cpuNoted = cpu();

    Schedule(Terminal terminal, Notes notes) {
        this.terminal = terminal;
        this.notes = notes;
    }

    Supplier<Figures> plan(String name, double estimate, Function<Job, Figures> work) {
        if (planned.add(name) && notes.find(name).isEmpty()) {
            waiting.add(new Job(name, estimate, work, notes.journalOf(name)));
        }
        return () -> {
            if (notes.find(name).isEmpty()) {
                runWaiting();
            }
            return notes.find(name).orElseThrow().figures();
        };
    }

    /** The CPU time of all the jobs, in whichever sitting they ran. */
    double seconds() {
        return planned.stream()
                .flatMap(name -> Stream.of(name, name + UNDER_WAY))
                .flatMap(name -> notes.find(name).stream())
                .mapToDouble(Notes.Entry::seconds)
                .sum();
    }

    private void runWaiting() {
        List<Job> jobs = List.copyOf(waiting);
        waiting.clear();
        long started = System.nanoTime();
        ExecutorService pool = Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors());
        try (ProgressDisplay display = ProgressDisplay.start(terminal, "jobs", planned.size())) {
            CompletionService<Job> ended = new ExecutorCompletionService<>(pool);
            jobs.forEach(job -> ended.submit(() -> note(job, job.run()), job));
            for (int left = jobs.size(); left > 0; ) {
                Future<Job> next = ended.poll(1, TimeUnit.MINUTES);
                if (next != null) {
                    next.get();
                    left--;
                } else {
                    jobs.stream()
                            .filter(job -> job.secondsLeft() > 0)
                            .findFirst()
                            .ifPresent(this::noteTime);
                }
                display.update(planned.size() - left, () -> timeLeft(jobs, started));
            }
        } catch (ExecutionException e) {
            throw e.getCause() instanceof BadInputException refusal ? refusal : new IllegalStateException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException("The jobs were interrupted.", e);
        } finally {
            pool.shutdownNow();
        }
    }

    /** A job gets the process's CPU time since the last one ended, so the sum is right with any threads. */
    private synchronized void note(Job job, Figures figures) {
        // An interrupted training returns its best so far, which is not what the job is to find.
        if (!Thread.currentThread().isInterrupted()) {
            notes.add(job.name, new Notes.Entry(figures, takeSeconds()));
        }
    }

    /** Keeps the time that a long job has taken so far, which an interruption would lose. */
    private synchronized void noteTime(Job job) {
        String name = job.name + UNDER_WAY;
        double earlier = notes.find(name).map(Notes.Entry::seconds).orElse(0.0);
        notes.add(name, new Notes.Entry(new Figures(), earlier + takeSeconds()));
    }

    private double takeSeconds() {
        Duration before = cpuNoted;
        cpuNoted = cpu();
        return cpuNoted.minus(before).toMillis() / 1e3;
    }

    /** The jobs' estimates, scaled by how long those have taken that are done. */
    private static String timeLeft(List<Job> jobs, long started) {
        double done = jobs.stream().mapToDouble(Job::secondsDone).sum();
        double left = jobs.stream().mapToDouble(Job::secondsLeft).sum();
        return done == 0 || left <= 0
                ? ""
                : "about " + Report.time(left / done * (System.nanoTime() - started) / 1e9) + " left";
    }

    private static Duration cpu() {
        return ProcessHandle.current().info().totalCpuDuration().orElse(Duration.ZERO);
    }
}
