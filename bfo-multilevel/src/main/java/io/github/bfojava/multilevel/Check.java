package io.github.bfojava.multilevel;

/** A search for a better reply of one inner level, at the outer levels' final values. */
public final class Check {
    private final int level;
    private final int samples;
    private final int restarts;

    Check(int level, int samples, int restarts) {
        this.level = level;
        this.samples = samples;
        this.restarts = restarts;
    }

    /** The level, where 1 is the outermost. */
    public int level() {
        return level;
    }

    /** The number of points that were tried across the level's range. */
    public int samples() {
        return samples;
    }

    /** The number of those from which a solver was started. */
    public int restarts() {
        return restarts;
    }

    @Override
    public String toString() {
        return "level " + level + " with " + restarts + (restarts == 1 ? " restart" : " restarts") + " from " + samples
                + (samples == 1 ? " sample" : " samples");
    }
}
