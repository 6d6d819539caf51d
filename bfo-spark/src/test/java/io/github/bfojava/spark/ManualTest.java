package io.github.bfojava.spark;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.bfojava.api.Problem;
import io.github.bfojava.api.Result;
import io.github.bfojava.api.Variable;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;
import org.apache.spark.SparkContext;
import org.apache.spark.api.java.JavaSparkContext;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the one block of the manual that needs Spark, which the other modules lack. */
class ManualTest {
    private static final Pattern EXAMPLE = Pattern.compile("(?s)```java spark\\n(import .*?)\\n\\n(.*?)```");

    @Test
    void theExampleRuns(@TempDir Path folder) throws Exception {
        Matcher block = EXAMPLE.matcher(Files.readString(Path.of("../docs/spark.md")));
        assertThat(block.find()).isTrue();
        Path source = Files.writeString(folder.resolve("Example.java"), """
                import io.github.bfojava.api.Problem;
                %s
                public class Example {
                    public static Result run(org.apache.spark.SparkContext context, Problem problem) {
                        %s
                        return result;
                    }
                }
                """.formatted(block.group(1), block.group(2)));
        String classPath = System.getProperty("java.class.path");
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(null, null, null, "-proc:none", "-cp", classPath, "" + source))
                .isZero();

        Problem problem = Problem.builder().add(Variable.real("x", -5, 5)).minimize(p -> Math.pow(p.get(0) - 1, 2));
        try (JavaSparkContext spark = LocalSpark.start("local[2]");
                URLClassLoader loader =
                        new URLClassLoader(new URL[] {folder.toUri().toURL()})) {
            Result result = (Result) loader.loadClass("Example")
                    .getMethod("run", SparkContext.class, Problem.class)
                    .invoke(null, spark.sc(), problem);
            assertThat(result.value()).isLessThan(1e-9);
        }
    }
}
