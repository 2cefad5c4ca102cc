package org.railfabric.radio;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.railfabric.chance.Dice;

/** One train that starts at the beginning of a corridor and sends a telegram on each of its radios every 400 ms. */
final class Journey {
    static final long CYCLE_US = 200_000;
    static final double TRAIN_LENGTH_M = 120;
    static final double METRES_PER_CYCLE = 4;

    private final Corridor corridor;
    private final Outages outages;
    private final Dice dice = Dice.of(1, "journey");
    private final TrainRadios radios;
    private final Cell[] cells;
    private final long[] fates = new long[Fate.values().length];
    private double frontM = TRAIN_LENGTH_M;
    private long nowUs;
    private long frames;
    private int silentTelegrams;
    private int mostSilentTelegrams;

    Journey(Corridor corridor, Outages outages) {
        this.corridor = corridor;
        this.outages = outages;
        this.radios = new TrainRadios(corridor, dice);
        this.cells = new Cell[corridor.accessPoints()];
        Arrays.setAll(cells, index -> new Cell(corridor, index, dice.about(index)));
    }

    /** Runs at 20 m/s to the last access point. */
    static Journey along(Corridor corridor) {
        Journey journey = new Journey(corridor, Outages.NONE);
        while (!journey.hasArrived()) {
            journey.moveAndSend(METRES_PER_CYCLE);
        }
        return journey;
    }

    boolean hasArrived() {
        return frontM >= corridor.accessPointM(corridor.accessPoints() - 1);
    }

    /** Takes two cycles, and says whether any copy of the telegram arrived. */
    boolean moveAndSend(double metresPerCycle) {
        for (int cycle = 0; cycle < 2; cycle++) {
            nowUs += CYCLE_US;
            frontM += metresPerCycle;
            radios.advance(nowUs, frontM, frontM - TRAIN_LENGTH_M, outages, outages);
        }
        boolean arrived = send(0, frontM, frontM - TRAIN_LENGTH_M);
        if (corridor.model().profile().radios() == 2) {
            arrived |= send(1, frontM - TRAIN_LENGTH_M, frontM);
        }
        silentTelegrams = arrived ? 0 : silentTelegrams + 1;
        mostSilentTelegrams = Math.max(mostSilentTelegrams, silentTelegrams);
        return arrived;
    }

    private boolean send(int radio, double antennaM, double otherEndM) {
        assertThat(outages.isDown(radios.accessPoint(radio), nowUs)).isFalse();
        AirFrame frame = new AirFrame()
                .set(
                        nowUs,
                        0,
                        radio,
                        true,
                        0,
                        antennaM,
                        otherEndM,
                        radios.signalDbm(radio),
                        radios.isHandingOver(radio),
                        dice.bits(frames++));
        Fate fate = cells[radios.accessPoint(radio)].carry(frame);
        fates[fate.ordinal()]++;
        return fate == Fate.DELIVERED;
    }

    double share(Fate fate) {
        return (double) fates[fate.ordinal()] / frames;
    }

    /** The longest time between two telegrams that arrived. */
    long longestSilenceUs() {
        return (mostSilentTelegrams + 1) * 2 * CYCLE_US;
    }

    long handovers() {
        return radios.handovers();
    }
}
