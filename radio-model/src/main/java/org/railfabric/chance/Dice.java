package org.railfabric.chance;

/**
 * Random draws that are a pure function of the seed, who draws, for what, and a counter. Nothing is shared and nothing
 * is used up, so one entity's draws never disturb another's.
 */
public record Dice(long key) {
    private static final long GOLDEN_GAMMA = 0x9E3779B97F4A7C15L;

    public static Dice of(long seed, String who) {
        return new Dice(mix(seed + GOLDEN_GAMMA)).about(who);
    }

    /** Independent dice for one purpose. Walks the text, so keep the result. */
    public Dice about(String purpose) {
        Dice dice = about(purpose.length());
        for (int i = 0; i < purpose.length(); i++) {
            dice = dice.about(purpose.charAt(i));
        }
        return dice;
    }

    /** Independent dice for one numbered thing. */
    public Dice about(long number) {
        return new Dice(mix(bits(number) + GOLDEN_GAMMA));
    }

    public long bits(long counter) {
        return mix(key + (counter + 1) * GOLDEN_GAMMA);
    }

    /** Uniform in [0, 1). */
    public double uniform(long counter) {
        return (bits(counter) >>> 11) * 0x1.0p-53;
    }

    /** Uniform in [low, high). */
    public double between(double low, double high, long counter) {
        return low + (high - low) * uniform(counter);
    }

    /** The finaliser of SplitMix64: every input bit reaches every output bit. */
    public static long mix(long value) {
        long mixed = (value ^ (value >>> 30)) * 0xBF58476D1CE4E5B9L;
        mixed = (mixed ^ (mixed >>> 27)) * 0x94D049BB133111EBL;
        return mixed ^ (mixed >>> 31);
    }
}
