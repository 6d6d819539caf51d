package io.github.bfojava.training;

import java.util.List;

/**
 * A strategy as a sum over the instances, to be minimized. Each term rises with the cost of its run, so the terms so
 * far show when a trial cannot win, whatever the strategy.
 */
sealed interface Loss {
    /** The term of an instance, by its position; a failure has an infinite cost unless it is charged. */
    double of(int instance, double cost);

    /** The cost beyond which the term either stays the same, or has grown by more than the room since a cost of 0. */
    double limit(int instance, double room);

    /** The figure that users see, from the mean of the terms. */
    double figure(double mean);

    /** The relative improvement from one mean to another. */
    double gain(double before, double after);

    /** Equation 1 of Porcelli and Toint's note on training. The sign is -1 if the costs are negated scores. */
    record Mean(int sign) implements Loss {
        @Override
        public double of(int instance, double cost) {
            return cost;
        }

        @Override
        public double limit(int instance, double room) {
            return room;
        }

        @Override
        public double figure(double mean) {
            return sign * mean;
        }

        @Override
        public double gain(double before, double after) {
            return before == after ? 0 : (before - after) / Math.abs(before);
        }
    }

    /** Equation 3: the area above the data profile. */
    record DataProfile(Settings.Window window, List<Double> scales) implements Loss {
        @Override
        public double of(int instance, double cost) {
            return window.offset(cost / scales.get(instance));
        }

        @Override
        public double limit(int instance, double room) {
            return scales.get(instance) * Math.min(window.to(), window.from() + room);
        }

        @Override
        public double figure(double mean) {
            return window.width() - mean;
        }

        @Override
        public double gain(double before, double after) {
            return before == after ? 0 : (before - after) / figure(before);
        }
    }

    /** Equation 4: the area by which the performance profile lies below that of the start. */
    record PerformanceProfile(Settings.Window window, List<Double> atStart) implements Loss {
        @Override
        public double of(int instance, double cost) {
            return window.offset(ratio(cost, atStart.get(instance)))
                    - window.offset(ratio(atStart.get(instance), cost));
        }

        @Override
        public double limit(int instance, double room) {
            return atStart.get(instance) * window.to();
        }

        /** The start, compared with itself, has the whole window of each instance that it solves. */
        @Override
        public double figure(double mean) {
            return window.width() * atStart.stream().filter(Double::isFinite).count() / atStart.size() - mean;
        }

        @Override
        public double gain(double before, double after) {
            return before == after ? 0 : (before - after) / figure(before);
        }

        private static double ratio(double cost, double other) {
            return Double.isInfinite(cost) ? cost : cost <= other ? 1 : cost / Math.max(0, other);
        }
    }
}
