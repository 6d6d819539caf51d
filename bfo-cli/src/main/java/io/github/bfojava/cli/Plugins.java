package io.github.bfojava.cli;

import io.github.bfojava.api.BadInputException;
import io.github.bfojava.api.internal.io.TextFiles;
import io.github.bfojava.api.spi.ProblemProvider;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.jar.JarFile;
import java.util.zip.ZipException;

/** Opens the jars and class folders given with {@code --plugin}. */
final class Plugins {
    private static final String SERVICE_FILE = "META-INF/services/" + ProblemProvider.class.getName();

    private Plugins() {}

    /** One loader for all, so that a plug-in's libraries can be given as further plug-ins. */
    static ClassLoader loader(Collection<Path> plugins) {
        ClassLoader own = Plugins.class.getClassLoader();
        if (plugins.isEmpty()) {
            return own;
        }
        Map<Path, URL> urls = new LinkedHashMap<>();
        boolean provided = false;
        for (Path plugin : plugins) {
            try {
                Path real = plugin.toRealPath();
                provided |= hasProvider(real);
                urls.put(real, real.toUri().toURL());
            } catch (ZipException e) {
                throw new BadInputException(plugin + ": this plug-in is not a jar file.", e);
            } catch (IOException e) {
                throw new BadInputException(plugin + ": cannot read this plug-in: " + TextFiles.reason(e) + ".", e);
            }
        }
        if (!provided) {
            throw new BadInputException(plugins.iterator().next() + ": this plug-in has no problems. It needs a file "
                    + SERVICE_FILE + " that names its provider class.");
        }
        return new URLClassLoader(urls.values().toArray(URL[]::new), own);
    }

    private static boolean hasProvider(Path plugin) throws IOException {
        if (Files.isDirectory(plugin)) {
            return Files.exists(plugin.resolve(SERVICE_FILE));
        }
        try (JarFile jar = new JarFile(plugin.toFile())) {
            return jar.getEntry(SERVICE_FILE) != null;
        }
    }
}
