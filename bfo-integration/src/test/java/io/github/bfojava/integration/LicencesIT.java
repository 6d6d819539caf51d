package io.github.bfojava.integration;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;

/** Fails when a library joins bfo.jar, or changes its copyright, and config/THIRD-PARTY.txt does not follow. */
class LicencesIT {
    @Test
    void everyBundledLibraryIsCredited() throws IOException {
        try (ZipFile command = new ZipFile("../bfo-cli/target/bfo.jar")) {
            String credits = text(command, "META-INF/THIRD-PARTY.txt");
            List<Path> libraries = librariesIn(command);

            assertThat(text(command, "META-INF/LICENSE")).isEqualTo(Files.readString(Path.of("../LICENSE")));
            assertThat(libraries).isNotEmpty().allSatisfy(library -> {
                // A repository keeps a jar in GROUP/ARTIFACT/VERSION.
                String group =
                        library.getParent().getParent().getParent().toString().replace(File.separatorChar, '.');
                assertThat(credits.split("\\s+")).as(group).anyMatch(word -> group.endsWith("." + word));
                assertThat(copyrights(library)).allMatch(credits::contains);
            });
        }
    }

    private static List<Path> librariesIn(ZipFile command) throws IOException {
        List<Path> libraries = new ArrayList<>();
        for (String entry : System.getProperty("java.class.path").split(File.pathSeparator)) {
            if (entry.endsWith(".jar") && !new File(entry).getName().startsWith("bfo-")) {
                try (ZipFile jar = new ZipFile(entry)) {
                    if (jar.stream()
                            .map(ZipEntry::getName)
                            .anyMatch(name -> name.endsWith(".class") && command.getEntry(name) != null)) {
                        libraries.add(Path.of(entry));
                    }
                }
            }
        }
        return libraries;
    }

    private static List<String> copyrights(Path library) throws IOException {
        try (ZipFile jar = new ZipFile(library.toFile())) {
            return Pattern.compile("Copyright \\(c\\) .*")
                    .matcher(text(jar, "META-INF/LICENSE") + text(jar, "META-INF/LICENSE.txt"))
                    .results()
                    .map(match -> match.group().strip())
                    .toList();
        }
    }

    private static String text(ZipFile jar, String name) throws IOException {
        ZipEntry entry = jar.getEntry(name);
        return entry == null ? "" : new String(jar.getInputStream(entry).readAllBytes(), UTF_8);
    }
}
