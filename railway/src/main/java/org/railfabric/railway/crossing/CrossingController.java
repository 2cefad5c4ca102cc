package org.railfabric.railway.crossing;

import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.railfabric.railway.Digest;
import org.railfabric.railway.Time;
import org.railfabric.railway.journal.EventType;
import org.railfabric.railway.journal.Journal;
import org.railfabric.railway.telegram.Comms;
import org.railfabric.railway.telegram.Controller;
import org.railfabric.railway.telegram.Message;

/** Switches one crossing on and off, and says whether trains may run over it. It votes two out of three. */
public final class CrossingController implements Controller {
    /** What is wrong with it, and what staff have done there. */
    public record Health(int failedComputers, int defects, boolean falseStart, boolean keyTurned) {
        public static final Health SOUND = new Health(0, 0, false, false);

        public Health and(Health other) {
            return new Health(
                    failedComputers + other.failedComputers,
                    defects | other.defects,
                    falseStart || other.falseStart,
                    keyTurned || other.keyTurned);
        }
    }

    private static final long STATUS_PERIOD_US = 2 * Time.SECOND_US;

    /** Lights and motors draw this many times as much as the computers alone. */
    private static final int LOAD_WHILE_ON = 3;

    private final Crossing crossing;
    private final List<Integer> zones;
    private final Comms comms;
    private final Journal journal;
    private final StrikeIns trains;
    private final Consents consents;
    private final SortedMap<Integer, Message.CrossingRequest> requests = new TreeMap<>();
    private final SortedMap<Integer, Message.CrossingStatus> told = new TreeMap<>();
    private Health health = Health.SOUND;
    private long onSinceUs = Time.NEVER;
    private long neededUs;
    private long usedUs;
    private long steppedUs;
    private long nextStatusUs;
    private boolean shutDown;

    public CrossingController(Crossing crossing, Crossings crossings, Comms comms, Journal journal) {
        this.crossing = crossing;
        this.zones = crossings.zonesOf(crossing);
        this.comms = comms;
        this.journal = journal;
        this.trains = new StrikeIns(crossing, journal);
        this.consents = new Consents(crossing, crossings, comms);
    }

    public StrikeIns trains() {
        return trains;
    }

    public void diagnose(Health now, long nowUs) {
        drainBattery(nowUs);
        if (now.falseStart() && !health.falseStart()) {
            trains.startFalsely(nowUs);
        }
        trains.arm(now.keyTurned());
        health = now;
        boolean flat = usedUs >= crossing.timing().batteryUs() && hasDefect(Crossing.Defect.CHARGER);
        boolean down = now.failedComputers() >= 2 || flat;
        if (down != shutDown) {
            shutDown = down;
            journal.note(
                    crossing.address(),
                    down ? EventType.CROSSING_FAILED : EventType.CROSSING_RESTORED,
                    down ? (flat ? "deep_discharge" : "two_computers") : "repaired");
        }
    }

    private void drainBattery(long nowUs) {
        long elapsedUs = nowUs - steppedUs;
        steppedUs = nowUs;
        usedUs = hasDefect(Crossing.Defect.CHARGER)
                ? Math.min(crossing.timing().batteryUs(), usedUs + elapsedUs * (isOn() ? LOAD_WHILE_ON : 1))
                : Math.max(0, usedUs - elapsedUs);
    }

    private boolean hasDefect(Crossing.Defect defect) {
        return (health.defects() & defect.bit()) != 0;
    }

    @Override
    public void receive(int peer, Message message, long nowUs) {
        if (message instanceof Message.CrossingRequest request) {
            requests.put(peer, request);
        } else if (message instanceof Message.Consent consent) {
            consents.receive(peer, consent);
        }
    }

    @Override
    public long step(long nowUs) {
        boolean requested = requests.values().stream().anyMatch(Message.CrossingRequest::close);
        trains.watchResetTimer(isOn() && !requested && !shutDown, nowUs);
        // Shut down, it keeps to what its safe memory holds: the road closes if it was on, and else stays open.
        if (!shutDown) {
            switchFor(requested, nowUs);
        }
        boolean due = nowUs >= nextStatusUs;
        nextStatusUs = due ? nowUs + STATUS_PERIOD_US : nextStatusUs;
        consents.pass(isReady(), due);
        zones.forEach(zone -> report(zone, due, nowUs));
        return isOn() || trains.hasAny() || hasDefect(Crossing.Defect.CHARGER) ? nowUs + Time.CYCLE_US : nextStatusUs;
    }

    private void switchFor(boolean requested, long nowUs) {
        if (!isOn() && (requested || trains.switchOn(nowUs))) {
            onSinceUs = nowUs;
            trains.countAll(nowUs);
        }
        if (requested || trains.keepOn()) {
            neededUs = nowUs;
        }
        long idleUs = nowUs - neededUs;
        if (idleUs > crossing.timing().runOnUs()
                && !(trains.expectsOne() && idleUs <= crossing.timing().holdUs())) {
            onSinceUs = Time.NEVER;
        }
    }

    private void report(int zone, boolean due, long nowUs) {
        Message.CrossingRequest request = requests.get(zone);
        int defects = health.defects() | (health.failedComputers() > 0 ? Crossing.Defect.COMPUTER.bit() : 0);
        Message.CrossingStatus status = new Message.CrossingStatus(
                request == null ? 0 : request.serial(),
                nowUs >= securedUs(),
                isReady(),
                defects & crossing.diagnosed());
        comms.connect(zone);
        if (comms.session(zone) != 0 && (!status.equals(told.put(zone, status)) || due)) {
            comms.send(zone, status);
        }
    }

    public boolean isOn() {
        return onSinceUs != Time.NEVER;
    }

    public boolean isReady() {
        return !shutDown && !trains.isResetting();
    }

    /** When the barriers will be down, or were; never while it is off. */
    public long securedUs() {
        return isOn() ? onSinceUs + Crossing.CLOSING_US : Time.NEVER;
    }

    /** Whether its signal shows BÜ 1 to trains that run towards its next neighbour, or towards its previous one. */
    public boolean releases(boolean ascending, long nowUs) {
        boolean on = isOn() && nowUs - onSinceUs >= Crossing.AMBER_US;
        return isReady() && consents.hasFromBeyond(ascending) && (on || crossing.monitoring() != Monitoring.UES);
    }

    @Override
    public void addStateTo(Digest digest) {
        digest.add(onSinceUs).add(usedUs).addFlag(isReady());
    }
}
