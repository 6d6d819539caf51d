package io.github.bfojava.engine.numeric.gaussian;

/** The scale log(1 + (value − least) / shift), on which high values matter little and no offset or unit matters. */
public record Warp(double least, double shift) {
    /** A value on this scale. One too far below the least is negative infinity. */
    public double of(double value) {
        return StrictMath.log1p(Math.max(-1, (value - least) / shift));
    }

    /** The value for a height on this scale. */
    public double inverse(double height) {
        return least + shift * StrictMath.expm1(height);
    }
}
