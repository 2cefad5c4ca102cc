package org.railfabric.railway.journal;

import java.util.Arrays;

/** Counts of small whole values, for exact percentiles in memory that does not grow with the number of samples. */
public final class Distribution {
    private long[] counts = new long[0];
    private long size;

    public void add(int value) {
        add(value, 1);
    }

    public void addAll(Distribution other) {
        for (int value = other.counts.length - 1; value >= 0; value--) {
            if (other.counts[value] > 0) {
                add(value, other.counts[value]);
            }
        }
    }

    private void add(int value, long times) {
        if (value >= counts.length) {
            counts = Arrays.copyOf(counts, value + value / 2 + 1);
        }
        counts[value] += times;
        size += times;
    }

    /** The least value that this percentage of the samples does not exceed; zero if there are none. */
    public int percentile(int percent) {
        long rank = (size * percent + 99) / 100;
        long seen = 0;
        for (int value = 0; value < counts.length; value++) {
            seen += counts[value];
            if (seen >= rank) {
                return value;
            }
        }
        return 0;
    }

    public boolean isEmpty() {
        return size == 0;
    }

    public double mean() {
        long sum = 0;
        for (int value = 0; value < counts.length; value++) {
            sum += value * counts[value];
        }
        return size == 0 ? 0 : sum / (double) size;
    }
}
