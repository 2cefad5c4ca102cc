package org.railfabric.actors;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.railfabric.radio.AirFrame;
import org.railfabric.radio.Corridor;
import org.railfabric.radio.Decibels;
import org.railfabric.railway.Time;
import org.railfabric.scenario.fault.Effect;
import org.railfabric.scenario.fault.Fault;
import org.railfabric.scenario.fault.Target;

/** The interference at one access point. Neighbours use other channels, so a source on a train reaches only its own. */
final class Jamming {
    /** A train that has not been heard for this long has gone to another access point. */
    private static final long MEMORY_US = 3 * Time.SECOND_US;

    private static final class Source {
        Fault fault;
        long heardUs = -2 * MEMORY_US;
        double atM;

        Source(Fault fault) {
            this.fault = fault;
        }
    }

    private final Desk desk;
    private final Corridor corridor;
    private List<Source> sources = List.of();
    private @Nullable Fault loudest;

    Jamming(Desk desk, Corridor corridor) {
        this.desk = desk;
        this.corridor = corridor;
    }

    /** Faults are only ever added at the end, so each known source keeps its place, and what it has heard. */
    void review(List<Fault> faults) {
        List<Source> found = new ArrayList<>();
        for (Fault fault : faults) {
            if (fault.effect() instanceof Effect.Interference) {
                Source source = found.size() < sources.size() ? sources.get(found.size()) : new Source(fault);
                source.fault = fault;
                found.add(source);
            }
        }
        sources = found.isEmpty() ? List.of() : found;
    }

    /** What a frame has to compete with; negative infinity if nothing. */
    double levelDbm(AirFrame air) {
        double sumDbm = Double.NEGATIVE_INFINITY;
        double loudestDbm = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < sources.size(); i++) {
            Source source = sources.get(i);
            double levelDbm = source.fault.isActive(desk.nowUs) ? levelDbm(source, air) : Double.NEGATIVE_INFINITY;
            if (levelDbm > loudestDbm) {
                loudestDbm = levelDbm;
                loudest = source.fault;
            }
            if (levelDbm > Double.NEGATIVE_INFINITY) {
                desk.totals.feel(source.fault.index());
                sumDbm = Decibels.sum(sumDbm, levelDbm);
            }
        }
        return sumDbm;
    }

    private double levelDbm(Source source, AirFrame air) {
        Target target = source.fault.target();
        double levelDbm = ((Effect.Interference) source.fault.effect()).levelDbm();
        if (target.hitsTrain(air.train()) && target.covers(desk.member.unit(), air.antennaM())) {
            source.heardUs = desk.nowUs;
            source.atM = air.antennaM();
            return levelDbm;
        }
        boolean ridesNearby = !target.hitsTrain(air.train()) && desk.nowUs - source.heardUs <= MEMORY_US;
        return ridesNearby ? levelDbm - corridor.fadeDb(source.atM, air.antennaM()) : Double.NEGATIVE_INFINITY;
    }

    /** Of those that the last frame met. */
    Fault loudest() {
        return requireNonNull(loudest);
    }
}
