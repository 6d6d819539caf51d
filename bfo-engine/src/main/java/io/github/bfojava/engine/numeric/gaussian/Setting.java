package io.github.bfojava.engine.numeric.gaussian;

import java.util.List;

/** What a {@link Kernel} learns besides its map. Each is a positive number with a log-normal prior. */
enum Setting {
    /** How fast the bump falls. */
    SHARPNESS(0.9, 0.9),
    /** The variance of a quadratic trend. This and the next three are shares of the bump's. */
    TREND(-2, 2.5),
    /** The variance of a bowl that is round in the map. It has one coefficient, so few points tell it. */
    BOWL(-1, 2.5),
    /** The variance of ripples that no two places share. */
    RIPPLE(-5, 2.5),
    /** The variance of one draw's noise. */
    NOISE(-3, 4),
    /** The c of the warp log(1 + rise / c), over the median rise. */
    SHIFT(0, 1.2);

    static final List<Setting> ALL = List.of(values());

    final double usual;
    final double spread;

    Setting(double usual, double spread) {
        this.usual = usual;
        this.spread = spread;
    }

    /** Its place among a kernel's settings. */
    @SuppressWarnings("EnumOrdinal") // Never stored.
    int index() {
        return ordinal();
    }
}
