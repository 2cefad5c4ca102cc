package org.railfabric.actors;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.railfabric.railway.Alarm;
import org.railfabric.railway.Signalling;
import org.railfabric.railway.atlas.Atlas;
import org.railfabric.railway.atlas.Lie;
import org.railfabric.railway.atlas.Route;
import org.railfabric.railway.atlas.Switch;
import org.railfabric.railway.telegram.Condition;
import org.railfabric.railway.telegram.Message;
import org.railfabric.railway.telegram.Orders;
import org.railfabric.railway.telegram.Working;
import org.railfabric.railway.timetable.StoppingPattern;
import org.railfabric.railway.timetable.Timetable;
import org.railfabric.railway.timetable.Trip;
import org.railfabric.scenario.Roster;
import org.railfabric.scenario.Roster.Kind;
import org.railfabric.scenario.Scenario;

/**
 * Checks that a message from an external device speaks of things that exist. The model's controllers trust each other
 * that far, and would fail at one that does not. Whether it is true is left to the monitor. Each check throws {@link
 * IllegalArgumentException} with the reason.
 */
record Vetting(Scenario scenario) {
    static void require(boolean holds, String otherwise) {
        if (!holds) {
            throw new IllegalArgumentException(otherwise);
        }
    }

    static int index(int value, int count, String what) {
        require(value >= 0 && value < count, "there is no " + what + " " + value);
        return value;
    }

    Route route(int id) {
        Atlas atlas = scenario.railway().atlas();
        return atlas.route(index(id, atlas.routes().size(), "route"));
    }

    Trip tripOf(int train, int id) {
        Timetable timetable = scenario.railway().timetable();
        Trip trip = timetable.trip(index(id, timetable.trips().size(), "trip"));
        require(trip.train() == train, "trip " + id + " is another train's");
        return trip;
    }

    void check(Message message, Roster.Member from, Roster.Member to) {
        boolean expected = from.kind() == Kind.TRAIN
                ? isFromTrain(message, from.address(), to)
                : isFromZone(message, from.address(), to);
        require(expected, to.name() + " takes no " + message.getClass().getSimpleName() + " from it");
    }

    private boolean isFromTrain(Message message, int train, Roster.Member to) {
        if (message instanceof Message.TripRequest request) {
            require(
                    request.after() == Trip.NONE
                            || tripOf(train, request.after()).next() != Trip.NONE,
                    "it has no further trip");
            return to.kind() == Kind.ATS_TIMETABLE;
        }
        if (message instanceof Message.PositionReport report) {
            Route route = routeThrough(report.route(), to.address());
            double atM = route.balises()
                    .get(index(report.balise(), route.balises().size(), "balise"))
                    .atM();
            require(
                    report.intervalM() >= 0 && report.lengthM() > 0 && report.speedMs() >= 0,
                    "a length or a speed is negative");
            double frontM = atM + report.offsetM();
            onRoute(route, frontM - report.intervalM() - report.lengthM(), frontM + report.intervalM());
            working(train, route, report.working());
            condition(report.condition());
            return to.kind() == Kind.ZONE;
        }
        return to.kind() == Kind.ZONE && (message instanceof Message.DoorRequest || message instanceof Message.LogOff);
    }

    private boolean isFromZone(Message message, int zone, Roster.Member to) {
        return switch (to.kind()) {
            case TRAIN -> isForTrain(message, to.address());
            case ZONE -> isForZone(message, zone, to.address());
            case PLATFORM_DOORS -> message instanceof Message.DoorOrder;
            case ATS_TRACKING, ATS_ROUTE_SETTING -> isForAts(message, zone);
            default -> false;
        };
    }

    private boolean isForTrain(Message message, int train) {
        if (message instanceof Message.MovementAuthority authority) {
            route(authority.route());
            trainOrNone(authority.obstacleTrain());
            for (Orders.Restriction each : authority.orders().restrictions()) {
                require(each.fromM() < each.toM() && each.speedMs() > 0, "a restriction is empty, or allows no speed");
            }
            return true;
        }
        return message instanceof Message.LoggedOff || (message instanceof Message.Hold hold && hold.train() == train);
    }

    private boolean isForZone(Message message, int from, int zone) {
        boolean neighbours = scenario.railway().atlas().neighboursOf(zone).contains(from);
        if (message instanceof Message.BorderReport report) {
            for (Message.SharedTrain shared : report.trains()) {
                Route route = route(shared.route());
                train(shared.train());
                trainOrNone(shared.obstacleTrain());
                condition(shared.condition());
                onRoute(route, shared.rearM(), shared.frontM());
            }
            return neighbours;
        } else if (message instanceof Message.Handover handover) {
            working(train(handover.train()), null, handover.working());
            return neighbours;
        } else if (message instanceof Message.FlankReport report) {
            List<Switch> switches = scenario.railway().atlas().switches();
            for (Message.FlankRequest request : report.requests()) {
                Switch turnout = switches.get(index(request.turnout(), switches.size(), "switch"));
                require(
                        turnout.zone() == zone && request.lie() != Lie.UNKNOWN,
                        "a flank request is for another zone's switch, or for no lie");
            }
            return true;
        }
        return false;
    }

    private boolean isForAts(Message message, int zone) {
        if (message instanceof Message.Sightings sightings) {
            for (Message.Sighting seen : sightings.trains()) {
                Route route = routeThrough(seen.route(), zone);
                onRoute(route, seen.rearM(), seen.frontM());
                working(train(seen.train()), route, seen.working());
                trainOrNone(seen.obstacleTrain());
            }
            return true;
        }
        return message instanceof Message.NotHere;
    }

    private Route routeThrough(int id, int zone) {
        Route route = route(id);
        require(
                route.spans().stream().anyMatch(span -> span.zone() == zone),
                "route " + id + " does not pass that zone");
        return route;
    }

    /** A train's margins may reach past the ends of its track. */
    private void onRoute(Route route, double rearM, double frontM) {
        Signalling design = scenario.railway().signalling();
        double marginM = design.berthM(scenario.railway().train()) + design.positionLimitM();
        require(
                rearM <= frontM && rearM >= route.beginM() - marginM && frontM <= route.endM() + marginM,
                "a position is off its route");
    }

    private void working(int train, @Nullable Route route, Working working) {
        StoppingPattern pattern = tripOf(train, working.trip()).pattern();
        StoppingPattern.Stage stage =
                pattern.stages().get(index(working.stage(), pattern.stages().size(), "stage"));
        int lastCall = stage.lastCall() + (stage.equals(pattern.lastStage()) ? 1 : 0);
        require(
                working.call() >= stage.firstCall() && working.call() <= lastCall,
                "that stage has no call " + working.call());
        require(route == null || route.id() == stage.route().id(), "that stage has another route");
    }

    private void condition(Condition condition) {
        trainOrNone(condition.partner());
        require((condition.alarms() & ~Alarm.OF_A_TRAIN) == 0, "no train can raise that alarm");
    }

    private int train(int address) {
        Roster roster = scenario.roster();
        require(
                roster.get(index(address, roster.size(), "train")).kind() == Kind.TRAIN,
                "there is no train " + address);
        return address;
    }

    private void trainOrNone(int address) {
        if (address != Message.NO_TRAIN) {
            train(address);
        }
    }
}
