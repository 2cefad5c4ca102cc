package org.railfabric.radio;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.railfabric.chance.Dice;

/** The access points along one track, or several side by side, and the mean signal of each at any place. Immutable and thread-safe. */
public final class Corridor {
    /** Stands for an access point where every one is down. */
    static final int NO_ACCESS_POINT = -1;

    /** The distance at which the level of a source of interference is stated. */
    static final double REFERENCE_M = 10;

    private final RadioModel model;
    private final double fromM;
    private final double spacingM;
    private final double powerDbm;
    private final int accessPoints;
    private final PathLoss pathLoss;
    private final Shadowing shadowing;
    private final @Nullable Survey survey;

    /**
     * Puts the first access point at {@code fromM} and the last at or just past {@code toM}. With no stretches, the
     * corridor is a straight tunnel.
     */
    public Corridor(RadioModel model, Dice dice, double fromM, double toM, List<Stretch> stretches) {
        if (!Double.isFinite(toM - fromM) || toM < fromM) {
            throw new IllegalArgumentException("A corridor cannot run from " + fromM + " m to " + toM + " m");
        }
        RadioProfile profile = model.profile();
        this.model = model;
        this.fromM = fromM;
        this.spacingM = profile.spacingM();
        this.powerDbm = profile.signal().powerDbm();
        // At least two, or the shortest corridors could not lose one.
        this.accessPoints = Math.addExact(Math.max(1, (int) Math.ceil((toM - fromM) / spacingM)), 1);
        this.pathLoss = new PathLoss(profile.signal(), profile.propagation(), stretches);
        this.shadowing = new Shadowing(
                dice.about("shadowing"),
                profile.signal().shadowingDb(),
                profile.propagation().shadowingM());
        this.survey = null;
    }

    private Corridor(Corridor modelled, Survey survey) {
        this.model = modelled.model;
        this.fromM = modelled.fromM;
        this.spacingM = modelled.spacingM;
        this.powerDbm = modelled.powerDbm;
        this.accessPoints = modelled.accessPoints;
        this.pathLoss = modelled.pathLoss;
        this.shadowing = modelled.shadowing;
        this.survey = survey;
    }

    /** The same corridor, with what was measured in place of what is modelled. */
    public Corridor with(Survey measured) {
        return new Corridor(this, measured);
    }

    public int accessPoints() {
        return accessPoints;
    }

    /** Ascends with the index. */
    public double accessPointM(int index) {
        return fromM + index * spacingM;
    }

    /** The mean signal, the same in both directions: shadowing is included, fading and other trains are not. */
    public double signalDbm(int accessPoint, double antennaM) {
        double measuredDbm = survey == null ? Double.NaN : survey.ownSignalDbm(accessPoint, antennaM);
        if (!Double.isNaN(measuredDbm)) {
            return measuredDbm;
        }
        return powerDbm
                - pathLoss.betweenDb(accessPointM(accessPoint), antennaM)
                + shadowing.gainDb(accessPoint, antennaM);
    }

    /** How far the level of a source at {@code fromM} has fallen at {@code toM}, compared with 10 m from it. */
    public double fadeDb(double fromM, double toM) {
        return Math.abs(toM - fromM) <= REFERENCE_M
                ? 0
                : pathLoss.betweenDb(fromM, toM) - pathLoss.betweenDb(0, REFERENCE_M);
    }

    /** The measured signal of a radio that is on this access point; NaN where there is none. */
    double surveyedSignalDbm(int accessPoint, double antennaM) {
        return survey == null ? Double.NaN : survey.signalDbm(accessPoint, antennaM);
    }

    /** The measured share of frames lost; NaN where there is none. */
    double surveyedLoss(int accessPoint, double antennaM) {
        return survey == null ? Double.NaN : survey.loss(accessPoint, antennaM);
    }

    RadioModel model() {
        return model;
    }

    /** The lower of the two access points that a place lies between; beyond either end, of the outermost two. */
    int accessPointBelow(double positionM) {
        return Math.max(0, Math.min((int) ((positionM - fromM) / spacingM), accessPoints - 2));
    }

    /** The first working access point from {@code start} on, in steps of 1 or -1, or {@link #NO_ACCESS_POINT}. */
    int firstWorking(int start, int step, Outages outages, long nowUs) {
        for (int index = start; index >= 0 && index < accessPoints; index += step) {
            if (!outages.isDown(index, nowUs)) {
                return index;
            }
        }
        return NO_ACCESS_POINT;
    }
}
