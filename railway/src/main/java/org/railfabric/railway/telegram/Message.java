package org.railfabric.railway.telegram;

import java.util.List;
import org.railfabric.railway.Railway;
import org.railfabric.railway.atlas.Lie;
import org.railfabric.railway.atlas.TrackRange;
import org.railfabric.railway.timetable.Ending;

/**
 * The application's messages. Those that are not commands are states: sent again and again, and the newest wins.
 * Positions are along the route that the message names.
 */
public sealed interface Message {
    int NO_TRAIN = -1;

    /** Positions are given in millimetres, so two that should be equal may differ by this. */
    double ROUNDING_M = 0.002;

    /** Arrives once and in order, or its session fails. */
    non-sealed interface Command extends Message {}

    /**
     * Train to zone controller.
     *
     * @param balise the number, along the route, of the balise that {@code offsetM} is measured from
     * @param authority the serial number of the authority that the train obeys
     * @param byVoice the radio is silent, and the train calls in only while it stands
     */
    record PositionReport(
            int route,
            int balise,
            double offsetM,
            double intervalM,
            double lengthM,
            double speedMs,
            int authority,
            TrainStatus status,
            boolean byVoice,
            Working working,
            Condition condition)
            implements Message {}

    /**
     * Zone controller to train.
     *
     * @param serial rises with every authority for this train, also from one zone to the next
     * @param protectedM the end of the track that is kept for this train
     * @param doorRequest the last of the train's door requests that the platform has carried out
     * @param obstacleTrain the train that it ends at, or {@link #NO_TRAIN}
     * @param restricted it is good only at the restricted speed
     */
    record MovementAuthority(
            int route,
            int serial,
            double endM,
            double protectedM,
            ObstacleKind obstacle,
            int obstacleTrain,
            int doorRequest,
            boolean restricted,
            Orders orders)
            implements Message {}

    /** Train to zone controller: open or close the platform doors beside me, but for those that I cannot pair. */
    record DoorRequest(int serial, int platform, boolean open, int shutDoors) implements Command {}

    /** Train to zone controller: I have left the line. */
    record LogOff() implements Command {}

    /** Zone controller to train: I have forgotten you. */
    record LoggedOff() implements Command {}

    /** Zone controller to platform doors. */
    record DoorOrder(int serial, int platform, boolean open, int shutDoors) implements Command {}

    /**
     * Platform doors to zone controller.
     *
     * @param order the last that was carried out
     * @param shutDoors those that are locked out
     */
    record DoorStatus(int platform, int order, boolean locked, boolean boarding, int shutDoors) implements Message {}

    /**
     * Zone controller to neighbour: every train that concerns us both. One left out no longer does.
     *
     * @param life changes when the sender has restarted, and so forgotten the trains that it answered for
     */
    record BorderReport(int life, List<SharedTrain> trains) implements Message {}

    /**
     * One train in a border report.
     *
     * @param term rises when responsibility moves or track is given back, and so dates a grant
     * @param responsible whether the sender answers for the train
     * @param limitM from the responsible zone, how far it wants track; from the other, how far it grants it
     * @param restricted from the responsible zone, that the train waits for the operator's order; from the other, that
     *     its grant rests on one
     */
    record SharedTrain(
            int train,
            int route,
            int term,
            boolean responsible,
            boolean inContact,
            double rearM,
            double frontM,
            double claimedM,
            double limitM,
            ObstacleKind obstacle,
            int obstacleTrain,
            boolean byVoice,
            boolean restricted,
            Condition condition) {
        SharedTrain in(Condition other) {
            return new SharedTrain(
                    train,
                    route,
                    term,
                    responsible,
                    inContact,
                    rearM,
                    frontM,
                    claimedM,
                    limitM,
                    obstacle,
                    obstacleTrain,
                    byVoice,
                    restricted,
                    other);
        }
    }

    /** Zone controller to neighbour: this train is yours now. {@code authority} is the last serial number used. */
    record Handover(int train, int term, int authority, Working working, boolean sieved, boolean byVoice)
            implements Command {}

    /**
     * Zone controller to one whose switches protect the flank of its routes, and back. A request left out has lapsed.
     *
     * @param proven the serial numbers of the receiver's requests whose switches are locked and detected
     */
    record FlankReport(List<FlankRequest> requests, List<Integer> proven) implements Message {}

    /** Hold this switch so. */
    record FlankRequest(int serial, int turnout, Lie lie) {}

    /** Zone controller to ATS tracking, and on to route setting and to the forecast. */
    record Sightings(List<Sighting> trains) implements Message {}

    /**
     * Where a zone believes a train to be.
     *
     * @param rearM its safe rear
     * @param claimedM the end of the track that is kept for it
     * @param cutShort its authority no longer reaches that far
     * @param obstacleTrain the train that its authority ends at, or {@link #NO_TRAIN}
     */
    record Sighting(
            int train,
            int route,
            Working working,
            double rearM,
            double frontM,
            double claimedM,
            boolean cutShort,
            boolean silent,
            ObstacleKind obstacle,
            int obstacleTrain) {}

