package io.github.bfojava.examples.docs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Runs the manual's java, sh and toml blocks, those of a page in order. -Dbfo.page=NAME.md picks one page. */
class ManualTest {
    private static final Path ROOT = Path.of(System.getProperty("bfo.root")).normalize();
    private static final Pattern LINK = Pattern.compile("\\]\\((?!https?:)([^)#\\s]*)(?:#([^)]+))?\\)");

    @TempDir
    static Path folder;

    @TestFactory
    List<DynamicTest> codeOfEachPageRuns() throws IOException {
        List<Path> pages = pages();
        ExecutorService pool = Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors());
        List<DynamicTest> tests = pages.stream()
                .map(page -> {
                    String name = ROOT.relativize(page).toString();
                    return DynamicTest.dynamicTest(name, pool.submit(() -> run(name, Files.readString(page)))::get);
                })
                .toList();
        pool.shutdown();
        return tests;
    }

    @Test
    void linksLeadToFilesAndHeadings() throws IOException {
        for (Path page : pages()) {
            for (Matcher link = LINK.matcher(Files.readString(page)); link.find(); ) {
                Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
                assertThat(target).as("%s in %s", link.group(), page).exists();
                if (link.group(2) != null) {
                    assertThat(anchors(target))
                            .as("%s in %s", link.group(), page)
                            .contains(link.group(2));
                }
            }
        }
    }

    @Test
    void brokenCodeIsNoticed() {
        assertThatThrownBy(() -> run("a.md", "text\n\n```java\nint x = \"\";\n```\n"))
                .hasMessageContaining("a.md, line 3 does not compile");
        assertThatThrownBy(() -> run("b.md", "```text\nx\n```\n- item\n  ```sh\n  false\n  true\n  ```\n"))
                .hasMessageContaining("b.md, line 5 failed");
        assertThatThrownBy(() -> run("c.md", "```toml\n[run]\nbugdet = 1\n```\n"))
                .hasMessageContainingAll("c.md, line 1 failed", "bugdet");
    }

    private static List<Path> pages() throws IOException {
        try (Stream<Path> docs = Files.walk(ROOT.resolve("docs"))) {
            List<Path> pages = Stream.concat(
                            Stream.of(ROOT.resolve("README.md"), ROOT.resolve("benchmarks/README.md")), docs.sorted())
                    .filter(page -> page.toString().endsWith(System.getProperty("bfo.page", ".md")))
                    .toList();
            assertThat(pages).isNotEmpty();
            return pages;
        }
    }

    /** The anchors that GitHub makes of a page's headings. */
    private static List<String> anchors(Path page) throws IOException {
        return Files.readAllLines(page).stream()
                .filter(line -> line.startsWith("#"))
                .map(line -> line.toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\p{L}\\d _-]", "")
                        .strip()
                        .replace(' ', '-'))
                .toList();
    }

    private static List<Block> run(String name, String page) throws IOException, InterruptedException {
        List<Block> blocks = Block.in(page);
        Sandbox sandbox = new Sandbox(ROOT, Files.createTempDirectory(folder, "page"));
        for (Block block : blocks) {
            sandbox.run(name, block);
        }
        return blocks;
    }
}
