package io.github.bfojava.profiles;

import static io.github.bfojava.profiles.ProfileTest.trace;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.xml.sax.InputSource;

class ProfileReportTest {
    private static final String ODD = "<script>&\"";

    private final ProfileReport report = ProfileReport.of(Comparison.builder()
            .add(List.of(trace("../p", ODD, 1, 1, 9, 30, 0), trace("../p", "peer:b", 1, 1, 9, 90, 0)))
            .build());

    @TempDir
    Path folder;

    @Test
    void namesStayTextInThePageAndInPlots() throws Exception {
        report.write(folder.resolve("report.html"));
        assertThat(Files.readString(folder.resolve("report.html")))
                .contains("&lt;script&gt;&amp;&quot;", "<b>30</b>")
                .doesNotContain("<script", "src=", "href=");
        for (Plot plot : report.plots()) {
            assertThat(plot.name()).matches("[a-z0-9][a-z0-9.-]*");
            String text = DocumentBuilderFactory.newInstance()
                    .newDocumentBuilder()
                    .parse(new InputSource(new StringReader(plot.svg())))
                    .getDocumentElement()
                    .getTextContent();
            assertThat(text).contains(ODD);
        }
    }

    @Test
    void aLegendInCapitalsIsNotCutOff() throws Exception {
        CostTable costs = CostTable.builder().cost("p", "MADS-NOMAD-WWW", 1).build();
        ProfileReport.of(costs).plots().get(0).write(folder.resolve("plot.png"));
        BufferedImage image = ImageIO.read(folder.resolve("plot.png").toFile());
        assertThat(image.getRGB(image.getWidth() - 12, 0, 12, image.getHeight(), null, 0, 12))
                .containsOnly(0xffffffff);
    }

    @Test
    void aPngShowsTheCurves() throws Exception {
        report.plots().get(0).write(folder.resolve("plot.png"));
        BufferedImage image = ImageIO.read(folder.resolve("plot.png").toFile());
        int[] pixels = image.getRGB(0, 0, image.getWidth() / 2, image.getHeight(), null, 0, image.getWidth() / 2);
        assertThat(Arrays.stream(pixels).filter(pixel -> pixel == 0xff0072b2).count())
                .isGreaterThan(1000);
    }
}
