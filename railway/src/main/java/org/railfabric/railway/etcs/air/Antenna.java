package org.railfabric.railway.etcs.air;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.railfabric.railway.Lapse;
import org.railfabric.railway.Railway;
import org.railfabric.railway.atlas.Route;
import org.railfabric.railway.etcs.Design;
import org.railfabric.railway.etcs.Group;
import org.railfabric.railway.etcs.Scheme;
import org.railfabric.railway.etcs.Signal;
import org.railfabric.railway.etcs.Way;
import org.railfabric.railway.etcs.cab.Senses;
import org.railfabric.railway.etcs.cab.VitalComputer;
import org.railfabric.railway.etcs.language.BaliseTelegram;
import org.railfabric.railway.etcs.language.Packet;
import org.railfabric.railway.onboard.CabSignal;
import org.railfabric.railway.system.Fitting;
import org.railfabric.railway.truth.Truth;
import org.railfabric.railway.truth.Vehicle;
import org.railfabric.railway.truth.Wheels;

/** Reads the balises that a train's front passes. It asks ahead what the switchable ones will send. */
public final class Antenna implements Fitting, Senses {
    /** An answer takes two cycles; this leaves time to spare at any speed. */
    private static final double NOTICE_S = 1;

    private static final double NOTICE_M = 10;

    private final Railway railway;
    private final Scheme scheme;
    private final Vehicle vehicle;
    private final Receiver receiver;
    private final VitalComputer computer;
    private final SortedMap<Integer, Truth.Aspect> aspects = new TreeMap<>();
    private final SortedMap<Integer, Truth.CrossingSignal> crossings = new TreeMap<>();
    private final List<Passing> passings = new ArrayList<>();
    private byte @Nullable [] loop;
    private int lastRoute = -1;
    private double lastFrontM;

    public Antenna(Mounting train, Scheme scheme) {
        this.railway = train.railway();
        this.scheme = scheme;
        this.vehicle = train.vehicle();
        this.receiver =
                new Receiver(scheme.design().satellites(), vehicle, train.dice().about("satellites"));
        this.computer = new VitalComputer(train.address(), railway, scheme, this, train.comms(), train.logbook());
    }

    @Override
    public void sense(Route route, Wheels.Rails rails) {
        Way way = scheme.on(route.id());
        double frontM = vehicle.footprint().frontOn(route);
        double travelledM = vehicle.trueTravelledM();
        // A train that has been put somewhere else has passed nothing on the way.
        boolean ranOn = route.id() == lastRoute && Math.abs(frontM - travelledM - lastFrontM) < Way.SLACK_M;
        double fromM = ranOn ? lastFrontM : frontM;
        lastRoute = route.id();
        lastFrontM = frontM;
        passings.clear();
        loop = null;
        receiver.sense(frontM, travelledM);
        if (Double.isNaN(frontM)) {
            return;
        }
        for (Way.Post post : way.posts(fromM - Group.LONGEST_M, frontM)) {
            readBalises(route, post, fromM, frontM);
        }
        lookAhead(way, frontM, rails);
    }

    private void readBalises(Route route, Way.Post post, double fromM, double frontM) {
        Group group = post.group();
        for (int index = 0; index < group.balises() && group.role() != Group.Role.VIRTUAL; index++) {
            double atM = post.atM() + index * group.spacingM();
            if (atM > fromM && atM <= frontM && vehicle.hearsBalise()) {
                boolean switched = group.role().isSwitchable() && index == group.balises() - 1;
                byte[] telegram = switched
                        ? switched(route, group)
                        : group.fixedTelegram(index, post.packets()).toBytes();
                passings.add(new Passing(telegram, frontM - atM, 0));
            }
        }
    }

    private byte[] switched(Route route, Group group) {
        if (group.role() != Group.Role.CROSSING) {
            Truth.Aspect aspect = aspects.get(group.id());
            return aspect == null ? group.defaultTelegram().toBytes() : aspect.telegram();
        }
        Truth.CrossingSignal signal = crossings.get(group.subject());
        boolean released = signal != null
                && railway.crossings().along(route).stream()
                        .anyMatch(approach -> approach.crossing().id() == group.subject()
                                && (approach.ascending() ? signal.ascending() : signal.descending()));
        return group.switchedTelegram(released ? List.of(new Packet.Revocation(group.subject())) : List.of())
                .toBytes();
    }

    /** The driver sees the next signal, or its distant signal, in time to stop. */
    private void lookAhead(Way way, double frontM, Wheels.Rails rails) {
        SortedSet<Integer> asked = new TreeSet<>();
        Way.Mast next = way.mastAfter(frontM);
        double noticeM = NOTICE_M + NOTICE_S * vehicle.trueSpeedMs();
        if (next != null
                && next.signal().lit()
                && next.atM() - frontM < railway.signalling().reachM(railway.train(), way.route())) {
            asked.add(next.signal().group());
        }
        boolean loops = scheme.design().infill() == Design.Infill.LOOP;
        for (Way.Post post :
                way.posts(frontM - (loops ? scheme.design().infillM() : 0) - Group.LONGEST_M, frontM + noticeM)) {
            Group group = post.group();
            boolean infill = group.role() == Group.Role.INFILL;
            boolean onLoop = loops
                    && infill
                    && post.lastM() < frontM
                    && next != null
                    && next.signal().group() == group.subject();
            if (onLoop || ((infill || group.role() == Group.Role.SIGNAL) && post.lastM() >= frontM)) {
                asked.add(group.id());
            }
            Truth.Aspect aspect = aspects.get(group.id());
            loop = onLoop && aspect != null
                    ? BaliseTelegram.of(aspect.telegram()).byLoop().toBytes()
                    : loop;
        }
        aspects.keySet().retainAll(asked);
        for (int group : asked) {
            int zone = way.mastOf(requireNonNull(way.post(group)).group().subject())
                    .signal()
                    .zone();
            rails.tell(zone, new Truth.SignalApproach(way.route().id(), group));
        }
    }

    @Override
    public void lift(Wheels.Rails rails) {
        lastRoute = -1;
        passings.clear();
        aspects.clear();
        loop = null;
    }

    @Override
    public void read(Truth.Shown truth) {
        if (truth instanceof Truth.Aspect aspect) {
            aspects.put(aspect.group(), aspect);
        } else if (truth instanceof Truth.CrossingSignal signal) {
            crossings.put(signal.crossing(), signal);
        }
    }

    @Override
    public CabSignal cabSignal() {
        return computer;
    }

    @Override
    public List<Passing> passings() {
        return passings;
    }

    @Override
    public byte @Nullable [] loop() {
        return loop;
    }

    @Override
    public Light lightOf(Signal signal) {
        Truth.Aspect aspect = aspects.get(signal.group());
        return aspect == null ? Light.UNSEEN : aspect.proceed() ? Light.PROCEED : Light.STOP;
    }

    @Override
    public Reception reception() {
        return receiver.reception();
    }

    @Override
    public double mapShiftM() {
        return vehicle.defects().lapses().mapShiftM();
    }

    @Override
    public boolean has(Lapse lapse) {
        return vehicle.defects().lapses().has(lapse);
    }
}
