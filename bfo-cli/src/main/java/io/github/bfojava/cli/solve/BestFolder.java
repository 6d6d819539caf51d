package io.github.bfojava.cli.solve;

import io.github.bfojava.api.Evaluation;
import io.github.bfojava.api.Result;
import io.github.bfojava.api.StopReason;
import io.github.bfojava.cli.folder.KeptFolders;
import io.github.bfojava.cli.study.Study;
import io.github.bfojava.engine.Listener;
import io.github.bfojava.engine.Progress;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;

/** Tells the kept folders which evaluation is the best. */
final class BestFolder implements Listener {
    private final KeptFolders folders;

    /** Under noise or with several levels, an evaluation that seems beaten may yet be the answer. */
    private final boolean bestSoFarIsSure;

    private Optional<Evaluation> best = Optional.empty();

    BestFolder(Study study) {
        folders = study.keptFolders();
        bestSoFarIsSure = !study.problem().isNoisy() && study.levels().isEmpty();
    }

    @Override
    public void evaluated(Progress progress) {
        if (bestSoFarIsSure) {
            Stream.concat(best.stream(), Stream.of(progress.latest()))
                    .filter(each -> progress.best()
                            .filter(now -> now.point().equals(each.point()))
                            .isEmpty())
                    .forEach(folders::beaten);
            best = progress.best();
        }
    }

    /** The folder of a run's best evaluation, if it is kept. */
    Optional<Path> after(Result result) {
        // A run that was broken off may not have come to the best of its journal.
        if (result.stopReason() != StopReason.INTERRUPTED && result.stopReason() != StopReason.ERROR) {
            folders.won(result.best());
        }
        return result.best().flatMap(folders::of);
    }
}
