package io.github.bfojava.profiles;

import io.github.bfojava.api.BadInputException;
import io.github.bfojava.files.internal.OutputFiles;
import io.github.bfojava.profiles.internal.chart.Png;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Supplier;

/** A plot of profiles. */
public final class Plot {
    private final String name;
    private final Supplier<String> drawing;

    Plot(String name, Supplier<String> drawing) {
        this.name = name;
        this.drawing = drawing;
    }

    /** A name that is safe for a file, such as {@code cutest-data-1e-5}. */
    public String name() {
        return name;
    }

    /** The plot as SVG. */
    public String svg() {
        return drawing.get();
    }

    /** Writes the plot in the format that the file's name ends in: {@code .svg} or {@code .png}. */
    public void write(Path file) {
        String lower = file.toString().toLowerCase(Locale.ROOT);
        if (lower.endsWith(".svg")) {
            OutputFiles.writeText(file, out -> out.write(svg()));
        } else if (lower.endsWith(".png")) {
            OutputFiles.write(file, out -> Png.write(svg(), out));
        } else {
            throw new BadInputException(file + ": the name of a plot must end in .svg or .png.");
        }
    }
}
