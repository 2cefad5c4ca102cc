package org.railfabric.railway.journal;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.railfabric.chance.Dice;

/** What entities count for themselves. Everything here adds up to the same in any order. */
public final class Totals {
    /** The plain sums. */
    public enum Count {
        ENERGY_J,
        SENT,
        ACCEPTED,
        BAD_ACCEPTED,
        RADIO_TELEGRAMS,
        RADIO_TELEGRAMS_LOST,
        HANDOVERS,
        ZONE_OUTAGES,
        ZONE_DOWN_US,
        ONBOARD_OUTAGES,
        ONBOARD_DOWN_US
    }

    /** One traction section's whole run. Its peak is what it took from the substation in one cycle. */
    public record Meter(double tractionJ, double regeneratedJ, double reusedJ, double peakW) {}

    private final long[] counts = new long[Count.values().length];
    private final SortedMap<String, Long> rejected = new TreeMap<>();
    private final SortedSet<Integer> faultsFelt = new TreeSet<>();
    private final SortedMap<Integer, Meter> supply = new TreeMap<>();
    private final Distribution latencyMs = new Distribution();
    private final long[] digest = new long[2];
    private double minGapM = Double.POSITIVE_INFINITY;

    public void add(Count count, long amount) {
        counts[count.ordinal()] += amount;
    }

    public long get(Count count) {
        return counts[count.ordinal()];
    }

    public void addRejected(String check, long amount) {
        rejected.merge(check, amount, Long::sum);
    }

    public long rejected(String check) {
        return rejected.getOrDefault(check, 0L);
    }

    /** Notes that the scenario's fault with this index had an effect. */
    public void feel(int fault) {
        faultsFelt.add(fault);
    }

    public boolean felt(int fault) {
        return faultsFelt.contains(fault);
    }

    /** By zone. */
    public SortedMap<Integer, Meter> supply() {
        return supply;
    }

    public Distribution latencyMs() {
        return latencyMs;
    }

    public void noteGap(double gapM) {
        minGapM = Math.min(minGapM, gapM);
    }

    /** Infinite if no train ever had another ahead of it. */
    public double minGapM() {
        return minGapM;
    }

    /** Adds one entity's whole history. A sum, so that neither placement nor finishing order can change it. */
    public void addHistory(int address, long history) {
        for (int lane = 0; lane < digest.length; lane++) {
            digest[lane] += new Dice(history).about(address).bits(lane);
        }
    }

    public String digest() {
        return HexFormat.of().toHexDigits(digest[0]) + HexFormat.of().toHexDigits(digest[1]);
    }

    public void addAll(Totals other) {
        Arrays.setAll(counts, i -> counts[i] + other.counts[i]);
        Arrays.setAll(digest, i -> digest[i] + other.digest[i]);
        other.rejected.forEach(this::addRejected);
        faultsFelt.addAll(other.faultsFelt);
        supply.putAll(other.supply);
        latencyMs.addAll(other.latencyMs);
        noteGap(other.minGapM);
    }
}
