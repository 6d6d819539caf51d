package io.github.bfojava.examples.racing;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Splitter;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;

/** Runs irace in R. Its target runner asks this program for each cost, so both tuners run the very same code. */
final class Irace {
    private Irace() {}

    /** The best setting. Rscript, with the package irace, must be on the PATH. */
    static Setting tune(Scenario scenario, int runs, int seed) throws IOException {
        Process r = new ProcessBuilder(
                        "Rscript",
                        Scenario.file("irace.R").toString(),
                        scenario.parameters().toString(),
                        scenario.start().toString(),
                        scenario.test,
                        Integer.toString(Scenario.INSTANCES),
                        Integer.toString(runs),
                        Integer.toString(seed))
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        try (BufferedReader questions = r.inputReader(UTF_8);
                PrintWriter answers = new PrintWriter(r.outputWriter(UTF_8), true)) {
            for (String line = questions.readLine(); line != null; line = questions.readLine()) {
                List<String> words = Splitter.on(' ').splitToList(line);
                if (words.get(0).equals("best")) {
                    return setting(words.get(1));
                }
                if (words.get(0).equals("run")) {
                    answers.println(scenario.cost(
                            setting(words.get(1)), Integer.parseInt(words.get(2)), Long.parseLong(words.get(3))));
                }
            }
            throw new IOException("irace ended without a result.");
        } finally {
            r.destroy();
        }
    }

    private static Setting setting(String pairs) {
        return new Setting(Splitter.on(',').withKeyValueSeparator('=').split(pairs));
    }
}