    /** Train to ATS timetable. {@code after} is the trip just worked, if any. */
    record TripRequest(int after) implements Command {}

    /** ATS timetable to train. A {@code sweep} runs at the restricted speed. */
    record TripAssignment(int trip, int pattern, long departureUs, long setOffUs, Ending ending, boolean sweep)
            implements Command {}

    /** ATS timetable to route setting: may this trip's train enter the line? */
    record EntryRequest(int trip) implements Command {}

    /** ATS route setting to timetable: it may. */
    record EntryCleared(int trip) implements Command {}

    /** ATS route setting to zone controller: set and lock the train's route as far as this. */
    record SetRoute(int train, int route, double untilM) implements Command {}

    /** ATS route setting to zone controller: where is this train? It answers with a sighting, if it can. */
    record Enquiry(int train) implements Message {}

    /** Zone controller to ATS route setting: I know every train on my track, and this is none of them. */
    record NotHere(int train) implements Message {}

    /** ATS route setting to tracking: who is kept waiting for a route. */
    record Refusals(List<Refusal> trains) implements Message {}

    /** A train gets no route because of another. */
    record Refusal(int train, int because) {}

    /** ATS forecast to the modules that act on it. */
    record Forecasts(List<Prospect> trips) implements Message {}

    /** A trip is expected to be this late at its next call. */
    record Prospect(int trip, int call, int delayS) {}

    /** ATS regulation to train, by way of a zone: stay at this call until then, but for no more than so long extra. */
    record Hold(int train, int trip, int call, long untilUs, long longestUs) implements Command {}

    /** ATS passenger information to a station's display, soonest first. */
    record NextTrains(List<NextTrain> trains) implements Command {}

    /** A trip's call that passengers can expect. */
    record NextTrain(int trip, int call, long expectedUs) {}

    /** Operator to zone controller: this directive no longer stands. */
    record Lifted(int directive) implements Command {}

    /** Zone controller to operator: how far it has got with a directive. */
    record Progress(int directive, Stage stage) implements Command {
        /** The stages. Only gates need the track to be clear. */
        public enum Stage {
            IN_FORCE,
            TRACK_CLEAR,
            LIFTED
        }
    }

    /** Station subsystem to zone controller, and zone controller to operator: all that is raised there. */
    record Alarms(List<Raised> raised) implements Command {}

    /**
     * The alarms of one train, which is at {@code frontM} on {@code route}; or of one station subsystem at one platform.
     *
     * @param platform {@link #NO_PLATFORM} for a train
     * @param causes those of the alarms whose cause is still there
     */
    record Raised(int source, int platform, int alarms, int causes, int route, double frontM) {
        public static final int NO_PLATFORM = -1;

        /** Beyond a train's length each way: for it to stop in, and for wreckage or people. */
        private static final double AROUND_M = 400;

        /** The track round a train. */
        public List<TrackRange> surroundings(Railway railway) {
            double reachM = railway.train().lengthM() + AROUND_M;
            return TrackRange.beside(railway.atlas().route(route), frontM - reachM, frontM + reachM);
        }
    }

    /** Operator to train or station subsystem, by way of a zone: drop the alarms whose cause has gone. */
    record Reset(int source, int platform) implements Command {}

    /** Operator to train, by way of a zone: the track is safe to walk on. */
    record ReleaseExits(int train) implements Command {}

    /** ATS tracking to train, by way of a zone: couple to the train ahead, and take it as far as this call at most. */
    record Couple(int train, int trip, int partner, int lastCall) implements Command {}

    /** Train to ATS timetable: wake me for this trip. */
    record Asleep(int trip) implements Command {}

    /** ATS timetable to train. */
    record Wake(int trip) implements Command {}

    /** Zone controller to radio block centre, and one centre to the next. */
    record Clearances(List<Clearance> trains) implements Message {}

    /**
     * The track that is locked and clear for a train.
     *
     * @param serial that of the zone's authority
     * @param frontM its front is no further back than this
     */
    record Clearance(int train, int route, int serial, double frontM, double limitM) {}

    /** Between a train and a radio block centre: a message in the language of ETCS. */
    record Euroradio(byte[] bytes) implements Message {}

    /** Zone controller to level crossing. */
    record CrossingRequest(int serial, boolean close) implements Message {}

    /**
     * Level crossing to zone controller.
     *
     * @param request the last that it has heard
     * @param faults those that it is to report, one bit each
     */
    record CrossingStatus(int request, boolean secured, boolean ready, int faults) implements Message {}

    /** Level crossing to one that shares its signals. */
    record Consent(boolean given) implements Message {}
}
