package org.railfabric.actors;

import static java.util.Objects.requireNonNull;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.railfabric.actors.frame.Frame;
import org.railfabric.actors.frame.Outbox;
import org.railfabric.actors.frame.TelegramFrame;
import org.railfabric.chance.Dice;
import org.railfabric.railway.Digest;
import org.railfabric.railway.atlas.Edge;
import org.railfabric.railway.ats.Directory;
import org.railfabric.railway.journal.EventType;
import org.railfabric.railway.journal.Journal;
import org.railfabric.railway.journal.Observation;
import org.railfabric.railway.journal.Observation.Event;
import org.railfabric.railway.journal.Telemetry;
import org.railfabric.railway.journal.Totals;
import org.railfabric.railway.truth.Truth;
import org.railfabric.railway.truth.TruthCodec;
import org.railfabric.railway.truth.Wheels;
import org.railfabric.scenario.Roster;
import org.railfabric.scenario.Scenario;
import org.railfabric.scenario.fault.Effect;
import org.railfabric.scenario.fault.Fault;
import org.railfabric.scenario.fault.Target;

/** What every entity works at: its place in the scenario, the time, and all that it sends, notes and counts. */
final class Desk implements Journal, Wheels.Rails {
    final Scenario scenario;
    final Roster.Member member;
    final int address;
    final Totals totals = new Totals();
    final Digest digest = new Digest();
    long nowUs;
    private long frameCounter;
    private transient @Nullable Turn turn;

    Desk(Scenario scenario, Roster.Member member) {
        this.scenario = scenario;
        this.member = member;
        this.address = member.address();
    }

    void open(Turn given, long cycleUs) {
        // Storing a reference gives the garbage collector work, and it is nearly always the same.
        if (turn != given) {
            turn = given;
        }
        nowUs = cycleUs;
        given.outbox().openFor(address, frameCounter);
    }

    void close() {
        frameCounter = outbox().counter();
    }

    Outbox outbox() {
        return requireNonNull(turn).outbox();
    }

    Scratch scratch() {
        return requireNonNull(turn).scratch;
    }

    void observe(Observation observation) {
        requireNonNull(turn).observations().add(observation);
    }

    Probes probes() {
        return requireNonNull(turn).probes();
    }

    void tapSent(int peer, byte[] telegram, int length) {
        if (probes().taps(address, peer)) {
            observe(new Telemetry.Packet(
                    nowUs, address, peer, Telemetry.Packet.SENT, nowUs, "", Arrays.copyOf(telegram, length)));
        }
    }

    void tapReceived(Frame frame, String verdict) {
        if (probes().taps(address, frame.sender())) {
            observe(new Telemetry.Packet(
                    nowUs,
                    address,
                    frame.sender(),
                    frame.path(),
                    frame.arrivalUs(),
                    verdict,
                    TelegramFrame.telegram(frame)));
        }
    }

    Directory ats() {
        return scenario.network().ats();
    }

    /** The scenario's faults that have this kind of effect, and such a target. */
    List<Fault> faults(Class<? extends Effect> effect, Predicate<Target> target) {
        return faults(fault -> effect.isInstance(fault.effect()) && target.test(fault.target()));
    }

    List<Fault> faults(Predicate<Fault> which) {
        List<Fault> found = new ArrayList<>(0);
        for (Fault fault : scenario.faults()) {
            if (which.test(fault)) {
                found.add(fault);
            }
        }
        // Most entities have none, and one shared list saves each a cache miss in every cycle.
        return found.isEmpty() ? List.of() : found;
    }

    /** Tells the monitor that judges an edge. */
    void tellMonitor(Edge edge, Truth truth) {
        tell(scenario.network().coverageOf(edge).monitor(), truth);
    }

    /** By name and not by address, so that adding a line leaves the draws of the others alone. */
    Dice dice(String purpose) {
        return Dice.of(scenario.seed(), member.name()).about(purpose);
    }

    /** The monitor has it in this cycle; a controller's entity, in the next. */
    @Override
    public void tell(int destination, Truth truth) {
        ByteBuffer scratch = scratch().truth;
        TruthCodec.write(truth, scratch.clear());
        Frame frame = outbox().add(Frame.Kind.TRUTH, 0, outbox().nextCounter(), scratch.position())
                .routeTo(destination, nowUs);
        scratch.get(0, frame.bytes(), frame.offset() + Frame.HEADER_BYTES, scratch.position());
    }

    @Override
    public void note(int entity, EventType type, String cause, Object... details) {
        Map<String, Object> named = new LinkedHashMap<>();
        for (int i = 0; i < details.length; i += 2) {
            named.put((String) details[i], details[i + 1]);
        }
        observe(new Event(nowUs, nameOf(entity), type, cause, named));
        digest.add(nowUs).add(entity).add(type.ordinal()).add(cause.hashCode());
    }

    @Override
    public String nameOf(int address) {
        return scenario.roster().get(address).name();
    }
}
