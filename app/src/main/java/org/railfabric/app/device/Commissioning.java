package org.railfabric.app.device;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.railfabric.actors.LinkTimes;
import org.railfabric.actors.Phase;
import org.railfabric.protocol.LinkSettings;
import org.railfabric.railway.Railway;
import org.railfabric.railway.Signalling;
import org.railfabric.railway.Time;
import org.railfabric.railway.atlas.Atlas;
import org.railfabric.railway.atlas.AxleSections;
import org.railfabric.railway.atlas.Profile;
import org.railfabric.railway.atlas.Route;
import org.railfabric.railway.timetable.StoppingPattern;
import org.railfabric.railway.timetable.Trip;
import org.railfabric.scenario.Roster;
import org.railfabric.scenario.Scenario;
import org.railfabric.scenario.device.Device;

/** Writes what a device must know before it starts: addresses, keys, timers and its part of the atlas. */
final class Commissioning {
    private static final int VERSION = 1;

    private final Scenario scenario;
    private final Railway railway;
    private final Device device;
    private final StringBuilder text =
            new StringBuilder("# For one run of Railfabric. It holds a key, so keep it to yourself.\n");

    private Commissioning(Scenario scenario, Device device) {
        this.scenario = scenario;
        this.railway = scenario.railway();
        this.device = device;
    }

    static String of(Scenario scenario, Device device, int port) {
        Commissioning file = new Commissioning(scenario, device);
        file.links(port);
        file.design();
        if (device.isTrain()) {
            file.train();
        } else {
            file.zone();
        }
        return file.text.toString();
    }

    private void links(int port) {
        put("version", VERSION);
        put("host", device.host());
        put("port", port);
        put("address", device.address());
        put("atlas", railway.atlas().version());
        put("key", HexFormat.of().formatHex(device.key()));
        scenario.devices().stream()
                .takeWhile(other -> other.address() != device.address())
                .forEach(earlier ->
                        put("key." + earlier.address(), HexFormat.of().formatHex(earlier.key())));
        put("rig", DevicePort.RIG);
        link("link." + DevicePort.RIG, DevicePort.RIG_LINK);
        link("link", LinkTimes.byRadio(scenario));
        for (Roster.Member peer :
                device.isTrain() ? List.<Roster.Member>of() : scenario.roster().all()) {
            if (peer.system() == device.member().system()
                    && peer.kind() != Roster.Kind.TRAIN
                    && Phase.of(peer) == Phase.CONTROL) {
                link("link." + peer.address(), LinkTimes.between(scenario, device.member(), peer));
            }
        }
    }

    private void link(String key, LinkSettings link) {
        put(
                key,
                link.heartbeatMs(),
                link.maxAgeMs(),
                link.silenceMs(),
                link.sessionTimeoutMs(),
                link.resendMs(),
                link.keyIntervalMs(),
                link.maxBackoffMs(),
                link.commandBuffer());
    }

    private void design() {
        Signalling design = railway.signalling();
        put("train.length_m", railway.train().lengthM());
        put("train.max_speed_ms", railway.train().maxSpeedMs());
        put("train.service_brake_ms2", railway.train().serviceBrakeMs2());
        put("train.emergency_brake_ms2", railway.train().emergencyBrakeMs2());
        put("protection_m", design.protectionM());
        put("restricted_speed_ms", design.restrictedSpeedMs());
        put("odometry_error", design.odometryError());
        put("balise_accuracy_m", design.baliseAccuracyM());
        put("report_period_ms", design.reportPeriodUs() / Time.MILLISECOND_US);
        put("radio_timeout_ms", design.radioTimeoutUs() / Time.MILLISECOND_US);
    }

    private void train() {
        StoppingPattern first =
                railway.timetable().firstTripOf(device.address()).pattern();
        put(
                "timetable",
                scenario.network().ats().lines().get(device.member().unit()).timetable());
        put("start", first.firstStage().route().id(), first.origin().stop().atM());
        List<StoppingPattern> patterns = railway.timetable().trips().stream()
                .filter(trip -> trip.train() == device.address())
                .map(Trip::pattern)
                .distinct()
                .toList();
        for (StoppingPattern pattern : patterns) {
            table(
                    "pattern." + pattern.id() + ".stages",
                    pattern.stages().stream(),
                    stage -> List.of(
                            stage.route().id(),
                            stage.firstCall(),
                            stage.lastCall(),
                            stage.start().atM()));
            table(
                    "pattern." + pattern.id() + ".calls",
                    pattern.calls().stream(),
                    call -> List.of(
                            call.stop().atM(),
                            call.stop().platform().id(),
                            Time.seconds(call.arrivalUs()),
                            Time.seconds(call.departureUs()),
                            Time.seconds(call.dwellUs())));
        }
        patterns.stream()
                .flatMap(pattern -> pattern.stages().stream())
                .map(StoppingPattern.Stage::route)
                .distinct()
                .forEach(this::route);
    }

    private void zone() {
        int zone = device.address();
        Atlas atlas = railway.atlas();
        put("tracking", scenario.network().ats().areaOf(zone).tracking());
        table("neighbours", atlas.neighboursOf(zone).stream(), List::of);
        table(
                "switches",
                atlas.switches().stream().filter(turnout -> turnout.zone() == zone),
                turnout -> List.of(turnout.id()));
        table("platforms", atlas.platformsOf(zone).stream(), platform -> List.of(platform.id(), platform.doors()));
        for (Route route : atlas.routes()) {
            if (route.spans().stream().anyMatch(span -> span.zone() == zone)) {
                route(route);
                AxleSections.Row row = railway.sections().on(route);
                table(
                        "route." + route.id() + ".sections",
                        IntStream.range(0, row.size())
                                .mapToObj(row::get)
                                .filter(piece -> piece.section().zone() == zone),
                        piece -> List.of(
                                piece.fromM(), piece.toM(), piece.section().index()));
            }
        }
    }

    private void route(Route route) {
        String key = "route." + route.id() + ".";
        table(key + "balises", route.balises().stream(), balise -> List.of(balise.atM(), balise.id()));
        table(key + "zones", route.spans().stream(), span -> List.of(span.fromM(), span.toM(), span.zone()));
        table(
                key + "stops",
                route.stops().stream(),
                stop -> List.of(stop.atM(), stop.platform().id()));
        table(
                key + "switches",
                route.passages().stream(),
                passage -> List.of(
                        passage.fromM(),
                        passage.toM(),
                        passage.turnout().id(),
                        passage.lie().ordinal()));
        profile(key + "limits", route.speedLimitsMs(), route);
        profile(key + "gradients", route.slopes().gradients(), route);
    }

    private void profile(String key, Profile profile, Route route) {
        table(
                key,
                IntStream.range(0, profile.steps()).boxed(),
                step -> List.of(
                        step == 0 ? 0 : profile.startM(step),
                        step + 1 < profile.steps() ? profile.startM(step + 1) : route.endM(),
                        profile.value(step)));
    }

    private <T> void table(String key, Stream<T> items, Function<T, List<?>> row) {
        put(key, items.map(item -> words(row.apply(item).stream())).collect(Collectors.joining("; ")));
    }

    private void put(String key, Object... values) {
        text.append(key).append('=').append(words(Stream.of(values))).append('\n');
    }

    private static String words(Stream<?> values) {
        return values.map(value -> value instanceof Double real
                        ? BigDecimal.valueOf(real)
                                .setScale(6, RoundingMode.HALF_EVEN)
                                .stripTrailingZeros()
                                .toPlainString()
                        : String.valueOf(value))
                .collect(Collectors.joining(" "));
    }
}
