package org.railfabric.railway.etcs.cab;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.railfabric.railway.Signalling;
import org.railfabric.railway.etcs.Design;
import org.railfabric.railway.etcs.Group;
import org.railfabric.railway.etcs.Signal;
import org.railfabric.railway.etcs.Way;
import org.railfabric.railway.etcs.language.BaliseTelegram;
import org.railfabric.railway.etcs.language.Packet;
import org.railfabric.railway.etcs.language.RadioMessage;
import org.railfabric.railway.journal.EventType;
import org.railfabric.railway.onboard.Cab;
import org.railfabric.railway.onboard.Logbook;
import org.railfabric.railway.onboard.Odometry;

/** Locates the train by the groups that it reads, and checks them against those that were announced. */
final class Locator {
    /** What the onboard computer does about a group. */
    interface Listener {
        void read(Way.Post post, List<Packet> packets);

        void notFound(Packet.Reaction reaction);
    }

    final Reckoning reckoning;
    final LinkedGroups links;

    private final Design design;
    private final Senses senses;
    private final Logbook logbook;
    private final GroupReader reader = new GroupReader();
    private final VirtualReader virtual;
    private double startM;
    private int lastGroup = RadioMessage.NO_GROUP;
    private double lastGroupM = Double.NEGATIVE_INFINITY;
    private int missed = RadioMessage.NO_GROUP;
    private boolean trusted;

    Locator(Design design, Signalling wheels, Senses senses, Logbook logbook) {
        this.design = design;
        this.senses = senses;
        this.logbook = logbook;
        this.reckoning = new Reckoning(design.errorBySpeed(), wheels.odometryError());
        this.links = new LinkedGroups(reckoning);
        this.virtual = new VirtualReader(design.satellites(), senses, logbook);
    }

    /** Until it has read a group, it reports from the last one behind it, or else from the first. */
    void start(Way way, Odometry odometry) {
        startM = odometry.estimateM();
        reckoning.reset(startM, odometry.intervalM());
        links.restart(startM, virtual.startAt(startM));
        List<Way.Post> behind = way.posts(Double.NEGATIVE_INFINITY, startM);
        lastGroup = way.posts().isEmpty()
                ? RadioMessage.NO_GROUP
                : way.posts().get(Math.max(0, behind.size() - 1)).group().id();
        lastGroupM = Double.NEGATIVE_INFINITY;
        trusted = design.trusted();
    }

    void step(Way way, Cab cab, Listener listener) {
        reckoning.advance(cab.travelledM(), cab.slipShare());
        for (Senses.Passing passing : senses.passings()) {
            GroupReader.Reading message = reader.read(BaliseTelegram.of(passing.telegram()));
            Way.Post post = message == null ? null : way.post(message.group());
            // A train that starts over a group cannot read its first balise.
            if (message != null && post != null && (message.whole() || post.atM() < startM + 1)) {
                meet(post, message.packets(), passing, listener);
            }
        }
        Senses.Passing released = virtual.read(way);
        if (released != null) {
            BaliseTelegram telegram = BaliseTelegram.of(released.telegram());
            meet(requireNonNull(way.post(telegram.group())), telegram.packets(), released, listener);
        }
        Packet.Link link = links.missed(way);
        if (link != null) {
            reject(link, "not_found", listener);
        }
    }

    private void meet(Way.Post post, List<Packet> packets, Senses.Passing passing, Listener listener) {
        boolean repositions = packets.stream().anyMatch(packet -> packet.number() == Packet.Authority.REPOSITIONING);
        boolean awaited = links.awaitsRepositioning();
        Packet.Link link = links.meet(post, repositions);
        double frontM = post.lastM() + passing.sinceM();
        double intervalM = reckoning.intervalM();
        boolean agrees = reckoning.agreesWith(frontM, passing.doubtM() + Way.SLACK_M);
        if (!agrees && link != null) {
            reject(link, "outside_window", listener);
            return;
        }
        if (post.group().role() != Group.Role.VIRTUAL) {
            reckoning.reset(frontM, 0);
        } else if (agrees) {
            reckoning.narrow(frontM, passing.doubtM());
            virtual.passed(post.atM());
        } else {
            // It is the wrong one, and its telegram is discarded.
            return;
        }
        links.passed(post.atM());
        lastGroup = post.group().id();
        lastGroupM = post.lastM();
        trusted = true;
        if (design.recorder()) {
            record(post, packets, intervalM);
        }
        listener.read(
                post,
                repositions && !awaited
                        ? packets.stream()
                                .filter(packet -> !(packet instanceof Packet.Authority))
                                .toList()
                        : packets);
    }

    private void record(Way.Post post, List<Packet> packets, double intervalM) {
        List<Object> details = new ArrayList<>(List.of("group", post.group().id(), "interval_m", intervalM));
        details.addAll(List.of(
                "packets",
                packets.stream().map(packet -> String.valueOf(packet.number())).collect(Collectors.joining(" "))));
        for (Packet packet : packets) {
            if (packet instanceof Packet.Authority given) {
                details.addAll(List.of("authority_m", given.endM(), "release_ms", given.releaseMs()));
            }
        }
        logbook.note(EventType.BALISE_GROUP, post.group().role().label(), details.toArray());
    }

    private void reject(Packet.Link link, String why, Listener listener) {
        missed = link.group();
        logbook.note(EventType.BALISE_ERROR, why, "group", link.group(), "interval_m", reckoning.intervalM());
        listener.notFound(link.reaction());
    }

    /** After a trip, a centre gives no authority until the train has read a group. */
    void distrust() {
        trusted = false;
        links.forget();
    }

    /** Just after a signal's own group the estimate is good, and anywhere else the train must surely have passed. */
    boolean hasPassed(double endM) {
        boolean atItsGroup = Math.abs(endM - Signal.GROUP_M - lastGroupM) <= Way.SLACK_M;
        return (atItsGroup ? reckoning.estimateM() : reckoning.leastM()) > endM;
    }

    /** Null on a route that has no group to report from. */
    RadioMessage.@Nullable Report report(int train, Way way, Cab cab, boolean starting, long nowUs) {
        Way.Post post = way.post(lastGroup);
        int lacking = missed;
        missed = RadioMessage.NO_GROUP;
        return post == null
                ? null
                : new RadioMessage.Report(
                        nowUs,
                        train,
                        way.route().id(),
                        lastGroup,
                        reckoning.estimateM() - post.atM(),
                        reckoning.intervalM(),
                        cab.lengthM(),
                        Math.abs(cab.speedMs()),
                        starting,
                        trusted,
                        lacking);
    }
}
