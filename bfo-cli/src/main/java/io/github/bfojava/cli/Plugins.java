package io.github.bfojava.cli;

import io.github.bfojava.api.BadInputException;
import io.github.bfojava.api.internal.io.TextFiles;
import io.github.bfojava.api.internal.origin.ProviderFiles;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.jar.JarFile;
import java.util.zip.ZipException;

/** Opens the jars and class folders given with {@code --plugin}. */
final class Plugins {
    private Plugins() {}

    /** One loader for all, so that a plug-in's libraries can be given as further plug-ins. */
    static ClassLoader loader(Collection<Path> plugins) {
        ClassLoader own = Plugins.class.getClassLoader();
        if (plugins.isEmpty()) {
            return own;
        }
        Map<Path, URL> urls = new LinkedHashMap<>();
        Map<String, Path> providers = new HashMap<>();
        for (Path plugin : plugins) {
            try {
                Path real = plugin.toRealPath();
                if (urls.put(real, real.toUri().toURL()) == null) {
                    providersOf(real).forEach(provider -> claim(providers, provider, plugin));
                }
            } catch (ZipException e) {
                throw new BadInputException(plugin + ": this plug-in is not a jar file.", e);
            } catch (IOException e) {
                throw new BadInputException(plugin + ": cannot read this plug-in: " + TextFiles.reason(e) + ".", e);
            }
        }
        if (providers.isEmpty()) {
            throw new BadInputException(plugins.iterator().next() + ": this plug-in has no problems. It needs a file "
                    + ProviderFiles.NAME + " that names its provider class.");
        }
        return new URLClassLoader(urls.values().toArray(URL[]::new), own);
    }

    /** Of two classes with one name, a loader would silently take the first. */
    private static void claim(Map<String, Path> providers, String provider, Path plugin) {
        Path earlier = providers.putIfAbsent(provider, plugin);
        if (earlier != null) {
            throw new BadInputException("The provider class " + provider + " is in both " + earlier + " and " + plugin
                    + ". Leave one out, or rename its class.");
        }
    }

    private static List<String> providersOf(Path plugin) throws IOException {
        if (!Files.isDirectory(plugin)) {
            // A loader passes over a file that is no jar, whereas this throws.
            new JarFile(plugin.toFile()).close();
        }
        try (URLClassLoader alone = new URLClassLoader(new URL[] {plugin.toUri().toURL()}, null)) {
            return ProviderFiles.read(alone).stream()
                    .map(ProviderFiles.Entry::provider)
                    .distinct()
                    .toList();
        }
    }
}
