package org.railfabric.scenario.fault;

import java.util.List;

/**
 * What a fault aims at. Each part that is given narrows it; with none, it hits everything.
 *
 * @param train an address, or {@link #ANY}; so too {@code zone} and {@code accessPoint}
 * @param areas empty for anywhere
 */
public record Target(String name, int train, int zone, int accessPoint, List<Area> areas) {
    static final int ANY = -1;

    /** A stretch of a corridor, by chainage. */
    public record Area(int corridor, double fromM, double toM) {}

    public boolean hitsTrain(int address) {
        return train == ANY || train == address;
    }

    /** Whether anything at this access point can be hit. */
    public boolean reaches(int address, int corridor) {
        return (accessPoint == ANY || accessPoint == address)
                && (areas.isEmpty() || areas.stream().anyMatch(area -> area.corridor() == corridor));
    }

    /** Whether a frame between a train and a wayside controller is hit, given where the train's antenna is. */
    public boolean hitsLink(int trainAddress, int wayside, int corridor, double antennaM) {
        return hitsTrain(trainAddress) && (zone == ANY || zone == wayside) && covers(corridor, antennaM);
    }

    public boolean covers(int corridor, double chainageM) {
        for (Area area : areas) {
            if (area.corridor() == corridor && chainageM >= area.fromM() && chainageM <= area.toM()) {
                return true;
            }
        }
        return areas.isEmpty();
    }
}
