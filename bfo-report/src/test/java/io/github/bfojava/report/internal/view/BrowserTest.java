package io.github.bfojava.report.internal.view;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.github.bfojava.api.Evaluation;
import io.github.bfojava.api.Outcome;
import io.github.bfojava.api.Point;
import io.github.bfojava.api.Problem;
import io.github.bfojava.api.Sense;
import io.github.bfojava.api.Trial;
import io.github.bfojava.api.Variable;
import io.github.bfojava.report.internal.explain.Explanation;
import io.github.bfojava.report.internal.explain.Run;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;

/** Uses the page as a reader does. */
class BrowserTest {
    private static final String MARKUP = "</script><img src=x onerror=alert(1)>";
    private static final Problem PROBLEM = Problem.builder()
            .add(Variable.real(MARKUP, 0, 100))
            .add(Variable.categorical("material", "aluminium alloy", "stainless steel", "carbon fibre", "<b>oak</b>"))
            .minimize(point -> Math.abs(point.get(0) - 7) + 10 * point.get(1));

    private static Browser browser;

    @TempDir
    Path folder;

    @BeforeAll
    static void start() {
        browser = Browser.start().orElse(null);
    }

    @BeforeEach
    void needBrowser() {
        assumeTrue(browser != null, "chromium and chromedriver are not installed");
    }

    @AfterEach
    void nothingWentWrong() {
        if (browser != null) {
            assertThat(browser.complaints()).isEmpty();
        }
    }

    @AfterAll
    static void end() {
        if (browser != null) {
            browser.close();
        }
    }

    private static List<Evaluation> history(int count) {
        return IntStream.rangeClosed(1, count)
                .mapToObj(k -> {
                    Point point = PROBLEM.point(k % 100, k % 4);
                    return Evaluation.of(k, point, k == 5 ? Outcome.failed(MARKUP) : PROBLEM.evaluate(point));
                })
                .toList();
    }

    private static Run ended(Problem problem, List<Evaluation> history) {
        Run run = Run.soFar(problem, history);
        return run.endedWith(run.result());
    }

    private Path write(Run run, Timeline timeline) {
        Path file = folder.resolve("run #1.html");
        RunPage.of(new Summary(run, Explanation.of(run)), timeline).write(file);
        return file;
    }

    private void sortBy(String column) {
        browser.driver
                .findElement(By.xpath("//th/button[text()='" + column + "']"))
                .click();
    }

    private String firstRow() {
        return browser.text("[data-view=table] tbody tr");
    }

    @Test
    void dotsShowTheirEvaluationsTheTableSortsAndTextStaysText() {
        browser.open(write(ended(PROBLEM, history(30)), new Timeline()));

        browser.pointAt("convergence", 11, 34).perform();
        browser.awaitText("evaluation 11 status succeeded value 34 " + MARKUP + " 11 material <b>oak</b>");
        sortBy("value");
        assertThat(firstRow()).isEqualTo("8 best 1 8 aluminium alloy");
        sortBy("value");
        assertThat(firstRow()).isEqualTo("27 succeeded 50 27 <b>oak</b>");
        assertThat(browser.driver.findElements(By.cssSelector("img, td b b"))).isEmpty();
        assertThat(drawnText("[data-view=variables] .chart:last-child"))
                .contains("aluminium a…", "stainless s…", "carbon fibre", "<b>oak</b>");
        assertThat(drawnText("[data-view=parallel] .chart")).contains("material", "value");
    }

    private List<Object> drawnText(String chart) {
        return List.copyOf((List<?>) browser.driver.executeScript("""
                const drawn = echarts.getInstanceByDom(arguments[0]).getZr().storage.getDisplayList(true);
                return drawn.map(each => each.style.text).filter(Boolean);
                """, browser.find(chart)));
    }

    @Test
    void anOpenPageFollowsItsFileAndKeepsWhatTheReaderChose() {
        Timeline timeline = new Timeline();
        timeline.started(Trial.of(1, PROBLEM.point(42.5, 2)));
        browser.open(write(Run.soFar(PROBLEM, history(3)), timeline));
        browser.awaitText("42.5, material=carbon fibre");
        assertThat(drawnText("[data-view=timeline] .chart")).contains("worker", "running");
        sortBy("value");

        write(ended(PROBLEM, history(20)), new Timeline());

        browser.awaitText("20 evaluations");
        assertThat(firstRow()).startsWith("8 best");
        assertThat(browser.text("main")).doesNotContain("42.5");
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 6})
    void aReaderPicksAPointOfTheFront(int objectives) {
        Problem problem = Problem.builder()
                .add(Variable.integer("n", 100, 200))
                .build(
                        Collections.nCopies(objectives, Sense.MINIMIZE),
                        trial -> Outcome.ofObjectives(IntStream.range(0, objectives)
                                .mapToDouble(k -> (k % 2 == 0 ? 1 : -1) * (double) trial.number())
                                .toArray()));
        List<Evaluation> history = IntStream.rangeClosed(1, 9)
                .mapToObj(k -> Trial.of(k, problem.point(100 + k)))
                .map(trial -> Evaluation.of(trial.number(), trial.point(), problem.evaluate(trial)))
                .toList();
        browser.open(write(ended(problem, history), new Timeline()));
        assertThat(browser.text(".pick")).contains("balanced", "n 105");

        browser.pointAt("front", 8, -8).click().perform();
        assertThat(browser.text(".pick")).contains("value2 -8", "n 108");
        browser.find(".pick input").sendKeys(Keys.ARROW_LEFT);
        assertThat(browser.text(".pick")).contains("n 107");
    }

    @Test
    void fiftyThousandEvaluationsAreAllThereButFewAreDrawn() {
        browser.open(write(ended(PROBLEM, history(50_000)), new Timeline()));

        sortBy("evaluation");

        String countShapes =
                "return Math.max(...charts.drawn.map(each => each.chart.getZr().storage.getDisplayList().length))";
        assertThat(firstRow()).startsWith("50000 succeeded");
        assertThat(browser.driver.findElements(By.tagName("tr"))).hasSizeLessThan(50);
        assertThat((Long) browser.driver.executeScript(countShapes)).isBetween(100L, 8000L);
    }

    @Test
    void residualsAndExtremeValuesAreDrawn() {
        List<Evaluation> fit = List.of(Evaluation.of(1, PROBLEM.point(1, 0), Outcome.ofResiduals(0.5, -0.25, 2)));
        browser.open(write(ended(PROBLEM, fit), new Timeline()));
        browser.pointAt("residuals", 2, -0.25).perform();
        browser.awaitText("residual 2 -0.25");

        List<Evaluation> extremes = IntStream.range(0, 3)
                .mapToObj(k -> Evaluation.of(k + 1, PROBLEM.point(k, 0), Outcome.of((1 - k) * Double.MAX_VALUE)))
                .toList();
        browser.open(write(ended(PROBLEM, extremes), new Timeline()));
        assertThat(drawnText("[data-view=convergence] .chart")).contains("0").doesNotContain("NaN");
    }
}
