package io.github.bfojava.profiles.internal.chart;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.github.weisj.jsvg.SVGDocument;
import com.github.weisj.jsvg.parser.LoaderContext;
import com.github.weisj.jsvg.parser.SVGLoader;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Objects;
import javax.imageio.ImageIO;

/** Turns a drawing into pixels. Unlike SVG, this needs a font on the machine. */
public final class Png {
    /** About 300 dots per inch at the size of the SVG. */
    private static final int SCALE = 3;

    private Png() {}

    public static void write(String svg, OutputStream out) throws IOException {
        BufferedImage image;
        try {
            image = render(svg);
        } catch (LinkageError | InternalError | RuntimeException e) {
            // Which of these a JVM without fonts throws depends on its release.
            throw new IOException(
                    "Java cannot draw here; install fontconfig and a font, or ask for SVG (" + e + ")", e);
        }
        ImageIO.write(image, "png", out);
    }

    private static BufferedImage render(String svg) {
        SVGDocument document = Objects.requireNonNull(new SVGLoader()
                .load(new ByteArrayInputStream(svg.getBytes(UTF_8)), null, LoaderContext.createDefault()));
        BufferedImage image = new BufferedImage(
                SCALE * (int) document.size().width, SCALE * (int) document.size().height, BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        graphics.scale(SCALE, SCALE);
        document.render(null, graphics);
        graphics.dispose();
        return image;
    }
}
