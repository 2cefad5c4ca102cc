package org.railfabric.railway.station;

import java.util.ArrayList;
import java.util.List;
import org.railfabric.railway.Alarm;
import org.railfabric.railway.Digest;
import org.railfabric.railway.Time;
import org.railfabric.railway.telegram.Comms;
import org.railfabric.railway.telegram.Controller;
import org.railfabric.railway.telegram.Message;
import org.railfabric.railway.telegram.StandingOrder;

/**
 * One of a station's safety subsystems. It latches what its contacts show, tells its zone controller, and holds the
 * alarm until the operator resets it with the cause gone.
 */
public final class Detector implements Controller {
    /** A detector's wires to the platforms. */
    public interface Contacts {
        boolean isTripped(int platform);

        /** False if none is tripped now. It is asked first, as nearly always none is. */
        default boolean canTrip() {
            return true;
        }
    }

    private final int address;
    private final Alarm alarm;
    private final int zone;
    private final List<Integer> platforms;
    private final Contacts contacts;
    private final Comms comms;
    private final StandingOrder report = new StandingOrder();
    private List<Message.Raised> raised = List.of();
    private final List<Integer> latched = new ArrayList<>(0);

    public Detector(int address, Alarm alarm, int zone, List<Integer> platforms, Contacts contacts, Comms comms) {
        this.address = address;
        this.alarm = alarm;
        this.zone = zone;
        this.platforms = platforms;
        this.contacts = contacts;
        this.comms = comms;
    }

    /** A contact that is still tripped latches again before anything is told. */
    @Override
    public void receive(int peer, Message message, long nowUs) {
        if (peer == zone && message instanceof Message.Reset reset) {
            latched.remove(Integer.valueOf(reset.platform()));
        }
    }

    @Override
    public long step(long nowUs) {
        if (raised.isEmpty() && !contacts.canTrip()) {
            report.deliver(comms, zone);
            return Time.NEVER;
        }
        List<Message.Raised> now = new ArrayList<>(0);
        for (Integer platform : platforms) {
            boolean tripped = contacts.isTripped(platform);
            if (tripped && !latched.contains(platform)) {
                latched.add(platform);
            }
            if (latched.contains(platform)) {
                now.add(new Message.Raised(address, platform, alarm.bit(), tripped ? alarm.bit() : 0, 0, 0));
            }
        }
        if (!now.equals(raised)) {
            raised = now;
            report.give(new Message.Alarms(now));
        }
        report.deliver(comms, zone);
        return Time.NEVER;
    }

    @Override
    public void addStateTo(Digest digest) {
        digest.add(latched.size());
    }
}
