package io.github.bfojava.spark.connect;

import io.github.bfojava.api.BadInputException;
import io.github.bfojava.api.internal.io.TextFiles;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.stream.Stream;

/** Prepares plug-ins for Spark, which takes only jars, and only one of each file name. */
final class Jars {
    private Jars() {}

    /** A temporary jar with the content of a jar or of a class folder. */
    static Path copy(Path plugin) {
        try {
            Path jar = Files.createTempFile("bfo-plugin-", ".jar");
            jar.toFile().deleteOnExit();
            if (Files.isDirectory(plugin)) {
                zip(plugin.toRealPath(), jar);
            } else {
                Files.write(jar, Files.readAllBytes(plugin));
            }
            return jar;
        } catch (IOException e) {
            throw new BadInputException(plugin + ": cannot send this plug-in: " + TextFiles.reason(e) + ".", e);
        }
    }

    private static void zip(Path folder, Path jar) throws IOException {
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar));
                Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                out.putNextEntry(new JarEntry(folder.relativize(file).toString().replace(File.separatorChar, '/')));
                Files.copy(file, out);
            }
        }
    }
}
