package io.github.bfojava.profiles;

import static io.github.bfojava.profiles.ProfileTest.trace;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.bfojava.api.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FilesTest {
    private static final String HEADER = "problem,solver,n,evaluation,value\n";

    @TempDir
    Path folder;

    private Path file(String text) throws IOException {
        return Files.writeString(folder.resolve("in.csv"), text);
    }

    @Property(seed = "1", tries = 60)
    void tracesComeBackAsWritten(
            @ForAll @StringLength(min = 1, max = 6) @Chars({'a', '=', '\'', '"', ',', ';', '-', '1', 'é', '#'})
                    String name,
            @ForAll double value,
            @ForAll boolean packed)
            throws IOException {
        Path file = Files.createTempFile("traces", packed ? ".csv.gz" : ".csv");
        List<Trace> traces = List.of(trace(name, name, 3, 1, value, 1234, value - 1.125), trace("none", name, 1));
        try {
            TraceFiles.write(traces, file);
            assertThat(TraceFiles.read(file)).isEqualTo(traces);
        } finally {
            Files.delete(file);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                HEADER + "p,a,2,1,1234.5\np,a,2,1200,1.125",
                "\uFEFFsep=;\r\nMy runs;;;;\r\n\r\nProblem;SOLVER;N;Evaluation;Value\r\np;a;2;1;1.234,5\r\n;;;;\r\n"
                        + "p;a;2;1.200;1,125\r\n",
                "value\tnote\tn\tevaluation\tsolver\tproblem\n1,125\t\t2\t1200\ta\tp\n1234,5\tx\t2.0\t1\ta\tp\n",
                HEADER + "p, a, 2, 1, \"1,234.5\"\n" + HEADER + "p,a,2,7,nan\np,a,2,8,2e3\np,a,2,\"1,200\",1.125\n"
            })
    void spreadsheetsGiveTheSameTraces(String text) throws IOException {
        assertThat(TraceFiles.read(file(text))).containsExactly(trace("p", "a", 2, 1, 1234.5, 1200, 1.125));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "p,a,2,1,1,5 | line 2: the row has more cells",
                "p,a,2,1 | line 2: the cell 'value' is empty",
                "p,a,2,0,1 | line 2: the evaluation must be a whole number from 1",
                "p,a,2,1,big | line 2: the value 'big' is not a number",
                "p,a,2,1,\"1,234\" | line 2: '1,234' is ambiguous",
                "p,a,2,1,3/p,a,2,1,4 | line 3: line 2 has another value"
            })
    void damagedTracesAreRefusedByLine(String rows, String message) throws IOException {
        Path file = file(HEADER + rows.replace('/', '\n'));
        assertThatThrownBy(() -> TraceFiles.read(file))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "problem,a,b\np,1.5,3\nq,fail,2000\nr,,4",
                ",a,problem,b\n0,1.5,p,3\n1,nan,q,2000\n2,,r,4",
                "Times, in s, of today\n;a;b\np;1,5;3\nq;inf;2.000\nr;;4\n",
                "Times,in s,today\n\nPROBLEM,a,b,\np,1.5,3,\nq,-,\"2,000\",\nr,,4,\n"
            })
    void spreadsheetsGiveTheSameCosts(String text) throws IOException {
        CostTable costs = CostTable.read(file(text));
        assertThat(costs.solvers()).containsExactly("a", "b");
        assertThat(costs.dataProfile("a").steps()).containsExactly(1.5);
        assertThat(costs.dataProfile("b").steps()).containsExactly(3, 4, 2000);
        assertThat(costs.missing("a")).containsExactly("r");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "problem,a,b/p,0,1 | line 2: The cost of 'a' on p must be positive",
                "problem,a,b/p,1,1/p,2,2 | line 3: The cost of 'a' on p is given twice",
                "problem,a,b/p,1,1/Total,1,1 | line 3: the row names no problem",
                "problem,a,a/p,1,1 | line 1: the solver 'a' has two columns",
                "problem;a;b/p;1.234;7 | line 2: '1.234' is ambiguous",
                "p,1,2/q,3,4 | found no header"
            })
    void damagedCostsAreRefusedByLine(String rows, String message) throws IOException {
        Path file = file(rows.replace('/', '\n'));
        assertThatThrownBy(() -> CostTable.read(file))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }
}
