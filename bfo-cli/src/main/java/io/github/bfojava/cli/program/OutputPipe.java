package io.github.bfojava.cli.program;

import com.google.common.base.StandardSystemProperty;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.lang.ProcessBuilder.Redirect;
import java.util.UUID;

/**
 * A process with an output that ends when its last writer closes it. On Unix the JDK closes its own pipe as soon as the
 * process exits, and so loses what a filter or another child has yet to write. A named pipe stays open.
 */
record OutputPipe(Process process, InputStream stream) {
    static OutputPipe start(ProcessBuilder builder) throws IOException, InterruptedException {
        File pipe = new File(StandardSystemProperty.JAVA_IO_TMPDIR.value(), "bfo-output-" + UUID.randomUUID());
        try {
            if (!Launch.ON_WINDOWS && create(pipe)) {
                return startOn(pipe, builder);
            }
            Process process = builder.start();
            return new OutputPipe(process, process.getInputStream());
        } finally {
            if (pipe.exists() && !pipe.delete()) {
                pipe.deleteOnExit();
            }
        }
    }

    @SuppressWarnings("try") // Opening one end would wait for the other, unless somebody holds both.
    private static OutputPipe startOn(File pipe, ProcessBuilder builder) throws IOException {
        try (RandomAccessFile bothEnds = new RandomAccessFile(pipe, "rw")) {
            InputStream stream = new FileInputStream(pipe);
            try {
                return new OutputPipe(builder.redirectOutput(pipe).start(), stream);
            } catch (IOException e) {
                stream.close();
                throw e;
            }
        }
    }

    private static boolean create(File pipe) throws InterruptedException {
        ProcessBuilder mkfifo = new ProcessBuilder("mkfifo", "-m", "600", pipe.getAbsolutePath())
                .redirectOutput(Redirect.DISCARD)
                .redirectError(Redirect.DISCARD);
        try {
            return mkfifo.start().waitFor() == 0;
        } catch (IOException e) {
            return false;
        }
    }
}
