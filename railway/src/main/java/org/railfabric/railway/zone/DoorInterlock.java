package org.railfabric.railway.zone;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.railfabric.railway.Digest;
import org.railfabric.railway.Signalling;
import org.railfabric.railway.atlas.Platform;
import org.railfabric.railway.atlas.Route;
import org.railfabric.railway.telegram.Comms;
import org.railfabric.railway.telegram.Message.DoorOrder;
import org.railfabric.railway.telegram.Message.DoorRequest;
import org.railfabric.railway.telegram.Message.DoorStatus;
import org.railfabric.railway.telegram.ObstacleKind;
import org.railfabric.railway.telegram.StandingOrder;

/** Opens platform doors only for a train that stands at them, and keeps others away until they are proven locked. */
final class DoorInterlock implements Lookout {
    private static final class Face {
        final Platform platform;
        final StandingOrder order = new StandingOrder();
        int train = TrackedTrain.NOBODY;
        int request;
        int serial;
        DoorStatus status;

        Face(Platform platform) {
            this.platform = platform;
            this.status = new DoorStatus(platform.id(), 0, false, false, 0);
        }

        boolean isDone() {
            return status.order() == serial;
        }
    }

    private record Wish(int train, DoorRequest request) {}

    private final Signalling design;
    private final Comms comms;
    private final List<Face> faces;
    private final int[] platformIds;
    private final List<Wish> wishes = new ArrayList<>();
    private int lastSerial;

    DoorInterlock(List<Platform> platforms, Signalling design, Comms comms) {
        this.design = design;
        this.comms = comms;
        this.faces = platforms.stream()
                .sorted(Comparator.comparingInt(Platform::id))
                .map(Face::new)
                .collect(Collectors.toCollection(ArrayList::new));
        this.platformIds = faces.stream().mapToInt(face -> face.platform.id()).toArray();
    }

    void numberFrom(int serial) {
        lastSerial = serial;
    }

    /** Kept until it can be granted, as it may overtake the report that the train stands. */
    void request(int train, DoorRequest request) {
        wishes.removeIf(wish -> wish.train() == train);
        wishes.add(new Wish(train, request));
    }

    void receive(int peer, DoorStatus status) {
        Face face = faceOf(status.platform());
        if (face != null && face.platform.doors() == peer) {
            face.status = status;
            // After a restart, the doors are still at an order that this zone knows nothing of.
            face.serial = face.train == TrackedTrain.NOBODY ? status.order() : face.serial;
        }
    }

    void step(TrainRegister trains) {
        if (!wishes.isEmpty()) {
            wishes.removeIf(wish -> settle(wish.request(), trains.find(wish.train())));
        }
        for (Face face : faces) {
            if (!face.isDone()) {
                face.order.deliver(comms, face.platform.doors());
            }
        }
    }

    private boolean settle(DoorRequest request, @Nullable TrackedTrain train) {
        Face face = faceOf(request.platform());
        if (face == null || train == null) {
            // A zone that has restarted may hear the request before it has taken the train up again.
            return face == null;
        }
        boolean closesItsOwn = !request.open() && face.train == train.address;
        if (!closesItsOwn && !standsAt(face, train)) {
            return false;
        }
        if (face.train != train.address || face.request != request.serial()) {
            face.train = train.address;
            face.request = request.serial();
            face.serial = ++lastSerial;
            face.order.give(new DoorOrder(face.serial, request.platform(), request.open(), request.shutDoors()));
        }
        return true;
    }

    private boolean standsAt(Face face, TrackedTrain train) {
        return train.standing && Math.abs(train.estimateM - stopM(face, train)) <= design.stoppingWindowM();
    }

    /** Infinity if the train's route does not pass this platform. */
    private static double stopM(Face face, TrackedTrain train) {
        for (Route.Stop stop : train.route().stops()) {
            if (stop.platform().id() == face.platform.id()) {
                return stop.atM();
            }
        }
        return Double.POSITIVE_INFINITY;
    }

    /** The serial number of the train's last request that has been carried out; zero if there is none. */
    int lastDone(int train) {
        int done = 0;
        for (Face face : faces) {
            if (face.train == train && face.isDone()) {
                done = Math.max(done, face.request);
            }
        }
        return done;
    }

    /** The status of the doors that are open for a train, if passengers are boarding or some are locked out. */
    @Nullable
    DoorStatus unusualFor(int train) {
        for (Face face : faces) {
            if (face.train == train
                    && !face.status.locked()
                    && (face.status.boarding() || face.status.shutDoors() != 0)) {
                return face.status;
            }
        }
        return null;
    }

    @Override
    public Obstacle nearest(TrackedTrain train, double fromM, Obstacle known) {
        List<Route.Stop> stops = train.route().stops();
        for (int i = train.route().firstStopAfter(fromM); i < stops.size(); i++) {
            Route.Stop stop = stops.get(i);
            double startM = Math.max(fromM, stop.atM() - stop.platform().lengthM());
            if (startM >= known.atM()) {
                break;
            }
            Face face = faceOf(stop.platform().id());
            // The train that they opened for is held by its own onboard unit.
            if (face != null && !isProvenLocked(face) && !(face.train == train.address && standsAt(face, train))) {
                return new Obstacle(startM, ObstacleKind.PLATFORM_DOORS);
            }
        }
        return known;
    }

    private @Nullable Face faceOf(int platform) {
        int index = Arrays.binarySearch(platformIds, platform);
        return index < 0 ? null : faces.get(index);
    }

    private boolean isProvenLocked(Face face) {
        return face.status.locked() && face.isDone() && !comms.isSilent(face.platform.doors());
    }

    void addStateTo(Digest digest) {
        faces.forEach(face -> digest.add(face.serial).addFlag(face.status.locked()));
    }
}
