package org.railfabric.actors;

import org.railfabric.actors.frame.Inbox;
import org.railfabric.railway.Time;
import org.railfabric.scenario.Roster;
import org.railfabric.scenario.Scenario;

/** One entity's whole state. Only its actor touches it, and only during a {@link Turn}. */
final class Entity {
    private final Desk desk;
    private final Role role;

    Entity(Scenario scenario, Roster.Member member, boolean trace) {
        this.desk = new Desk(scenario, member);
        this.role = switch (member.kind()) {
            case TRAIN -> new TrainRole(desk, trace);
            case ZONE -> new ZoneRole(desk);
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
            case MONITOR -> new MonitorRole(desk);
        };
    }

    Turn.Result step(long nowUs, Inbox inbox) {
        begin(nowUs);
        role.beginCycle();
        inbox.drain(nowUs, role);
        long wakeUs = role.act();
        return wakeUs == Role.RETIRED ? retire() : new Turn.Result(desk.outbox, desk.observations, wakeUs, null);
    }

    Turn.Result finish(long nowUs) {
        begin(nowUs);
        return retire();
    }

    byte[] save(Cast.Codec codec) {
        desk.outbox.shed();
        desk.observations.clear();
        return codec.write(this);
    }

    private void begin(long nowUs) {
        desk.nowUs = nowUs;
        desk.outbox.clear();
        desk.observations.clear();
    }

    private Turn.Result retire() {
        role.finish();
        desk.totals.addHistory(desk.member.address(), desk.digest.value());
        return new Turn.Result(desk.outbox, desk.observations, Time.NEVER, desk.totals);
    }
}
