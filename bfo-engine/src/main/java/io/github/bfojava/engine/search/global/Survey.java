package io.github.bfojava.engine.search.global;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A bounded number of sites that stand for all evaluations. Where there are too many, the closest two become one.
 * Distances count less the farther they are from a focus, so the detail is kept where it is needed.
 */
final class Survey {
    /** Sites merge in any case within this share of the reach. */
    private static final double CLOSEST = 0.007;

    private final int capacity;
    private final boolean averaged;
    private final List<Site> sites = new ArrayList<>();

    // For each site: its nearest other, the squared distance to that, and the squared length that it is compared with.
    private final int[] nearest;
    private final double[] gaps;
    private final double[] grains;

    private double[] focus = {};
    private double reach;

    /** If it is averaged, close values count by their mean, and otherwise by the better. */
    Survey(int capacity, boolean averaged) {
        this.capacity = capacity;
        this.averaged = averaged;
        nearest = new int[capacity + 1];
        gaps = new double[capacity + 1];
        grains = new double[capacity + 1];
    }

    List<Site> sites() {
        return sites;
    }

    /** Keeps the detail within a distance of a place. */
    void focusOn(double[] place, double distance) {
        focus = place;
        reach = distance;
        IntStream.range(0, sites.size()).forEach(i -> grains[i] = grainAt(sites.get(i)));
    }

    void add(Site site) {
        sites.add(site);
        link(sites.size() - 1);
        int crowded = 0;
        for (int i = 1; i < sites.size(); i++) {
            crowded = gaps[i] * grains[crowded] < gaps[crowded] * grains[i] ? i : crowded;
        }

        if (sites.size() > capacity || gaps[crowded] < CLOSEST * CLOSEST * grains[crowded]) {
            merge(Math.min(crowded, nearest[crowded]), Math.max(crowded, nearest[crowded]));
        }
    }

    private void merge(int kept, int gone) {
        int last = sites.size() - 1;
        sites.set(kept, sites.get(kept).with(sites.get(gone), averaged));
        sites.set(gone, sites.get(last));
        sites.remove(last);
        for (int i = 0; i < last; i++) {
            if (i == kept || i == gone || nearest[i] == kept || nearest[i] == gone || nearest[i] == last) {
                link(i);
            }
        }
    }

    /** Finds a site's nearest other, and tells those to which it is nearest. */
    private void link(int i) {
        grains[i] = grainAt(sites.get(i));
        gaps[i] = Double.POSITIVE_INFINITY;
        nearest[i] = i;
        for (int j = 0; j < sites.size(); j++) {
            double gap = j == i
                    ? Double.POSITIVE_INFINITY
                    : sites.get(i).squaredDistance(sites.get(j).place());
            if (gap < gaps[i]) {
                gaps[i] = gap;
                nearest[i] = j;
            }
            if (gap < gaps[j]) {
                gaps[j] = gap;
                nearest[j] = i;
            }
        }
    }

    private double grainAt(Site site) {
        return reach * reach + site.squaredDistance(focus);
    }
}
