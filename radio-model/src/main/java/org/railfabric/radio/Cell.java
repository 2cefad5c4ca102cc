package org.railfabric.radio;

import org.railfabric.chance.Dice;

/** The air around one access point, which decides the fate of each frame. Mutable, for one thread at a time. */
public final class Cell {
    /** A Lomax distribution of shape 4 has a mean of a third of its scale. */
    private static final double TAIL_SCALE_PER_MEAN = 3;

    private static final double SILENT = Double.NEGATIVE_INFINITY;

    private final Corridor corridor;
    private final int accessPoint;
    private final double accessPointM;
    private final Dice burstDice;
    private final Dice fadingDice;
    private final Dice lossDice;
    private final Dice tailDice;
    private final Dice surveyDice;
    private final Dice loadDice;
    private final CellLoad load = new CellLoad();
    private final HeardTrains heardTrains = new HeardTrains();
    private long latencyUs;

    public Cell(Corridor corridor, int accessPoint, Dice dice) {
        this.corridor = corridor;
        this.accessPoint = accessPoint;
        this.accessPointM = corridor.accessPointM(accessPoint);
        this.burstDice = dice.about("burst");
        this.fadingDice = dice.about("fading");
        this.lossDice = dice.about("loss");
        this.tailDice = dice.about("latency");
        this.surveyDice = dice.about("survey");
        this.loadDice = dice.about("load");
    }

    /** Carries a frame that meets no interference. */
    public Fate carry(AirFrame frame) {
        return carry(frame, SILENT);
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
        boolean isIdeal = profile.isIdeal();
        double signalDbm = frame.signalDbm();
        boolean inBurst = false;
        if (!isIdeal) {
            if (frame.handingOver()) {
                return Fate.HANDOVER;
            }
            load.offer(frame.nowUs(), profile.load());
            inBurst =
                    heardTrains.hear(frame).stepBurstChain(frame, model.burstChain(), burstDice.uniform(frame.draw()));
            signalDbm -= heardTrains.anyShadows(frame, accessPointM)
                    ? profile.signal().trainLossDb()
                    : 0;
        }
        // A measured loss already holds all that noise and bursts do.
        double surveyedLoss = corridor.surveyedLoss(accessPoint, frame.antennaM());
        boolean modelsLoss = Double.isNaN(surveyedLoss) && (!isIdeal || hasSurveyedSignal(frame));
        double noiseDbm = modelsLoss ? profile.signal().noiseDbm() : SILENT;
        long failedAttempts = modelsLoss ? failedAttempts(frame, signalDbm - noiseDbm, model) : 0;
        if (failedAttempts > profile.signal().retries()) {
            return Fate.WEAK_SIGNAL;
        }
        Fate fate = inBurst && modelsLoss ? Fate.BURST : fateByChance(frame, profile.loss(), surveyedLoss);
        if (fate != Fate.DELIVERED) {
            return fate;
        }
        if (interferenceDbm != SILENT) {
            // The same fades against a higher floor, so interference never saves a frame.
            failedAttempts = failedAttempts(frame, signalDbm - Decibels.sum(noiseDbm, interferenceDbm), model);
            if (failedAttempts > profile.signal().retries()) {
                return Fate.INTERFERENCE;
            }
        }
        latencyUs = isIdeal ? profile.latency().baseUs() : delayUs(frame, profile.latency(), failedAttempts);
        return Fate.DELIVERED;
    }

    /** The delay of the frame just carried. Has a meaning only after {@link Fate#DELIVERED}. */
    public long latencyUs() {
        return latencyUs;
    }

    private boolean hasSurveyedSignal(AirFrame frame) {
        return !Double.isNaN(corridor.surveyedSignalDbm(accessPoint, frame.antennaM()));
    }

    private Fate fateByChance(AirFrame frame, double loss, double surveyedLoss) {
        if (happens(loss, lossDice, frame)) {
            return Fate.RANDOM_LOSS;
        }
        if (happens(surveyedLoss, surveyDice, frame)) {
            return Fate.SURVEYED_LOSS;
        }
        return happens(load.fullChance(), loadDice, frame) ? Fate.OVERLOAD : Fate.DELIVERED;
    }

    /** Spares the draw where the chance is zero or NaN, as it nearly always is. */
    private static boolean happens(double chance, Dice dice, AirFrame frame) {
        return chance > 0 && dice.uniform(frame.draw()) < chance;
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
        long queueingUs = load.waitUs() + latency.perTrainUs() * (heardTrains.count() - 1);
        return latency.baseUs() + tailUs + queueingUs + latency.retryUs() * failedAttempts;
    }
}
