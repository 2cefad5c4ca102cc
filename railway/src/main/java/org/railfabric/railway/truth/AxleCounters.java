package org.railfabric.railway.truth;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.railfabric.railway.zone.TrackWatch;

/** The vehicles that are really in each section of one zone, and what its counters make of them. */
public final class AxleCounters implements TrackWatch {
    /** How a counter works at present. */
    public enum Health {
        SOUND,
        /** It shows a vehicle whether or not there is one. */
        BLOCKED,
        /** It shows none. */
        BLIND
    }

    private final List<List<Integer>> trains = new ArrayList<>();
    private final Health[] health;
    private int changes;

    public AxleCounters(int sections) {
        this.health = new Health[sections];
        Arrays.fill(health, Health.SOUND);
        for (int section = 0; section < sections; section++) {
            trains.add(new ArrayList<>(1));
        }
    }

    public void count(int train, Truth.Axles axles) {
        if (axles.entered()) {
            trains.get(axles.section()).add(train);
        } else {
            trains.get(axles.section()).remove(Integer.valueOf(train));
        }
        changes++;
    }

    public void setHealth(int section, Health newHealth) {
        changes += health[section] == newHealth ? 0 : 1;
        health[section] = newHealth;
    }

    public List<Integer> trainsIn(int section) {
        return trains.get(section);
    }

    @Override
    public boolean isOccupied(int section) {
        return health[section] == Health.SOUND ? !trains.get(section).isEmpty() : health[section] == Health.BLOCKED;
    }

    @Override
    public int changes() {
        return changes;
    }

    @Override
    public boolean holdsOnly(int section, IntPredicate known) {
        return trains.get(section).stream().allMatch(known::test);
    }
}
