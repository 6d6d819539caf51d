package io.github.bfojava.examples.docs;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A block of Java or shell code in a page of the manual. One marked "java spark" is left to that module.
 *
 * @param imports those that the page has shown so far, on one line
 */
record Block(int line, boolean isJava, String imports, String code) {
    private static final Pattern FENCE = Pattern.compile("(?ms)^( *)```([\\w ]*?) *\\n(.*?)^\\1``` *$");

    private static final String SMALLEST_STUDY = """
            objective.command = ["python3", "sim.py"]
            variable = [{name = "x"}]
            """;

    static List<Block> in(String page) {
        List<Block> blocks = new ArrayList<>();
        StringBuilder imports = new StringBuilder();
        Matcher fence = FENCE.matcher(page);
        while (fence.find()) {
            String language = fence.group(2);
            if (List.of("java", "sh", "toml").contains(language)) {
                int line = 1 + (int) page.substring(0, fence.start()).lines().count();
                String code = fence.group(3).indent(-fence.group(1).length());
                boolean isJava = language.equals("java");
                if (isJava) {
                    code.lines().filter(Block::isImport).forEach(imports::append);
                }
                blocks.add(new Block(line, isJava, imports.toString(), language.equals("toml") ? solving(code) : code));
            }
        }
        return blocks;
    }

    String className() {
        return "Line" + line;
    }

    /** The statements in a main method, on the lines that they have in the page. */
    String javaSource() {
        String statements = code.lines().map(text -> isImport(text) ? "" : text).collect(joining("\n"));
        return imports + "class " + className()
                + " { public static void main(String[] unused) throws Exception {" + "\n".repeat(line) + statements
                + "\n} }";
    }

    /** Shell code that solves a study, or a part of one, whose program is {@code sim.py}. */
    private static String solving(String study) {
        String rest = study.contains("[objective]") ? "" : SMALLEST_STUDY;
        return "cd \"$(mktemp -d -p .)\"; echo 'print(1)' > sim.py\ncat > study.toml <<'END'\n" + rest + study
                + "END\n../bfo solve study.toml --budget 2";
    }

    private static boolean isImport(String text) {
        return text.startsWith("import ");
    }
}
