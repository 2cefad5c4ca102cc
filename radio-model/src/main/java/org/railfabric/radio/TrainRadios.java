package org.railfabric.radio;

import org.railfabric.chance.Dice;

/**
 * The radios of one train, which take turns to roam so that one is always free to carry frames. Mutable, for one thread
 * at a time.
 */
public final class TrainRadios {
    private static final long NOT_STARTED = Long.MIN_VALUE;

    private final Radio[] radios;
    private double latestAntenna0M;
    private double latestAntenna1M;
    private long advancedToUs = NOT_STARTED;

    /** Both radios start in this corridor. */
    public TrainRadios(Corridor corridor, Dice dice) {
        this.radios = new Radio[corridor.model().profile().radios()];
        for (int radio = 0; radio < radios.length; radio++) {
            radios[radio] = new Radio(corridor, dice.about("roaming").about(radio));
        }
    }

    /** The antenna has passed into another corridor. At the next advance its radio hands over, as it has lost the old one. */
    public void moveTo(int radio, Corridor corridor) {
        radios[radio].moveTo(corridor);
    }

    /**
     * Until {@link #unhinder}, each handover attempt that this radio begins takes exactly {@code takesUs}, and that
     * share of them fails. Holds from the next advance. An ideal radio has no handovers to hinder.
     */
    public void hinder(int radio, long takesUs, double failShare) {
        if (takesUs < 0) {
            throw new IllegalArgumentException("A handover cannot take " + takesUs + " microseconds");
        }
        radios[radio].hinder(takesUs, failShare);
    }

    /** The attempt under way runs to its end; any further one is normal. */
    public void unhinder(int radio) {
        radios[radio].unhinder();
    }

    /**
     * Plays out the time since the last call; the other methods then describe the instant {@code nowUs}. The first call
     * associates, at once unless the profile takes time to connect. With one radio, {@code antenna1M} is ignored.
     *
     * @param outages0 of the first radio's corridor
     */
    public void advance(long nowUs, double antenna0M, double antenna1M, Outages outages0, Outages outages1) {
        RadioProfile profile = radios[0].profile();
        boolean roams = !profile.isIdeal() && advancedToUs != NOT_STARTED;
        for (int index = 0; index < radios.length; index++) {
            Radio radio = radios[index];
            double antennaM = index == 0 ? antenna0M : antenna1M;
            Outages outages = index == 0 ? outages0 : outages1;
            if (roams) {
                radio.scan(antennaM, outages, nowUs);
                radio.keepConnected(profile.roaming(), advancedToUs, nowUs);
            } else if (profile.isIdeal()) {
                radio.joinNearest(antennaM, outages, nowUs);
            } else {
                radio.associate(antennaM, outages, nowUs);
            }
        }
        if (roams) {
            roamInTurn(profile.roaming(), nowUs);
        }
        latestAntenna0M = antenna0M;
        latestAntenna1M = antenna1M;
        advancedToUs = nowUs;
    }

    private void roamInTurn(RadioProfile.Roaming roaming, long nowUs) {
        // The radio that roamed longer ago chooses first, so that neither can starve the other.
        int last = radios.length - 1;
        int first = radios[last].handoverEndUs() < radios[0].handoverEndUs() ? last : 0;
        radios[first].roamIfWorthwhile(roaming, allFreeFromUs(), nowUs);
        if (last > 0) {
            radios[last - first].roamIfWorthwhile(roaming, allFreeFromUs(), nowUs);
        }
    }

    private long allFreeFromUs() {
        return Math.max(advancedToUs, Math.max(radios[0].handoverEndUs(), radios[radios.length - 1].handoverEndUs()));
    }

    /** Always a valid index: the target during a handover, and a dead access point only if all are dead. */
    public int accessPoint(int radio) {
        return radios[radio].accessPoint();
    }

    /** The mean signal of the radio's access point, or -200 dBm if that is down. */
    public double signalDbm(int radio) {
        return radios[radio].signalDbm(radio == 0 ? latestAntenna0M : latestAntenna1M);
    }

    /** Also true while the radio is connecting. */
    public boolean isHandingOver(int radio) {
        return radios[radio].handoverEndUs() > advancedToUs;
    }

    /** The access point left in the latest handover, or -1 if there was none or it lies in another corridor. */
    public int previousAccessPoint(int radio) {
        return radios[radio].previousAccessPoint();
    }

    /** When the latest handover began, or {@link Long#MIN_VALUE} if there was none. */
    public long handoverStartUs(int radio) {
        return radios[radio].handoverStartUs();
    }

    /**
     * When the latest handover ended, or {@link Long#MIN_VALUE} if there was none. While one is under way, this is the
     * end of its present attempt.
     */
    public long handoverEndUs(int radio) {
        return radios[radio].handoverEndUs();
    }

    /** Handovers begun by all radios; one that needs several attempts counts once. */
    public long handovers() {
        long handovers = 0;
        for (Radio radio : radios) {
            handovers += radio.handovers();
        }
        return handovers;
    }
}
