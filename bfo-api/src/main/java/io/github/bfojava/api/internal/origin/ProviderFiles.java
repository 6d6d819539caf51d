package io.github.bfojava.api.internal.origin;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLConnection;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Reads the service files of problem providers, because a service loader does not tell which jar is at fault. */
public final class ProviderFiles {
    /** The path of the file in a jar. */
    public static final String NAME = "META-INF/services/io.github.bfojava.api.spi.ProblemProvider";

    /** A provider class, and the jar or folder that names it. */
    public record Entry(String provider, String place) {}

    private ProviderFiles() {}

    /** The entries of all files that a loader sees, in its order. */
    public static List<Entry> read(ClassLoader loader) throws IOException {
        List<Entry> entries = new ArrayList<>();
        for (URL file : Collections.list(loader.getResources(NAME))) {
            URLConnection connection = file.openConnection();
            connection.setUseCaches(false);
            try (InputStream in = connection.getInputStream()) {
                new String(in.readAllBytes(), StandardCharsets.UTF_8)
                        .lines()
                        .map(line -> line.replaceFirst("#.*", "").trim())
                        .filter(line -> !line.isEmpty())
                        .distinct()
                        .forEach(provider -> entries.add(new Entry(provider, place(file))));
            }
        }
        return entries;
    }

    /** The path of a jar or folder as users write it, from its address or that of its service file. */
    public static String place(URL url) {
        String path = url.getPath().replaceFirst("^file:", "").replaceFirst("!?/" + NAME + "$", "");
        try {
            return URLDecoder.decode(path.replace("+", "%2B"), StandardCharsets.UTF_8);
        } catch (IllegalArgumentException _) {
            return path;
        }
    }
}
