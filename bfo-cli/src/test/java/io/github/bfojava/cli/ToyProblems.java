package io.github.bfojava.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.bfojava.api.Outcome;
import io.github.bfojava.api.Problem;
import io.github.bfojava.api.Sense;
import io.github.bfojava.api.Variable;
import io.github.bfojava.api.spi.ProblemProvider;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;

/** A plug-in for the tests. */
public class ToyProblems implements ProblemProvider {
    /** A jar that names a provider. */
    public static Path jar(Path folder, Class<?> provider) throws IOException {
        Path file = folder.resolve(provider.getSimpleName() + ".jar");
        try (JarOutputStream jar = new JarOutputStream(Files.newOutputStream(file))) {
            jar.putNextEntry(new JarEntry("META-INF/services/" + ProblemProvider.class.getName()));
            jar.write(provider.getName().getBytes(UTF_8));
        }
        return file;
    }

    @Override
    public List<String> ids() {
        return List.of("toy/root");
    }

    @Override
    public Problem problem(String id) {
        return Problem.builder()
                .add(Variable.real("x", 0, 9))
                .add(Variable.integer("n", 1, 3))
                .constraints(1)
                .build(
                        Sense.MINIMIZE,
                        trial -> Outcome.of(Math.sqrt(trial.point().get(0))
                                        + trial.point().get(1))
                                .withConstraints(1 - trial.point().get(0)));
    }

    @Override
    public String description(String id) {
        return "a square\nroot";
    }

    /** A second plug-in. */
    public static final class More extends ToyProblems {
        @Override
        public List<String> ids() {
            return List.of("toy/more");
        }
    }

    /** A plug-in with faults. */
    public static final class Faulty extends ToyProblems {
        @Override
        public List<String> ids() {
            return List.of("faulty/objective", "faulty/provider", "faulty/library");
        }

        @Override
        public Problem problem(String id) {
            double max = id.endsWith("provider") ? misread() : 1;
            return Problem.builder()
                    .add(Variable.real("x", 0, max))
                    .minimize(_ -> id.endsWith("library") ? unlinked() : misread());
        }

        private static double unlinked() {
            throw new NoClassDefFoundError("org/example/Missing");
        }

        private static double misread() {
            return Double.parseDouble("1,5");
        }
    }
}
