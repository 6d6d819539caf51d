package io.github.bfojava.engine.space;

import io.github.bfojava.engine.numeric.Rng;
import java.util.Arrays;

/** Coordinates in which distances mean something: ordered variables in their scales, and each choice in a corner. */
public final class Chart {
    /** A category with more choices has so many coordinates, and a random direction in them for each choice. */
    private static final int MOST_CORNERS = 8;

    private final Space space;
    private final Scales scales;
    private final int[] numeric;
    private final int[] categorical;
    private final int dimension;

    public Chart(Space space, Scales scales) {
        this.space = space;
        this.scales = scales;
        numeric = space.numeric();
        categorical = space.categorical();
        dimension =
                numeric.length + Arrays.stream(categorical).map(this::corners).sum();
    }

    public int dimension() {
        return dimension;
    }

    /** The number of coordinates that are ordered. They come first. */
    public int ordered() {
        return numeric.length;
    }

    public double[] place(double[] x) {
        double[] place = new double[dimension];
        int k = 0;
        for (int i : numeric) {
            place[k++] = x[i] / scales.step(i);
        }
        for (int i : categorical) {
            int choice = (int) (x[i] - space.box().lower(i));
            if (space.box().width(i) < MOST_CORNERS) {
                place[k + choice] = 1;
            } else {
                System.arraycopy(new Rng(choice).direction(MOST_CORNERS), 0, place, k, MOST_CORNERS);
            }
            k += corners(i);
        }
        return place;
    }

    private int corners(int i) {
        return (int) Math.min(space.box().width(i) + 1, MOST_CORNERS);
    }
}
