package org.railfabric.railway.etcs.trackside;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.railfabric.railway.Digest;
import org.railfabric.railway.Time;
import org.railfabric.railway.atlas.Route;
import org.railfabric.railway.etcs.Areas;
import org.railfabric.railway.etcs.Scheme;
import org.railfabric.railway.etcs.Way;
import org.railfabric.railway.etcs.language.Packet;
import org.railfabric.railway.etcs.language.RadioMessage;
import org.railfabric.railway.journal.EventType;
import org.railfabric.railway.journal.Journal;
import org.railfabric.railway.telegram.Comms;
import org.railfabric.railway.telegram.Controller;
import org.railfabric.railway.telegram.Message;

/** Turns what the zones have locked into authorities, sends them by radio, and hands trains on to the next centre. */
public final class RadioBlockCentre implements Controller {
    /** An older clearance is no ground for an authority. */
    private static final long CLEARANCE_LIFE_US = 3 * Time.SECOND_US;

    private static final long REPORT_LIFE_US = 15 * Time.SECOND_US;

    /** A train is told to call the next centre this far before its area. */
    private static final double NOTICE_M = 3000;

    /** A session lasts while the centre has track this far ahead of the train. */
    private static final double CONCERN_M = 5000;

    private static final int MOST_ITEMS = 30;

    private static final class Train {
        Message.@Nullable Clearance clearance;
        long clearedUs;

        /** The centre that is handing it over. */
        int from = Areas.NO_CENTRE;

        RadioMessage.@Nullable Report report;
        long reportedUs;
        boolean answered = true;
        Way.End sent = Way.End.NOWHERE;
        int warnedOf = RadioMessage.NO_GROUP;
    }

    private final int address;
    private final Scheme scheme;
    private final Comms comms;
    private final Journal journal;
    private final SortedMap<Integer, Train> trains = new TreeMap<>();

    public RadioBlockCentre(int address, Scheme scheme, Comms comms, Journal journal) {
        this.address = address;
        this.scheme = scheme;
        this.comms = comms;
        this.journal = journal;
    }

    @Override
    public void receive(int peer, Message message, long nowUs) {
        if (message instanceof Message.Clearances all) {
            all.trains().forEach(clearance -> take(peer, clearance, nowUs));
        } else if (message instanceof Message.Euroradio radio
                && RadioMessage.of(radio.bytes()) instanceof RadioMessage.Report report) {
            Train train = trains.computeIfAbsent(peer, known -> new Train());
            train.report = report;
            train.reportedUs = nowUs;
            train.answered = false;
            warnOthers(train, report.missed());
        }
    }

    private void take(int peer, Message.Clearance clearance, long nowUs) {
        Train train = trains.computeIfAbsent(clearance.train(), known -> new Train());
        if (train.clearance != null && clearance.serial() < train.clearance.serial() && isCleared(train, nowUs)) {
            return;
        }
        train.clearance = clearance;
        train.clearedUs = nowUs;
        if (!scheme.areas().levels().containsKey(peer)) {
            train.from = peer;
            return;
        }
        if (train.from != Areas.NO_CENTRE) {
            journal.note(
                    clearance.train(),
                    EventType.RBC_HANDOVER,
                    "border",
                    "from",
                    journal.nameOf(train.from),
                    "to",
                    journal.nameOf(address));
            train.from = Areas.NO_CENTRE;
        }
        Route route = scheme.on(clearance.route()).route();
        for (int next : scheme.areas().centresBetween(route, clearance.frontM(), clearance.frontM() + NOTICE_M)) {
            // The train may have just come from a centre whose track its front is still on, for all that the zone
            // knows.
            if (next != address && next != scheme.areas().centreAt(route, clearance.frontM())) {
                comms.connect(next);
                comms.send(next, new Message.Clearances(List.of(clearance)));
            }
        }
    }

