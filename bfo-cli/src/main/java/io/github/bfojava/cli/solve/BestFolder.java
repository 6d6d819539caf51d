package io.github.bfojava.cli.solve;

import io.github.bfojava.api.Evaluation;
import io.github.bfojava.api.Point;
import io.github.bfojava.api.Result;
import io.github.bfojava.api.StopReason;
import io.github.bfojava.cli.folder.Keep;
import io.github.bfojava.cli.folder.KeptFolders;
import io.github.bfojava.cli.study.Study;
import io.github.bfojava.engine.Listener;
import io.github.bfojava.engine.Progress;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Tells the kept folders which evaluations are the best: those of the front, or else the nearest to feasible. */
final class BestFolder implements Listener {
    private final KeptFolders folders;

    /** Under noise or with several levels, an evaluation that seems beaten may yet be the answer. */
    private final boolean bestSoFarIsSure;

    private List<Evaluation> best = List.of();

    BestFolder(Study study) {
        folders = study.keptFolders();
        bestSoFarIsSure = !study.problem().isNoisy() && study.levels().isEmpty();
    }

    @Override
    public void evaluated(Progress progress) {
        if (bestSoFarIsSure && folders.keep() == Keep.BEST) {
            List<Evaluation> now = winners(progress.front(), progress.best());
            Set<Point> points = now.stream().map(Evaluation::point).collect(Collectors.toSet());
            Stream.concat(best.stream(), Stream.of(progress.latest()))
                    .filter(each -> !points.contains(each.point()))
                    .forEach(folders::beaten);
            best = now;
        }
    }

    /** The folder of a run's best evaluation, if it is kept. */
    Optional<Path> after(Result result) {
        // A run that was broken off may not have come to the best of its journal.
        if (result.stopReason() != StopReason.INTERRUPTED && result.stopReason() != StopReason.ERROR) {
            folders.won(winners(result.front(), result.best()));
        }
        return result.best().flatMap(folders::of);
    }

    private static List<Evaluation> winners(List<Evaluation> front, Optional<Evaluation> best) {
        return front.isEmpty() ? best.stream().toList() : front;
    }
}
