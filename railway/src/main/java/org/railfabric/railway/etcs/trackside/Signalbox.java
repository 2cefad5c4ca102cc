package org.railfabric.railway.etcs.trackside;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.railfabric.railway.Railway;
import org.railfabric.railway.Time;
import org.railfabric.railway.atlas.Leg;
import org.railfabric.railway.etcs.Areas;
import org.railfabric.railway.etcs.Group;
import org.railfabric.railway.etcs.Scheme;
import org.railfabric.railway.etcs.Way;
import org.railfabric.railway.system.Wayside;
import org.railfabric.railway.telegram.Comms;
import org.railfabric.railway.telegram.Message;
import org.railfabric.railway.telegram.Payloads;
import org.railfabric.railway.truth.Truth;

/** Clears one zone's signals as far as it keeps track for a train, and tells the radio block centres the same. */
public final class Signalbox implements Wayside {
    /** The signals go to stop if the controller does not hold them off. A standby takes over in less. */
    private static final long HELD_US = 1500 * Time.MILLISECOND_US;

    private record Cleared(int route, Way.End end) {}

    /** A telegram is worked out again only when what it rests on has changed. */
    private record Selected(Cleared cleared, byte[] telegram) {}

    private final int zone;
    private final Scheme scheme;
    private final Comms comms;
    private final long periodUs;
    private final LinesideUnit unit;

    /** By each signal's group. */
    private final SortedMap<Integer, Cleared> signals = new TreeMap<>();

    private transient @Nullable Map<Integer, Selected> selected;
    private long shownUs;
    private long nextReportUs;

    public Signalbox(int zone, Railway railway, Scheme scheme, Comms comms) {
        this.zone = zone;
        this.scheme = scheme;
        this.comms = comms;
        this.periodUs = railway.signalling().reportPeriodUs();
        this.unit = new LinesideUnit(railway, scheme);
    }

    @Override
    public void show(List<Message.Clearance> own, List<Message.Clearance> guests, long nowUs) {
        signals.clear();
        shownUs = nowUs;
        own.forEach(this::clearFor);
        guests.forEach(this::clearFor);
        if (nowUs >= nextReportUs && !scheme.areas().centres().isEmpty()) {
            nextReportUs = nowUs + periodUs;
            tellCentres(own);
        }
    }

    private void clearFor(Message.Clearance train) {
        Way way = scheme.on(train.route());
        Way.End end = way.endWithin(train.limitM());
        for (Way.Mast mast : way.masts(train.frontM(), end.atM() - 1)) {
            if (mast.signal().lit() && mast.signal().zone() == zone) {
                signals.put(mast.signal().group(), new Cleared(train.route(), end));
            }
        }
    }

    /** A train's centre is the first whose track it has, or is about to get. */
    private void tellCentres(List<Message.Clearance> trains) {
        SortedMap<Integer, List<Message.Clearance>> byCentre = new TreeMap<>();
        int own = scheme.areas().centres().getOrDefault(zone, Areas.NO_CENTRE);
        if (own != Areas.NO_CENTRE) {
            byCentre.put(own, trains);
        } else {
            for (Message.Clearance train : trains) {
                scheme
                        .areas()
                        .centresBetween(
                                scheme.on(train.route()).route(),
                                train.frontM(),
                                Math.max(train.frontM(), train.limitM()))
                        .stream()
                        .limit(1)
                        .forEach(centre -> byCentre.computeIfAbsent(centre, address -> new ArrayList<>())
                                .add(train));
            }
        }
        byCentre.forEach((centre, theirs) -> {
            comms.connect(centre);
            Payloads.batches(theirs).forEach(batch -> comms.send(centre, new Message.Clearances(batch)));
        });
    }

    @Override
    public Truth.Aspect answer(Truth.SignalApproach approach, Failures failed, long nowUs) {
        Way way = scheme.on(approach.route());
        Way.Post post = requireNonNull(way.post(approach.group()));
        Group group = post.group();
        Cleared cleared = signals.get(group.subject());
        boolean proceed = cleared != null && cleared.route() == approach.route() && nowUs - shownUs <= HELD_US;
        Cleared shown = cleared != null && proceed ? cleared : new Cleared(approach.route(), Way.End.NOWHERE);
        double signalM = way.mastOf(group.subject()).atM();
        int index = way.route().legIndexAt(signalM);
        Leg leg = way.route().leg(index);
        boolean dead = failed.at(leg.edge(), leg.offsetM(signalM - way.route().startM(index)));
        return new Truth.Aspect(
                group.id(), proceed, dead ? group.defaultTelegram().toBytes() : telegram(way, post, shown));
    }

    private byte[] telegram(Way way, Way.Post post, Cleared shown) {
        selected = selected == null ? new HashMap<>() : selected;
        Selected last = selected.get(post.group().id());
        if (last == null || !last.cleared().equals(shown)) {
            last = new Selected(
                    shown,
                    post.group()
                            .switchedTelegram(unit.select(way, post, shown.end()))
                            .toBytes());
            selected.put(post.group().id(), last);
        }
        return last.telegram();
    }

    @Override
    public List<String> cleared(long nowUs) {
        return nowUs - shownUs > HELD_US
                ? List.of()
                : signals.entrySet().stream()
                        .map(each -> scheme.on(each.getValue().route())
                                .mastOf(each.getKey())
                                .signal()
                                .name())
                        .toList();
    }
}
