package org.railfabric.railway.etcs.language;

import java.util.List;
import org.railfabric.railway.Labelled;

/** One piece of information for a train. Distances run from the first balise of a group, in the direction of travel. */
public sealed interface Packet {
    /** NID_PACKET. */
    int number();

    /** Packets 132, 137 and 254 have no content. */
    enum Flag implements Packet {
        STOP_IF_SHUNTING(132),
        STOP_IF_STAFF_RESPONSIBLE(137),
        DEFAULT_INFORMATION(254);

        private final int number;

        Flag(int number) {
            this.number = number;
        }

        @Override
        public int number() {
            return number;
        }
    }

    /** The ceilings of the modes, how far a train may go in staff responsible, and the longest silence of the radio. */
    record NationalValues(
            double shuntingMs,
            double staffResponsibleMs,
            double onSightMs,
            double unfittedMs,
            double staffDistanceM,
            int contactS)
            implements Packet {
        public static final double UNLIMITED_M = 3_000_000;

        @Override
        public int number() {
            return 3;
        }
    }

    /** The groups ahead, in order. */
    record Linking(List<Link> links) implements Packet {
        @Override
        public int number() {
            return 5;
        }
    }

    /** An {@link #UNKNOWN} group is any that repositions the train, no further on than this. */
    record Link(int group, double atM, int accuracyM, Reaction reaction) {
        public static final int UNKNOWN = 16_383;
    }

    /** What a train does if an announced group is not where it should be. */
    enum Reaction implements Labelled {
        TRIP,
        SERVICE_BRAKE,
        NONE
    }

    /**
     * A movement authority, or its correction past a junction.
     *
     * @param overlapM from its end to the danger point; negative if the end lies beyond that
     * @param releaseMs the train works out its own under Level 2
     * @param serial a radio's authority is newer than those with a lower one
     */
    record Authority(int number, double endM, double overlapM, double releaseMs, int serial) implements Packet {
        public static final int LEVEL_1 = 12;
        public static final int LEVEL_2 = 15;
        public static final int REPOSITIONING = 16;
        public static final Authority STOP = new Authority(LEVEL_1, 0, 0, 0, 0);
    }

    /** The steepest descent within the authority. */
    record Gradient(int permil) implements Packet {
        @Override
        public int number() {
            return 21;
        }
    }

    /** Each step holds until the next, and the last until the authority ends. */
    record Speeds(List<Step> steps) implements Packet {
        @Override
        public int number() {
            return 27;
        }
    }

    /** One of the static speeds. */
    record Step(double fromM, double speedMs) {}

    /** Announces a transition, or with {@link #NOW} orders it. The train takes the first of the levels that it has. */
    record LevelTransition(int inM, List<Choice> levels) implements Packet {
        public static final int NOW = 32_767;

        @Override
        public int number() {
            return 41;
        }
    }

    /** M_LEVELTR, NID_NTC and L_ACKLEVELTR. */
    record Choice(int level, int system, int acknowledgeM) {
        public static final int NATIONAL = 1;
    }

    /** Open or end the session with the radio block centre at this address. */
    record Session(boolean open, int centre) implements Packet {
        @Override
        public int number() {
            return 42;
        }
    }

    /** A temporary speed restriction. */
    record Restriction(int id, double fromM, double toM, double speedMs) implements Packet {
        @Override
        public int number() {
            return 65;
        }
    }

    /** Ends the restriction with this id. */
    record Revocation(int id) implements Packet {
        @Override
        public int number() {
            return 66;
        }
    }

    /** For the driver, in ISO 8859-1. */
    record Text(String words) implements Packet {
        @Override
        public int number() {
            return 72;
        }
    }

    /** The mode profile: on sight as far as this. */
    record OnSight(double untilM) implements Packet {
        @Override
        public int number() {
            return 80;
        }
    }

    /** A loop of this length begins at the group. */
    record Loop(double lengthM) implements Packet {
        @Override
        public int number() {
            return 134;
        }
    }

    /** The message is an early copy of that of this signal's group. */
    record Infill(int group) implements Packet {
        @Override
        public int number() {
            return 136;
        }
    }
}
