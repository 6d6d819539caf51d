package io.github.bfojava.cli.serve;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.bfojava.cli.Run;
import io.github.bfojava.engine.Journal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The protocol as a client in any language meets it. The tests of the Python package drive whole runs. */
class ServeTest {
    private static final String OPEN = "{'op':'open','variable':[{'name':'x','min':0,'max':2}]%s}";
    private static final String ASK = "{'op':'ask','study':1}";
    private static final String CLOSE = "{'op':'close','study':1}";

    @TempDir
    Path folder;

    /** The replies, without the greeting. Single quotes stand for double ones. */
    private static List<Run> serve(String... requests) {
        Run run = Run.withInput(String.join("\n", requests).replace('\'', '"'), "serve");
        assertThat(run.status()).isZero();
        assertThat(run.err()).doesNotContain("\tat ");
        return run.out().lines().skip(1).map(line -> new Run(0, line, "")).toList();
    }

    private static String tell(int id, String keys) {
        return "{'op':'tell','study':1,'id':" + id + "," + keys + "}";
    }

    @Test
    void greetsWithItsVersionsAndEndsWithItsInput() {
        Run run = Run.withInput("\uFEFF\r\n\n", "serve");
        assertThat(run.out()).hasLineCount(1).startsWith("{\"bfo\":");
        assertThat(run.json("/protocol")).isEqualTo("1");
        assertThat(Run.withInput("", "serve", "--debug")).isEqualTo(run);
    }

    @Test
    void asksTellsAndGivesTheResult() {
        List<Run> replies = serve(
                OPEN.formatted(",'objective':{'constraints':1},'run':{'budget':3}"),
                ASK,
                tell(1, "'answer':[4,-1],'count':1,'tag':'a'"),
                tell(2, "'answer':[3,1],'count':1"),
                tell(3, "'failed':'no licence','count':1"),
                CLOSE,
                ASK);
        assertThat(replies.get(1).number("/trials/0/point/x")).isEqualTo(1);
        assertThat(replies.get(2).out()).startsWith("{\"tag\":\"a\",\"trials\":[{\"id\":2,");
        assertThat(replies.get(4).out()).isEqualTo("{\"trials\":[],\"ended\":true}");
        assertThat(replies.get(5).number("/value")).isEqualTo(4);
        assertThat(replies.get(5).json("/first_failure/cause")).isEqualTo("no licence");
        assertThat(replies.get(6).json("/error")).contains("No study with the number 1");
    }

    @Test
    void theCaseOfNamesCounts() {
        List<Run> replies = serve(
                "{'op':'open','variable':[{'name':'x'},{'name':'X'}],'objective':{'minimize':'a - A + X'},"
                        + "'known':[{'point':{'x':1,'X':2},'answer':{'a':30,'A':10}}]}",
                "{'op':'progress','study':1}");
        assertThat(replies.get(1).number("/best/value")).isEqualTo(22);
        assertThat(replies.get(1).number("/evaluations")).isZero();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            hello                                                | not valid JSON at column
            [1]                                                  | Expected a JSON object
            {'op':'ask','study':1} {}                            | more follows it
            {}                                                   | needs the key 'op'
            {'op':'aks'}                                         | 'aks' is not one of open, ask
            {'op':'ask','study':1,'cuont':2}                     | cuont: Unknown key. The nearest is 'count'
            {'op':'ask','study':1,'count':-1}                    | count: It cannot be negative
            {'op':'tell','study':1,'id':7,'answer':1}            | Point 7 was never asked for
            {'op':'tell','study':1,'id':1}                       | one of the keys 'answer' and 'failed'
            {'op':'tell','study':1,'id':1,'answer':[1,2]}        | must say how many are objectives
            {'op':'tell','study':1,'id':1,'answer':{'a':1}}      | must say what to minimize
            {'op':'tell','study':1,'id':1,'answer':1,'count':[]} | count: Expected a single value
            {'op':'tell','study':1,'point':{'y':1},'answer':1}   | no variable named 'y'
            {'op':'open','variable':[{'name':'x','min':'low'}]}  | variable[0].min: 'low' is not a number
            {'op':'open','variable':[{'name':'x'}],'level':[]}   | with levels
            """)
    void aBadLineGetsAnErrorAndEndsNothing(String line, String error) {
        List<Run> replies = serve(OPEN.formatted(""), ASK, line, tell(1, "'answer':5"), CLOSE);
        assertThat(replies.get(2).json("/error")).contains(error);
        assertThat(replies.get(2).json("/kind")).isEqualTo("input");
        assertThat(replies.get(4).number("/value")).isEqualTo(5);
    }

    @Property(seed = "23", tries = 100)
    void aDamagedLineGetsOneReplyAndIsNoFault(
            @ForAll @IntRange(max = 110) int at, @ForAll @IntRange(min = ' ', max = '~') int character) {
        StringBuilder line = new StringBuilder(
                OPEN.formatted(",'run':{'budget':3,'seed':4},'known':[{'point':{'x':1},'answer':[2]}]"));
        line.setCharAt(at, (char) character);
        List<Run> replies = serve(line.toString());
        assertThat(replies).hasSize(1);
        assertThat(replies.getFirst().out()).containsAnyOf("{\"study\":1}", "\"kind\":\"input\"");
    }

    @Test
    void theEndOfTheInputLeavesTheJournalWholeAndWritesTheFiles() throws IOException {
        Path journal = folder.resolve("run.jsonl");
        Path history = folder.resolve("run.csv");
        String open = OPEN.formatted(",'run':{'journal':'" + journal + "','history':'" + history + "'}");
        serve(open, ASK, tell(1, "'answer':5,'count':1"), tell(2, "'answer':").substring(0, 30));
        assertThat(Journal.read(journal).count()).isEqualTo(1);
        assertThat(Files.readAllLines(history)).hasSize(2);

        List<Run> replies = serve(
                open,
                "{'op':'outstanding','study':1}",
                open,
                "{'op':'report','study':1,'report':'" + journal + "'}",
                tell(2, "'answer':[null]"),
                CLOSE);
        assertThat(replies.get(1).json("/trials/0/id")).isEqualTo("2");
        assertThat(replies.get(2).json("/error")).contains("run.jsonl");
        assertThat(replies.get(3).json("/error")).contains("run.jsonl");
        assertThat(replies.get(5).number("/failures")).isEqualTo(1);
        assertThat(Journal.read(journal).count()).isEqualTo(2);
    }
}
