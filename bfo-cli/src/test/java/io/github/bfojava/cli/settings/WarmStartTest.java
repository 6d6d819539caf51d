package io.github.bfojava.cli.settings;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.bfojava.cli.Run;
import io.github.bfojava.engine.Journal;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WarmStartTest {
    private static final String TRIALS = """
            ,number,value,datetime_start,duration,params_state,params_n,system_attrs_constraints,state
            0,0,3.5,2026-01-02 03:04:05.6,0 days 00:00:01,wet,3.0,"(-0.5, 1e-05)",COMPLETE
            1,1,-9.0,2026-01-02 03:04:06.6,0 days 00:00:01,wet,1.0,"(-0.5, -1.0)",PRUNED
            2,2,,2026-01-02 03:04:07.6,0 days 00:00:01,dry,4.0,,FAIL
            3,3,,2026-01-02 03:04:08.6,0 days 00:00:01,dry,,,FAIL
            4,4,2.25,2026-01-02 03:04:09.6,0 days 00:00:01,dry,2.0,"[np.float64(-2.0), 0]",COMPLETE
            5,5,,2026-01-02 03:04:10.6,,wet,2.0,,RUNNING
            """;

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {",value,", ",value_loss,"})
    void optunasTrialsAreReadByTheirState(String value) throws IOException {
        Path trials = write(TRIALS.replace(",value,", value));
        ask(trials, "--var n:int=1..4 --var state=wet,dry").assertRefused("line 2", "the study has 0");
        ask(trials, "--var n:int=1..4 --constraints 2").assertRefused("no variable for the column 'params_state'");
        assertThat(ask(trials, "--var n:int=1..4 --var state=wet,dry --constraints 2")
                        .err())
                .contains("line 5: the trial has no value for 'n'. 1 row cannot");
        assertThat(known())
                .containsExactly(
                        "n=3, state=wet: 3.5, constraints [-0.5, 1.0E-5]",
                        "n=4, state=dry: no value",
                        "n=2, state=dry: 2.25, constraints [-2.0, 0.0]");
    }

    @Test
    void aPrunedRowIsNoResultWithoutThePrefixEither() throws IOException {
        ask(write("x,value,state\n1,-9,PRUNED\n2,5,COMPLETE"), "--var x=0..3");
        assertThat(known()).containsExactly("x=2.0: 5");
    }

    @ParameterizedTest
    @ValueSource(strings = {"windows-1252", "UTF-8", "UTF-16"})
    void aDroppedChoiceCostsOnlyItsRowInAnyEncoding(String encoding) throws IOException {
        Path sheet = Files.writeString(
                folder.resolve("old.csv"), "matériau;coût\nbéton;1,5\nchêne;0\nbâton;2\n", Charset.forName(encoding));
        assertThat(ask(sheet, "--var matériau=bâton,béton").err()).contains("line 3: 'chêne' is not a choice");
        assertThat(known()).containsExactly("matériau=béton: 1.5", "matériau=bâton: 2");
    }

    @ParameterizedTest
    @ValueSource(strings = {"old.jsonl", "old.csv"})
    void aChangedStudyCarriesItsEvaluationsOver(String name) {
        Path journal = folder.resolve("old.jsonl");
        for (String told : List.of("x=1,wood=oak 7", "x=2,wood=elm 8", "x=3,wood=ash failed")) {
            run("tell --var x=0..3 --var wood=oak,elm,ash --point " + told, "--journal", journal);
        }
        Run.bfo("report", journal, "--history", folder.resolve("old.csv"));
        String changed = "--var wood=ash,oak --var x=0..3 --var e=-1..1";
        run("ask " + changed, "--journal", journal).assertRefused("--warm-start " + journal);

        Path old = folder.resolve(name);
        ask(old, changed).assertRefused("'e'", "give it as its start");
        assertThat(ask(old, changed + ",start=0.5").err()).contains("its start, 0.5", "'elm'");
        assertThat(known()).containsExactly("wood=oak, x=1.0, e=0.5: 7", "wood=ash, x=3.0, e=0.5: failed");
    }

    @Test
    void valuesAreNeverCarriedToAnotherPoint() throws IOException {
        ask(write("x,hieght,value\n1,2,3"), "--var x=0..3 --var height=0..9,start=1")
                .assertRefused("no column 'height'");
        Path journal = folder.resolve("old.jsonl");
        run("tell --var x=0..3 --var y=0..3 --residuals 1 --point x=1,y=1 5", "--journal", journal);
        run("tell --point x=1,y=2 4", "--journal", journal);
        ask(journal, "--var x=0..3 --var y=1 --residuals 2").assertRefused("number of residuals");
        ask(journal, "--var x=0..3").assertRefused("depend on 'y'");
        ask(journal, "--var x=0..3 --var y=1 --constraints 1").assertRefused("number of constraints");
    }

    private Run ask(Path warmStart, String study) {
        return run("ask " + study, "--warm-start", warmStart, "--journal", folder.resolve("new.jsonl"));
    }

    private static Run run(String words, Object... more) {
        List<Object> all = new ArrayList<>(List.of(words.split(" ")));
        all.addAll(List.of(more));
        return Run.bfo(all.toArray());
    }

    private List<String> known() {
        return Journal.read(folder.resolve("new.jsonl")).evaluations().stream()
                .map(each -> each.point() + ": " + each.outcome())
                .toList();
    }

    private Path write(String text) throws IOException {
        return Files.writeString(folder.resolve("old.csv"), text);
    }
}
