package org.railfabric.railway.telegram;

import java.util.List;

/**
 * The application's messages. Those that are not commands are states: sent again and again, and the newest wins.
 * Positions are along the route that the message names.
 */
public sealed interface Message {
    /** Arrives once and in order, or its session fails. */
    sealed interface Command extends Message {}

    /**
     * Train to zone controller.
     *
     * @param balise the number, along the route, of the balise that {@code offsetM} is measured from
     * @param authority the serial number of the authority that the train obeys
     * @param entering the train is not on the line yet, and asks for this place
     */
    record PositionReport(
            int route,
            int balise,
            double offsetM,
            double intervalM,
            double lengthM,
            double speedMs,
            int authority,
            boolean entering)
            implements Message {}

    /**
     * Zone controller to train.
     *
     * @param serial rises with every authority for this train, also from one zone to the next
     * @param protectedM the end of the track that is kept for this train
     * @param doorRequest the last of the train's door requests that the platform has carried out
     */
    record MovementAuthority(
            int route, int serial, double endM, double protectedM, ObstacleKind obstacle, int doorRequest)
            implements Message {}

    /** Train to zone controller: open or close the platform doors beside me. */
    record DoorRequest(int serial, int platform, boolean open) implements Command {}

    /** Train to zone controller: I have left the line. */
    record LogOff() implements Command {}

    /** Zone controller to train: I have forgotten you. */
    record LoggedOff() implements Command {}

    /** Zone controller to platform doors. */
    record DoorOrder(int serial, int platform, boolean open) implements Command {}

    /** Platform doors to zone controller: the last order carried out, and whether the doors are closed and locked. */
    record DoorStatus(int platform, int order, boolean locked) implements Message {}

    /** Zone controller to neighbour: every train that concerns us both. One left out no longer does. */
    record BorderReport(List<SharedTrain> trains) implements Message {}

    /**
     * One train in a border report.
     *
     * @param term rises when responsibility moves or track is given back, and so dates a grant
     * @param responsible whether the sender answers for the train
     * @param limitM from the responsible zone, how far it wants track; from the other, how far it grants it
     */
    record SharedTrain(
            int train,
            int route,
            int term,
            boolean responsible,
            boolean inContact,
            double rearM,
            double frontM,
            double limitM,
            ObstacleKind obstacle) {}

    /** Zone controller to neighbour: this train is yours now. {@code authority} is the last serial number used. */
    record Handover(int train, int term, int authority) implements Command {}

    /** Zone controller to ATS tracking, and on to route setting. */
    record Sightings(List<Sighting> trains) implements Message {}

    /**
     * Where a zone believes a train to be.
     *
     * @param routedToM how far the switches are locked for the train
     */
    record Sighting(int train, int route, double frontM, double routedToM, boolean silent) {}

    /** Train to ATS timetable. {@code after} is the trip just worked, if any. */
    record TripRequest(int after) implements Command {}

    /** ATS timetable to train. */
    record TripAssignment(int trip, int pattern, long departureUs, boolean turnsBack) implements Command {}

    /** ATS timetable to route setting. */
    record Workings(List<Working> trains) implements Message {}

    /** A train should be given its route, as far as this. */
    record Working(int train, int route, double untilM) {}

    /** ATS route setting to zone controller: lock the switches for this working. */
    record SetRoute(Working working) implements Command {}
}
