package org.railfabric.radio;

import org.railfabric.chance.Dice;

/** The air around one access point, which decides the fate of each frame. Mutable, for one thread at a time. */
public final class Cell {
    /** A Lomax distribution of shape 4 has a mean of a third of its scale. */
    private static final double TAIL_SCALE_PER_MEAN = 3;

    private static final double NO_INTERFERENCE = Double.NEGATIVE_INFINITY;

    private final Corridor corridor;
    private final double accessPointM;
    private final Dice burstDice;
    private final Dice fadingDice;
    private final Dice lossDice;
    private final Dice tailDice;
    private final HeardTrains heardTrains = new HeardTrains();
    private long latencyUs;

    public Cell(Corridor corridor, int accessPoint, Dice dice) {
        this.corridor = corridor;
        this.accessPointM = corridor.accessPointM(accessPoint);
        this.burstDice = dice.about("burst");
        this.fadingDice = dice.about("fading");
        this.lossDice = dice.about("loss");
        this.tailDice = dice.about("latency");
    }

    /** Carries a frame that meets no interference. */
    public Fate carry(AirFrame frame) {
        return carry(frame, NO_INTERFERENCE);
    }

    /**
     * Carries a frame or loses it; of several causes, the first in {@link Fate} is named. Frames come in order of time.
     * Whether the access point is in service is the caller's to check.
     *
     * @param interferenceDbm at the receiver, or {@link Double#NEGATIVE_INFINITY} for none
     */
    public Fate carry(AirFrame frame, double interferenceDbm) {
        RadioModel model = corridor.model();
        RadioProfile profile = model.profile();
        if (profile.isIdeal()) {
            return carryIdeally(frame, interferenceDbm, model);
        }
        if (frame.handingOver()) {
            return Fate.HANDOVER;
        }
        RadioProfile.Signal signal = profile.signal();
        HeardTrain train = heardTrains.hear(frame);
        boolean inBurst = train.stepBurstChain(frame, model.burstChain(), burstDice.uniform(frame.draw()));
        double signalDbm = frame.signalDbm() - (heardTrains.anyShadows(frame, accessPointM) ? signal.trainLossDb() : 0);
        long failedAttempts = failedAttempts(frame, signalDbm - signal.noiseDbm(), model);
        if (failedAttempts > signal.retries()) {
            return Fate.WEAK_SIGNAL;
        }
        if (inBurst) {
            return Fate.BURST;
        }
        if (isUnlucky(frame, profile)) {
            return Fate.RANDOM_LOSS;
        }
        if (interferenceDbm != NO_INTERFERENCE) {
            // The same fades against a higher floor, so interference never saves a frame.
            failedAttempts = failedAttempts(frame, signalDbm - Decibels.sum(signal.noiseDbm(), interferenceDbm), model);
            if (failedAttempts > signal.retries()) {
                return Fate.INTERFERENCE;
            }
        }
        latencyUs = delayUs(frame, profile.latency(), failedAttempts);
        return Fate.DELIVERED;
    }

    /** The delay of the frame just carried. Has a meaning only after {@link Fate#DELIVERED}. */
    public long latencyUs() {
        return latencyUs;
    }

    /** An ideal receiver has no noise of its own, so only the interference counts against the signal. */
    private Fate carryIdeally(AirFrame frame, double interferenceDbm, RadioModel model) {
        RadioProfile profile = model.profile();
        latencyUs = profile.latency().baseUs();
        if (isUnlucky(frame, profile)) {
            return Fate.RANDOM_LOSS;
        }
        boolean jammed = interferenceDbm != NO_INTERFERENCE
                && failedAttempts(frame, frame.signalDbm() - interferenceDbm, model)
                        > profile.signal().retries();
        return jammed ? Fate.INTERFERENCE : Fate.DELIVERED;
    }

    private boolean isUnlucky(AirFrame frame, RadioProfile profile) {
        return lossDice.uniform(frame.draw()) < profile.loss();
    }

    private long failedAttempts(AirFrame frame, double snrDb, RadioModel model) {
        RadioProfile.Signal signal = model.profile().signal();
        double failureChance = model.fading().failureChance(snrDb);
        // One draw serves every attempt: the first n all fail with the nth power of the chance.
        double luck = fadingDice.uniform(frame.draw());
        double allFailChance = failureChance;
        long failed = 0;
        while (luck < allFailChance && failed <= signal.retries()) {
            failed++;
            allFailChance *= failureChance;
        }
        return failed;
    }

    private long delayUs(AirFrame frame, RadioProfile.Latency latency, long failedAttempts) {
        double lomax = 1 / Math.sqrt(Math.sqrt(1 - tailDice.uniform(frame.draw()))) - 1;
        long tailUs = (long) (TAIL_SCALE_PER_MEAN * (double) latency.tailUs() * lomax);
        long queueingUs = latency.perTrainUs() * (heardTrains.count() - 1);
        return latency.baseUs() + tailUs + queueingUs + latency.retryUs() * failedAttempts;
    }
}