    private void warnOthers(Train reporter, int missed) {
        if (missed != RadioMessage.NO_GROUP) {
            trains.values().stream().filter(other -> other != reporter).forEach(other -> other.warnedOf = missed);
        }
    }

    private static boolean isCleared(Train train, long nowUs) {
        return train.clearance != null && nowUs - train.clearedUs <= CLEARANCE_LIFE_US;
    }

    @Override
    public long step(long nowUs) {
        trains.values().removeIf(train -> nowUs - Math.max(train.clearedUs, train.reportedUs) > REPORT_LIFE_US);
        trains.forEach((peer, train) -> {
            RadioMessage.Report report = train.report;
            if (report != null && nowUs - train.reportedUs <= REPORT_LIFE_US) {
                serve(peer, train, report, nowUs);
            }
        });
        return Time.NEVER;
    }

    /** Each report is answered, which repeats an authority that was lost. A new one goes out at once. */
    private void serve(int peer, Train train, RadioMessage.Report report, long nowUs) {
        Way way = scheme.on(report.route());
        double fromM = requireNonNull(way.post(report.group())).atM();
        double frontM = fromM + report.frontM();
        Message.Clearance clearance = isCleared(train, nowUs) ? train.clearance : null;
        Way.End end = clearance != null && clearance.route() == report.route() && report.located()
                ? way.endWithin(clearance.limitM())
                : Way.End.NOWHERE;
        boolean given = end.atM() > frontM - report.doubtM();
        boolean changed = given && !end.equals(train.sent);
        if (train.answered && !changed) {
            return;
        }
        List<Packet> packets = sessions(way.route(), frontM - report.doubtM() - report.lengthM(), frontM);
        if (given) {
            packets.addAll(
                    authority(way, fromM, report, end, requireNonNull(clearance).serial()));
            train.sent = end;
        }
        Way.Post missing = way.post(train.warnedOf);
        if (missing != null && missing.atM() > frontM && missing.atM() < frontM + CONCERN_M) {
            packets.add(new Packet.Text("Balise group " + train.warnedOf + " was not found"));
        }
        train.warnedOf = RadioMessage.NO_GROUP;
        train.answered = true;
        int type = given ? RadioMessage.AUTHORITY : RadioMessage.GENERAL;
        comms.send(
                peer,
                new Message.Euroradio(
                        new RadioMessage.FromCentre(type, nowUs, changed, report.group(), packets).toBytes()));
    }

    /** Whom else the train must call, and whether all of it has left this centre's area. */
    private List<Packet> sessions(Route route, double rearM, double frontM) {
        List<Packet> packets = new ArrayList<>();
        scheme.areas().centresBetween(route, frontM, frontM + NOTICE_M).stream()
                .filter(centre -> centre != address)
                .forEach(centre -> packets.add(new Packet.Session(true, centre)));
        if (!scheme.areas().centresBetween(route, rearM, frontM + CONCERN_M).contains(address)) {
            packets.add(new Packet.Session(false, address));
        }
        return packets;
    }

    private List<Packet> authority(Way way, double fromM, RadioMessage.Report report, Way.End end, int serial) {
        double frontM = fromM + report.frontM();
        double startM = Math.min(fromM, frontM);
        List<Packet> packets = new ArrayList<>(List.of(
                Authorities.byRadio(fromM, end, serial),
                Profiles.gradient(way, startM, end.dangerM()),
                Profiles.speeds(way.route().speedLimitsMs(), fromM, end.atM(), MOST_ITEMS),
                new Packet.Linking(Profiles.links(way, scheme.design(), fromM, startM, end.atM(), MOST_ITEMS))));
        if (report.starting()) {
            Way.Mast next = way.mastAfter(frontM);
            packets.add(new Packet.OnSight((next == null ? frontM : next.atM()) - fromM));
        }
        return packets;
    }

    @Override
    public void addStateTo(Digest digest) {
        trains.forEach((peer, train) -> digest.add(peer).addReal(train.sent.atM()));
    }
}
