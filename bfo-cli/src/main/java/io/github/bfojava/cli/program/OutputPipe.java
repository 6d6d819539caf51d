package io.github.bfojava.cli.program;

import com.google.common.base.StandardSystemProperty;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.lang.ProcessBuilder.Redirect;
import java.util.Queue;
import java.util.UUID;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/**
 * A process with an output that ends when its last writer closes it. On Unix the JDK closes its own pipe as soon as the
 * process exits, and so loses what a filter or another child has yet to write. A named pipe stays open.
 */
record OutputPipe(Process process, InputStream stream) {
    /** Pipes that were read to their end, so nobody writes to them. Making one costs as much as a quick program. */
    private static final Queue<File> SPARE = new ConcurrentLinkedQueue<>();

    /** The stream must be closed only at its end. */
    static OutputPipe start(ProcessBuilder builder) throws IOException, InterruptedException {
        File pipe = Launch.ON_WINDOWS ? null : spareOrNew();
        if (pipe != null) {
            return startOn(pipe, builder);
        }
        Process process = Launch.start(builder);
        return new OutputPipe(process, process.getInputStream());
    }

    static void deleteSpare() {
        for (File pipe = SPARE.poll(); pipe != null; pipe = SPARE.poll()) {
            if (!pipe.delete()) {
                pipe.deleteOnExit();
            }
        }
    }

    @SuppressWarnings("try") // Opening one end would wait for the other, unless somebody holds both.
    private static OutputPipe startOn(File pipe, ProcessBuilder builder) throws IOException, InterruptedException {
        try (RandomAccessFile bothEnds = new RandomAccessFile(pipe, "rw")) {
            InputStream stream = new FileInputStream(pipe) {
                private final AtomicBoolean open = new AtomicBoolean(true);

                @Override
                public void close() throws IOException {
                    super.close();
                    if (open.getAndSet(false)) {
                        SPARE.add(pipe);
                    }
                }
            };
            try {
                return new OutputPipe(Launch.start(builder.redirectOutput(pipe)), stream);
            } catch (IOException | InterruptedException e) {
                stream.close();
                throw e;
            }
        }
    }

    private static @Nullable File spareOrNew() throws InterruptedException {
        File spare = SPARE.poll();
        // During a long run, the system may tidy its temporary folder.
        if (spare != null && spare.exists()) {
            return spare;
        }
        File pipe = new File(StandardSystemProperty.JAVA_IO_TMPDIR.value(), "bfo-output-" + UUID.randomUUID());
        pipe.deleteOnExit();
        ProcessBuilder mkfifo = new ProcessBuilder("mkfifo", "-m", "600", pipe.getAbsolutePath())
                .redirectOutput(Redirect.DISCARD)
                .redirectError(Redirect.DISCARD);
        try {
            return mkfifo.start().waitFor() == 0 ? pipe : null;
        } catch (IOException _) {
            return null;
        }
    }
}
