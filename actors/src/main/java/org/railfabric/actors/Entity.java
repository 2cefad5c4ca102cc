package org.railfabric.actors;

import org.railfabric.actors.frame.Inbox;
import org.railfabric.railway.Alarm;
import org.railfabric.railway.journal.Totals;
import org.railfabric.scenario.Roster;
import org.railfabric.scenario.Scenario;

/** One entity's whole state. Only its actor touches it, and only during a {@link Turn}. */
final class Entity {
    private final Desk desk;
    private final Role role;

    Entity(Scenario scenario, Roster.Member member, boolean trace) {
        this.desk = new Desk(scenario, member);
        boolean external = scenario.deviceAt(member.address()) != null;
        this.role = switch (member.kind()) {
            case TRAIN -> external ? new ExternalTrainRole(desk, trace) : new OnboardRole(desk, trace);
            case ZONE -> external ? new ExternalZoneRole(desk) : new ZoneRole(desk);
            case ACCESS_POINT -> new AccessPointRole(desk);
            case PLATFORM_DOORS -> new PlatformDoorsRole(desk);
            case STATION_DISPLAY -> new DisplayRole(desk, trace);
            case ATS_TIMETABLE,
                    ATS_TRACKING,
                    ATS_ROUTE_SETTING,
                    ATS_FORECAST,
                    ATS_CONFLICT_DETECTION,
                    ATS_REGULATION,
                    ATS_PASSENGER_INFORMATION -> new AtsRole(desk);
            case ATS_OPERATOR -> new OperatorRole(desk);
            case PLUNGERS -> new DetectorRole(desk, Alarm.PLUNGER);
            case INTRUSION_DETECTION -> new DetectorRole(desk, Alarm.INTRUSION);
            case END_DOORS -> new DetectorRole(desk, Alarm.END_DOOR);
            case FIRE_DETECTION -> new DetectorRole(desk, Alarm.STATION_SMOKE);
            case LEVEL_CROSSING -> new CrossingRole(desk);
            case RADIO_BLOCK_CENTRE -> new CentreRole(desk);
            case MONITOR -> new MonitorRole(desk);
        };
    }

    /** Returns when it next has work, or {@link Role#RETIRED}. */
    long step(Turn turn, long nowUs) {
        desk.open(turn, nowUs);
        role.beginCycle();
        Inbox inbox = turn.inbox();
        for (int index = 0; index < inbox.size(); index++) {
            role.read(inbox.get(index));
        }
        long wakeUs = role.act();
        desk.close();
        return wakeUs;
    }

    long reviewFaults() {
        return role.reviewFaults();
    }

    Totals retire(Turn turn, long nowUs) {
        desk.open(turn, nowUs);
        role.finish();
        desk.totals.addHistory(desk.address, desk.digest.value());
        return desk.totals;
    }
}
