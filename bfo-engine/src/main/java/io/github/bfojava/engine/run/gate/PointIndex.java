package io.github.bfojava.engine.run.gate;

import io.github.bfojava.api.Point;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds the latest sample of a point in a list, by linear probing. Unlike a hash map, it makes no object for an entry,
 * and reads no sample to miss or to grow, which matters once the history has outgrown the processor's cache.
 */
final class PointIndex {
    private final List<Sample> samples;

    /** A point's hash in the upper half, and its position plus 1 in the lower; 0 if free. */
    private long[] slots = new long[64];

    private int size;

    /** An index of the samples that the list has now. */
    PointIndex(List<Sample> samples) {
        this.samples = samples;
        for (int position = 0; position < samples.size(); position++) {
            add(position);
        }
    }

    /** The number of distinct points. */
    int size() {
        return size;
    }

    @Nullable
    Sample find(Point point) {
        long entry = slots[slotOf(point)];
        return entry == 0 ? null : sampleOf(entry);
    }

    void add(int position) {
        Point point = samples.get(position).evaluation().point();
        int slot = slotOf(point);
        size += slots[slot] == 0 ? 1 : 0;
        slots[slot] = ((long) point.hashCode() << 32) | (position + 1L);
        if (3 * size > 2 * slots.length) {
            grow();
        }
    }

    private int slotOf(Point point) {
        int hash = point.hashCode();
        int slot = home(hash);
        while (slots[slot] != 0 && !(hashOf(slots[slot]) == hash && holds(slots[slot], point))) {
            slot = after(slot);
        }
        return slot;
    }

    private void grow() {
        long[] old = slots;
        slots = new long[2 * old.length];
        for (long entry : old) {
            if (entry != 0) {
                int slot = home(hashOf(entry));
                while (slots[slot] != 0) {
                    slot = after(slot);
                }
                slots[slot] = entry;
            }
        }
    }

    /** From the upper bits, so that growing writes the new table in order. */
    private int home(int hash) {
        return (hash * 0x9E3779B9) >>> Integer.numberOfLeadingZeros(slots.length - 1);
    }

    private int after(int slot) {
        return (slot + 1) & (slots.length - 1);
    }

    private boolean holds(long entry, Point point) {
        return sampleOf(entry).evaluation().point().equals(point);
    }

    private Sample sampleOf(long entry) {
        return samples.get((int) entry - 1);
    }

    private static int hashOf(long entry) {
        return (int) (entry >>> 32);
    }
}
