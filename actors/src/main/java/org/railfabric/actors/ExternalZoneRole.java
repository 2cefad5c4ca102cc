package org.railfabric.actors;

import java.nio.ByteBuffer;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import org.railfabric.actors.frame.Frame;
import org.railfabric.railway.Railway;
import org.railfabric.railway.Time;
import org.railfabric.railway.atlas.Lie;
import org.railfabric.railway.atlas.Route;
import org.railfabric.railway.telegram.Message;
import org.railfabric.railway.telegram.Orders;
import org.railfabric.railway.truth.SwitchMachine;
import org.railfabric.railway.zone.OrderBook;

/** A zone whose controller is another process. Its switches and axle counters are still the model's. */
final class ExternalZoneRole extends Role {
    private static final byte SENSORS = (byte) 0x82;
    private static final byte ACTUATORS = (byte) 0x83;
    private static final int MOST_HELD = 50;
    private static final int RESTRICTION_BYTES = 16;

    private final Desk desk;
    private final Trackside trackside;
    private final Backbone backbone;
    private final Computer computer;
    private final Keyboard keyboard;
    private final OrderBook book = new OrderBook();
    private final DeviceSocket socket;

    ExternalZoneRole(Desk desk) {
        this.desk = desk;
        this.trackside = new Trackside(desk);
        this.backbone = new Backbone(desk);
        this.keyboard = new Keyboard(desk);
        this.computer = new Computer(desk);
        this.socket = new DeviceSocket(desk, peer -> Phase.of(peer) == Phase.CONTROL);
    }

    @Override
    long reviewFaults() {
        trackside.reviewFaults();
        backbone.reviewFaults();
        computer.reviewFaults();
        keyboard.review();
        return Time.NEVER;
    }

    /** A crash cannot stop another process, so it cuts all of its wires instead. */
    private boolean isWired() {
        return !computer.isDown() && !computer.isTakingOver();
    }

    @Override
    void beginCycle() {
        computer.update();
        List<Lie> wanted = isWired() ? socket.actuators(this::lies) : null;
        if (wanted != null) {
            Iterator<Lie> lies = wanted.iterator();
            for (SwitchMachine machine : trackside.machines.values()) {
                Lie lie = lies.next();
                if (lie != Lie.UNKNOWN) {
                    machine.throwTo(lie);
                }
            }
        }
        trackside.advance();
    }

    private List<Lie> lies(ByteBuffer in) {
        Vetting.require(in.get() == ACTUATORS, "its type is not that of a zone's actuators");
        in.getLong();
        int switches = trackside.machines.size();
        Vetting.require(in.getChar() == switches, "the zone has " + switches + " switches");
        return IntStream.range(0, switches)
                .mapToObj(index -> Lie.values()[Vetting.index(in.get(), Lie.values().length, "lie")])
                .toList();
    }

    @Override
    void read(Frame frame) {
        if (frame.kind() == Frame.Kind.TRUTH) {
            trackside.read(frame);
        } else if (frame.kind() == Frame.Kind.ANTENNAS) {
            backbone.learn(frame);
        } else if (isWired()) {
            if (frame.kind() == Frame.Kind.TELEGRAM) {
                backbone.noteWayOf(frame);
            }
            socket.deliver(frame);
        }
    }

    @Override
    long act() {
        trackside.applyCounterFaults();
        if (isWired()) {
            socket.transmit(backbone);
            socket.sense(sensors(desk.scratch().payload));
        }
        backbone.endCycle();
        trackside.tellMonitor();
        return desk.nowUs + Time.CYCLE_US;
    }

    private ByteBuffer sensors(ByteBuffer out) {
        out.clear().put(SENSORS).putLong(desk.nowUs / Time.MILLISECOND_US);
        out.putChar((char) trackside.machines.size());
        trackside
                .machines
                .values()
                .forEach(machine -> out.put((byte) machine.detected().ordinal()));
        int sections = desk.scenario.railway().sections().of(desk.address).size();
        out.putChar((char) sections);
        for (int section = 0; section < sections; section++) {
            out.put((byte) (trackside.counters.isOccupied(section) ? 1 : 0));
        }
        return putOrders(out);
    }

    /** As many as fit. Authorities reach past the border, so restrictions near the zone count too. */
    private ByteBuffer putOrders(ByteBuffer out) {
        Railway railway = desk.scenario.railway();
        book.replaceAllWith(keyboard.directives());
        List<Integer> held = book.heldTrains().stream().limit(MOST_HELD).toList();
        out.putChar((char) held.size());
        held.forEach(out::putInt);
        int countAt = out.position();
        int count = 0;
        out.putChar((char) 0);
        for (Route route : book.isEmpty() ? List.<Route>of() : railway.atlas().routes()) {
            double reachM = 2 * railway.signalling().reachM(railway.train(), route)
                    + railway.train().lengthM();
            List<Orders.Restriction> near = route.spans().stream()
                    .filter(span -> span.zone() == desk.address)
                    .flatMap(span -> book
                            .ordersFor(Message.NO_TRAIN, route, span.fromM() - reachM, span.toM() + reachM)
                            .restrictions()
                            .stream())
                    .distinct()
                    .limit(out.remaining() / RESTRICTION_BYTES)
                    .toList();
            near.forEach(each -> out.putInt(route.id())
                    .putInt(milli(each.fromM()))
                    .putInt(milli(each.toM()))
                    .putInt(milli(each.speedMs())));
            count += near.size();
        }
        return out.putChar(countAt, (char) count);
    }

    @Override
    void finish() {
        Keyboard.feel(book, desk.totals);
    }

    private static int milli(double value) {
        return (int) Math.round(value * 1000);
    }
}
