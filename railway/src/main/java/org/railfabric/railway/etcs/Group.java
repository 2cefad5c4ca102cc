package org.railfabric.railway.etcs;

import java.util.List;
import org.railfabric.railway.Labelled;
import org.railfabric.railway.etcs.language.BaliseTelegram;
import org.railfabric.railway.etcs.language.Packet;

/**
 * A group of balises, for one direction of travel.
 *
 * @param subject the group of the signal, or the id of the crossing, that its lineside unit follows
 */
public record Group(int id, Role role, int balises, double spacingM, int subject) {
    public static final int MOST_BALISES = 8;

    /** No group is longer. */
    public static final double LONGEST_M = 300;

    /** In a switchable group, the last balise relays what a lineside unit selects. */
    public enum Role implements Labelled {
        FIXED,
        VIRTUAL,
        SIGNAL,
        INFILL,
        CROSSING;

        public boolean isSwitchable() {
            return this != FIXED && this != VIRTUAL;
        }
    }

    /** The closest that two balises may lie, if a train at this speed is to tell them apart. */
    public static double leastSpacingM(double speedMs) {
        return 2.6 + 0.2 * speedMs;
    }

    /** From the first balise to the last. */
    public double lengthM() {
        return (balises - 1) * spacingM;
    }

    /** What a balise sends if no lineside unit drives it. One balise holds all of the group's own packets. */
    public BaliseTelegram fixedTelegram(int index, List<Packet> packets) {
        boolean holds = index == (role.isSwitchable() ? 0 : balises - 1);
        return new BaliseTelegram(false, index, balises, BaliseTelegram.FITS_ALL, id, holds ? packets : List.of());
    }

    /** What the last balise sends. The counter tells different messages apart. */
    public BaliseTelegram switchedTelegram(List<Packet> packets) {
        int counter = packets.stream().mapToInt(Packet::number).sum() % (BaliseTelegram.FITS_ALL - 2);
        return new BaliseTelegram(false, balises - 1, balises, counter, id, packets);
    }

    /** What the last balise sends if its lineside unit is dead. */
    public BaliseTelegram defaultTelegram() {
        return switchedTelegram(List.of(Packet.Flag.DEFAULT_INFORMATION));
    }
}
