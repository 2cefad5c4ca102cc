package org.railfabric.railway.station;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import org.railfabric.railway.Digest;
import org.railfabric.railway.Time;
import org.railfabric.railway.journal.EventType;
import org.railfabric.railway.journal.Journal;
import org.railfabric.railway.operation.Stations;
import org.railfabric.railway.telegram.Comms;
import org.railfabric.railway.telegram.Controller;
import org.railfabric.railway.telegram.Message;
import org.railfabric.railway.telegram.Message.DoorOrder;
import org.railfabric.railway.telegram.Message.DoorStatus;

/** A station's platform doors. They move on their zone controller's order, and keep it told whether they are locked. */
public final class PlatformDoors implements Controller {
    public static final long STATUS_PERIOD_US = 4 * Time.SECOND_US;

    private static final class Face {
        final int platform;
        final DoorMotor motor;
        DoorOrder order;
        DoorStatus told;

        Face(int platform, DoorMotor motor) {
            this.platform = platform;
            this.motor = motor;
            this.order = new DoorOrder(0, platform, false, 0);
            this.told = new DoorStatus(platform, 0, true, false, 0);
        }

        /** An order to open is done as the doors start; one to close, only when they have locked. */
        DoorStatus status() {
            boolean done = order.open() || motor.isLocked();
            return new DoorStatus(
                    platform,
                    done ? order.serial() : told.order(),
                    motor.isLocked(),
                    motor.isBoarding(),
                    motor.lockedOutDoors());
        }
    }

    private final int address;
    private final int zone;
    private final Detector forcedDoors;
    private final Journal journal;
    private final Comms comms;
    private final List<Face> faces = new ArrayList<>();
    private int session;
    private long nextStatusUs;

    /** @param motors by platform id */
    public PlatformDoors(
            int address,
            int zone,
            SortedMap<Integer, ? extends DoorMotor> motors,
            Detector forcedDoors,
            Comms comms,
            Journal journal) {
        this.address = address;
        this.forcedDoors = forcedDoors;
        this.journal = journal;
        this.zone = zone;
        this.comms = comms;
        motors.forEach((platform, motor) -> faces.add(new Face(platform, motor)));
    }

    @Override
    public void receive(int peer, Message message, long nowUs) {
        forcedDoors.receive(peer, message, nowUs);
        if (peer == zone && message instanceof DoorOrder order) {
            for (Face face : faces) {
                if (face.platform == order.platform()) {
                    face.order = order;
                    if (order.shutDoors() != 0) {
                        journal.note(
                                address,
                                EventType.DOORS_KEPT_SHUT,
                                "unpaired",
                                "doors",
                                Stations.numbersOf(order.shutDoors()));
                    }
                    face.motor.keepShut(order.shutDoors());
                    face.motor.drive(order.open());
                }
            }
        }
    }

    @Override
    public long step(long nowUs) {
        comms.connect(zone);
        forcedDoors.step(nowUs);
        boolean due = nowUs >= nextStatusUs || comms.session(zone) != session;
        if (due) {
            session = comms.session(zone);
            nextStatusUs = nowUs + STATUS_PERIOD_US;
        }
        boolean busy = false;
        for (Face face : faces) {
            DoorStatus status = face.status();
            if (due || !status.equals(face.told)) {
                comms.send(zone, status);
                face.told = status;
            }
            busy |= status.boarding() || (!face.order.open() && !status.locked());
        }
        return busy ? nowUs + Time.CYCLE_US : nextStatusUs;
    }

    @Override
    public void addStateTo(Digest digest) {
        faces.forEach(face -> digest.add(face.order.serial()).addFlag(face.told.locked()));
    }
}
