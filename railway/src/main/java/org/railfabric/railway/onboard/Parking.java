package org.railfabric.railway.onboard;

import org.railfabric.railway.Alarm;
import org.railfabric.railway.Time;
import org.railfabric.railway.journal.EventType;
import org.railfabric.railway.operation.Depot;

/** A parked train falls asleep, and at last runs its battery down. ATS wakes it from the one, and staff from the other. */
final class Parking {
    /** A train does not go to sleep for less. */
    static final long SHORTEST_SLEEP_US = 60 * Time.SECOND_US;

    private enum Power {
        ON,
        SLEEP,
        OFF,
        SELF_TEST
    }

    private final Bus bus;
    private final Depot depot;
    private Power power = Power.ON;
    private long parkedSinceUs = Time.NEVER;
    private long dueUs;
    private long testedUs;
    private boolean moved;

    Parking(Bus bus) {
        this.bus = bus;
        this.depot = bus.railway().operation().depot();
    }

    /** For a train that has been in the depot since before the run. */
    void comeFromDepot(long nowUs) {
        if (depot.parkedUs() != Depot.READY && depot.parkedUs() + nowUs >= depot.sleepUs()) {
            parkedSinceUs = -depot.parkedUs();
            sleep();
        }
        if (depot.hasDrainedBy(nowUs)) {
            switchOff();
        }
    }

    /** Returns whether it has just woken without its position. */
    boolean step(long parkedUntilUs, long nowUs) {
        switch (power) {
            case ON -> {
                parkedSinceUs = parkedUntilUs - nowUs > SHORTEST_SLEEP_US ? Math.min(parkedSinceUs, nowUs) : Time.NEVER;
                if (parkedSinceUs != Time.NEVER && nowUs - parkedSinceUs >= depot.sleepUs()) {
                    dueUs = parkedUntilUs;
                    sleep();
                }
            }
            case SLEEP -> {
                moved |= Alarm.MOVED.isIn(bus.cab().alarms());
                if (bus.dispatch().isWoken()) {
                    return wake(moved);
                } else if (nowUs - parkedSinceUs >= depot.batteryUs()) {
                    switchOff();
                }
            }
            case OFF -> {
                if (nowUs >= dueUs - depot.coldStartUs(bus.railway().signalling())) {
                    power = Power.SELF_TEST;
                    testedUs = nowUs + depot.selfTestUs();
                    bus.logbook().note(EventType.SELF_TEST, "begun");
                }
            }
            case SELF_TEST -> {
                if (nowUs >= testedUs) {
                    bus.logbook().note(EventType.SELF_TEST, "passed");
                    return wake(true);
                }
            }
        }
        return false;
    }

    private void sleep() {
        power = Power.SLEEP;
        bus.dispatch().sleep();
    }

    private void switchOff() {
        power = Power.OFF;
        bus.dispatch().hangUp();
        bus.zones().giveUpAuthority();
        bus.zones().closeSessions(zone -> true);
    }

    private boolean wake(boolean lost) {
        power = Power.ON;
        parkedSinceUs = Time.NEVER;
        moved = false;
        bus.dispatch().wake();
        if (lost) {
            bus.odometry().lose();
        }
        return lost;
    }

    boolean isAwake() {
        return power == Power.ON;
    }

    boolean hasPower() {
        return power == Power.ON || power == Power.SLEEP;
    }
}
