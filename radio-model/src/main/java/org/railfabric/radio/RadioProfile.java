package org.railfabric.radio;

/**
 * Every setting of the radio. A value that has no meaning, such as a negative time, is refused with an
 * {@link IllegalArgumentException}.
 *
 * @param isIdeal turns off all but {@code loss}, the base latency, interference and a survey
 * @param radios per train, 1 or 2
 * @param loss the chance that any one frame is lost, on top of all other causes
 * @param connectMaxUs the longest that a radio takes to join, or to come back after losing its access point; with
 *     zero it joins at once, and comes back by a plain handover
 */
public record RadioProfile(
        boolean isIdeal,
        double spacingM,
        int radios,
        double loss,
        Signal signal,
        Roaming roaming,
        Bursts bursts,
        Latency latency,
        Propagation propagation,
        long connectMaxUs,
        Load load) {
    static final int MAX_RADIOS = 2;

    public RadioProfile {
        require(spacingM > 0 && Double.isFinite(spacingM), "spacing must be above zero", spacingM);
        require(radios >= 1 && radios <= MAX_RADIOS, "a train has 1 or 2 radios", radios);
        requireShare("loss", loss);
        requireDuration("the longest time to connect", connectMaxUs);
    }

    /** A metro's 2.4 GHz network, with enough signal in hand to lose any one access point. */
    public static RadioProfile wlan() {
        return new RadioProfile(
                false,
                250,
                2,
                0,
                new Signal(16, -90, 1.9, 3, 2.5, 3, 4, 6, 3),
                new Roaming(5, 600_000, 50_000, 150_000, 0.02),
                new Bursts(0.0005, 300_000),
                new Latency(5_000, 2_000, 500, 2_000),
                new Propagation(40, 150, 50),
                0,
                new Load(4_000, 50, 0));
    }

    /** A private 1.8 GHz network, whose delays just meet 98 % within 150 ms. */
    public static RadioProfile lte() {
        return new RadioProfile(
                false,
                1_200,
                2,
                0,
                new Signal(30, -100, 1.9, 3.5, 3, 4, 2, 6, 3),
                new Roaming(4, 400_000, 40_000, 60_000, 0.01),
                new Bursts(0.0002, 200_000),
                new Latency(20_000, 24_000, 200, 8_000),
                new Propagation(37.5, 300, 150),
                500_000,
                new Load(4_000, 200, 0));
    }

    /** A main line's 900 MHz network, whose delays just meet 99 % within 500 ms. */
    public static RadioProfile gsmR() {
        return new RadioProfile(
                false,
                5_000,
                2,
                0,
                new Signal(42, -104, 1.9, 4, 3.5, 4, 0, 6, 3),
                new Roaming(6, 2_000_000, 250_000, 350_000, 0.005),
                new Bursts(0.0005, 500_000),
                new Latency(250_000, 34_000, 0, 20_000),
                new Propagation(31.5, 500, 400),
                8_500_000,
                new Load(1_000, 200, 0));
    }

    /** The same access points, with a radio that is never the cause of anything. */
    public static RadioProfile ideal() {
        RadioProfile wlan = wlan();
        return new RadioProfile(
                true,
                wlan.spacingM,
                wlan.radios,
                0,
                wlan.signal,
                new Roaming(0, 0, 0, 0, 0),
                new Bursts(0, 0),
                new Latency(5_000, 0, 0, 0),
                wlan.propagation,
                0,
                wlan.load);
    }

    /**
     * How strong the signal is, and how hard a radio tries.
     *
     * @param powerDbm transmit power plus antenna gains
     * @param shadowingDb the standard deviation from place to place
     * @param ricianKDb the power of the direct ray over that of the scattered ones
     * @param retries attempts after the first
     */
    public record Signal(
            double powerDbm,
            double noiseDbm,
            double tunnelExponent,
            double curveExponent,
            double openExponent,
            double shadowingDb,
            double trainLossDb,
            double ricianKDb,
            int retries) {
        public Signal {
            require(Double.isFinite(powerDbm), "power must be finite", powerDbm);
            require(Double.isFinite(noiseDbm), "noise must be finite", noiseDbm);
            requireNotNegative("the tunnel exponent", tunnelExponent);
            requireNotNegative("the curve exponent", curveExponent);
            requireNotNegative("the open-air exponent", openExponent);
            requireNotNegative("shadowing", shadowingDb);
            requireNotNegative("the loss behind a train", trainLossDb);
            require(!Double.isNaN(ricianKDb), "the Rician factor must be a number", ricianKDb);
            requireNotNegative("retries", retries);
        }

        double exponentIn(Surroundings surroundings) {
            return switch (surroundings) {
                case TUNNEL -> tunnelExponent;
                case CURVE -> curveExponent;
                case OPEN -> openExponent;
            };
        }
    }

    /**
     * When a radio changes access point, and what that costs.
     *
     * @param failShare the share of attempts that fail and scan again
     */
    public record Roaming(
            double hysteresisDb, long timeToTriggerUs, long minHandoverUs, long maxHandoverUs, double failShare) {
        public Roaming {
            requireNotNegative("hysteresis", hysteresisDb);
            requireDuration("the time to trigger", timeToTriggerUs);
            requireDuration("the shortest handover", minHandoverUs);
            requireDuration("the longest handover", maxHandoverUs);
            requireShare("the share of failed handovers", failShare);
        }
    }

    /**
     * Spells in which a link loses everything. Zero for either value means there are none.
     *
     * @param loss the stationary share of time in the bad state
     * @param meanUs the mean length of a spell
     */
    public record Bursts(double loss, long meanUs) {
        public Bursts {
            requireShare("burst loss", loss);
            requireDuration("the burst length", meanUs);
        }
    }

    /**
     * The parts of a delivered frame's delay.
     *
     * @param tailUs the mean of the random, long-tailed part
     * @param perTrainUs for each other train on the access point
     * @param retryUs for each failed attempt
     */
    public record Latency(long baseUs, long tailUs, long perTrainUs, long retryUs) {
        public Latency {
            requireDuration("latency", baseUs);
            requireDuration("the latency tail", tailUs);
            requireDuration("latency per train", perTrainUs);
            requireDuration("latency per retry", retryUs);
        }
    }

    /**
     * What the band and the height of the antennas decide.
     *
     * @param firstMetreDb the loss of free space at 1 m
     * @param breakpointM how far the loss stays that of free space
     * @param shadowingM between places whose shadowing is independent
     */
    public record Propagation(double firstMetreDb, double breakpointM, double shadowingM) {
        public Propagation {
            requireNotNegative("the loss in the first metre", firstMetreDb);
            require(breakpointM >= Corridor.REFERENCE_M, "the breakpoint must be 10 m or more", breakpointM);
            require(shadowingM > 0, "the shadowing distance must be above zero", shadowingM);
        }
    }

    /**
     * What one access point can carry, in frames of both directions.
     *
     * @param queueFrames how many it can hold, with the one being sent
     * @param backgroundPerS the traffic of users other than trains
     */
    public record Load(int capacityPerS, int queueFrames, int backgroundPerS) {
        public Load {
            require(capacityPerS > 0, "capacity must be above zero", capacityPerS);
            require(queueFrames > 0, "the queue must hold a frame", queueFrames);
            requireNotNegative("background traffic", backgroundPerS);
        }
    }

    private static void requireShare(String name, double value) {
        require(value >= 0 && value <= 1, name + " must be from 0 to 1", value);
    }

    private static void requireNotNegative(String name, double value) {
        require(value >= 0 && Double.isFinite(value), name + " must be zero or more", value);
    }

    private static void requireDuration(String name, long durationUs) {
        require(durationUs >= 0, name + " must be zero or more seconds", (double) durationUs / 1e6);
    }

    private static void require(boolean holds, String rule, double value) {
        if (!holds) {
            throw new IllegalArgumentException("Radio: " + rule + ", but got " + value);
        }
    }
}
