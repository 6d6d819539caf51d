package io.github.bfojava.report.internal.view;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;

/** Chromium without a window. */
final class Browser implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofSeconds(60);

    final ChromeDriver driver;

    private Browser(File chromium, File chromedriver) {
        ChromeOptions options = new ChromeOptions()
                .setBinary(chromium)
                .addArguments(
                        "--headless",
                        "--disable-gpu",
                        "--window-size=1300,900",
                        "--disable-quic",
                        "--disable-component-update");
        if (System.getProperty("user.name").equals("root")) {
            options.addArguments("--no-sandbox");
        }
        driver = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(chromedriver)
                        .build(),
                options);
    }

    /** Empty unless chromium and chromedriver are on the PATH. */
    static Optional<Browser> start() {
        return onPath("chromium")
                .flatMap(chromium -> onPath("chromedriver").map(driver -> new Browser(chromium, driver)));
    }

    private static Optional<File> onPath(String name) {
        return Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .map(folder -> new File(folder, name))
                .filter(File::canExecute)
                .findFirst();
    }

    /** Returns when all charts are drawn. */
    void open(Path page) {
        driver.get(page.toUri().toString());
        await(() ->
                !driver.findElements(By.cssSelector("main[aria-busy=false]")).isEmpty());
    }

    WebElement find(String selector) {
        return driver.findElement(By.cssSelector(selector));
    }

    String text(String selector) {
        return find(selector).getText();
    }

    /** Moves the mouse to where the first chart of a view shows two values. */
    Actions pointAt(String view, double x, double y) {
        WebElement chart = find("[data-view=" + view + "] .chart");
        List<?> pixel = (List<?>) driver.executeScript("""
                const [box, x, y] = arguments;
                box.scrollIntoView({block: 'center'});
                const [left, top] = echarts.getInstanceByDom(box).convertToPixel('grid', [x, y]);
                return [left - box.clientWidth / 2, top - box.clientHeight / 2].map(Math.round);
                """, chart, x, y);
        return new Actions(driver)
                .moveToElement(chart, ((Number) pixel.get(0)).intValue(), ((Number) pixel.get(1)).intValue());
    }

    /** What the page has complained of since the last call, such as an exception or a refused request. */
    List<String> complaints() {
        return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
                .map(LogEntry::getMessage)
                .toList();
    }

    void awaitText(String part) {
        await(() -> ((String) driver.executeScript("return document.body.innerText"))
                .replaceAll("\\s+", " ")
                .contains(part));
    }

    private void await(Supplier<Boolean> condition) {
        for (Instant end = Instant.now().plus(PATIENCE); !condition.get(); ) {
            assertThat(Instant.now())
                    .as(() -> "waiting in vain, with " + complaints())
                    .isBefore(end);
            LockSupport.parkNanos(50_000_000);
        }
    }

    @Override
    public void close() {
        driver.quit();
    }
}
