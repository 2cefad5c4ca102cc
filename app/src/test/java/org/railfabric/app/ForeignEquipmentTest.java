package org.railfabric.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.railfabric.actors.Phase;
import org.railfabric.protocol.Endpoint;
import org.railfabric.railway.Alarm;
import org.railfabric.railway.atlas.Lie;
import org.railfabric.railway.atlas.Route;
import org.railfabric.railway.telegram.Calling;
import org.railfabric.railway.telegram.Condition;
import org.railfabric.railway.telegram.Message;
import org.railfabric.railway.telegram.ObstacleKind;
import org.railfabric.railway.telegram.Orders;
import org.railfabric.railway.telegram.Payloads;
import org.railfabric.railway.telegram.TrainStatus;
import org.railfabric.railway.telegram.Working;
import org.railfabric.railway.timetable.Trip;
import org.railfabric.scenario.Roster;
import org.railfabric.scenario.Scenario;
import org.railfabric.scenario.reader.ScenarioReader;

/** Devices other than the example: a zone controller, and ones that hold the key but talk nonsense. */
class ForeignEquipmentTest {
    @TempDir
    Path folder;

    private Running start(String scenario) throws IOException {
        Path file = Files.writeString(folder.resolve("scenario.yaml"), "version: 1\n" + scenario);
        return new Running(file, "--out", folder.resolve("out"), "--clock", "virtual");
    }

    /** Lets each train run to its last stop, which is safe as there is one each way. It also throws its first switch. */
    private static final class SimplestZone extends Rig {
        final Set<Integer> occupied = new HashSet<>();
        final List<Integer> firstSwitch = new ArrayList<>();
        final Set<List<Integer>> restrictions = new HashSet<>();
        int serial;

        @Override
        void hear(int train, ByteBuffer message) {
            if (message.get() == 0) {
                int route = message.getInt();
                int endMm = (int) (1000 * table("route." + route + ".stops").get(1)[0]) + 5000;
                ByteBuffer authority = ByteBuffer.allocate(27)
                        .put((byte) 1)
                        .putInt(route)
                        .putInt(++serial)
                        .putInt(endMm)
                        .putInt(endMm + 25_000);
                railway.sendState(
                        train,
                        authority
                                .put((byte) 0)
                                .putInt(-1)
                                .putInt(0)
                                .put((byte) 0)
                                .flip(),
                        nowMs);
            }
        }

        @Override
        ByteBuffer cycle(ByteBuffer sensors, ByteBuffer actuators) {
            byte[] lies = new byte[sensors.getChar()];
            sensors.get(lies);
            firstSwitch.add((int) lies[0]);
            for (int section = 0, count = sensors.getChar(); section < count; section++) {
                if (sensors.get() != 0) {
                    occupied.add(section);
                }
            }
            sensors.position(sensors.position() + 2 + Integer.BYTES * sensors.getChar(sensors.position()));
            for (int count = sensors.getChar(); count > 0; count--) {
                sensors.getInt();
                restrictions.add(List.of(-sensors.getInt() + sensors.getInt(), sensors.getInt()));
            }
            Arrays.fill(lies, (byte) 2);
            lies[0] = 1;
            return actuators.putChar((char) lies.length).put(lies);
        }
    }

    @Test
    void anExternalZoneGivesAuthoritiesSeesAxlesAndThrowsSwitches() throws IOException {
        Running run = start("""
                duration: 2min
                network: {generate: {stations: 2, spacing: 900m}}
                service: {trips: 1, dwell: 1s, turnback: false}
                faults: [{type: speed-restriction, line: L1, from: 300m, to: 500m, speed: 10m/s}]
                external: [{zone: L1-Z1}]
                """);
        SimplestZone zone = new SimplestZone();

        zone.play(run, folder.resolve("out/devices/L1-Z1.properties"));

        assertThat(run.end().out()).contains(": safe", "2 trips completed");
        assertThat(zone.occupied)
                .as("900 m of each track, in sections of 400 m at most")
                .hasSizeGreaterThanOrEqualTo(6);
        assertThat(zone.restrictions).as("in mm, and mm/s").containsExactly(List.of(200_000, 10_000));
        assertThat(zone.firstSwitch.stream().distinct())
                .as("left, moving, right")
                .containsExactly(0, 2, 1);
        Cli.run("run", folder.resolve("out/scenario.yaml"), "--out", folder.resolve("again"));
        assertThat(Cli.summaryIn(folder.resolve("again")).get("digest"))
                .isEqualTo(Cli.summaryIn(folder.resolve("out")).get("digest"));
    }

    /** It pulls away, and then says the same again in every cycle. */
    @Test
    void aDeviceWhoseThinkingHangsDoesNotFeedTheWatchdog() throws IOException {
        Running run = start("""
                duration: 20s
                network: {generate: {stations: 2}}
                external: [{train: L1-T1}]
                """);
        Rig hanging = new Rig() {
            @Override
            ByteBuffer cycle(ByteBuffer sensors, ByteBuffer actuators) {
                actuators.putLong(1, Math.min(nowMs, 5000)).putInt(1000).put(new byte[] {0, 0, 0, 1});
                return actuators.putInt(0).putInt(900_000).putInt(925_000).put(new byte[7]);
            }
        };

        hanging.play(run, folder.resolve("out/devices/L1-T1.properties"));

        assertThat(run.end().out()).containsPattern("0:00:06 +L1-T1 .* device silent");
    }

    /** Sends what a device of either kind might, to everybody, with some bytes changed to values that are nearly right. */
    private static final class Babbler extends Rig {
        final Random random;
        final Scenario scenario;
        final List<Integer> peers;

        Babbler(int seed, Scenario scenario) {
            this.random = new Random(seed);
            this.scenario = scenario;
            this.peers = scenario.roster().all().stream()
                    .filter(member ->
                            Phase.of(member) == Phase.CONTROL && !member.name().contains("-SD"))
                    .map(Roster.Member::address)
                    .toList();
        }

        @Override
        ByteBuffer cycle(ByteBuffer sensors, ByteBuffer actuators) {
            for (int peer : peers) {
                if (peer != number("address")) {
                    railway.connect(peer, nowMs);
                    ByteBuffer payload = ByteBuffer.allocate(Endpoint.MAX_PAYLOAD);
                    Payloads.write(message(), payload);
                    railway.sendState(peer, damaged(payload.flip()), nowMs);
                }
            }
            Trip trip = trip();
            actuators
                    .putInt(random.nextInt(3000) - 1000)
                    .put(small(2))
                    .put(small(2))
                    .put(small(2))
                    .put((byte) 1);
            actuators
                    .putInt(trip.pattern().firstStage().route().id())
                    .putInt(random.nextInt())
                    .putInt(random.nextInt());
            return random.nextInt(20) == 0
                    ? actuators
                    : actuators.putInt(trip.id()).putChar((char) small(9)).put(small(2));
        }

        private ByteBuffer damaged(ByteBuffer payload) {
            if (random.nextInt(3) == 0) {
                payload.put(
                        random.nextInt(payload.limit()), random.nextBoolean() ? small(24) : (byte) random.nextInt());
            }
            return random.nextInt(20) == 0 ? payload.limit(random.nextInt(payload.limit())) : payload;
        }

        private byte small(int bound) {
            return (byte) random.nextInt(bound);
        }

        private Trip trip() {
            List<Trip> trips = scenario.railway().timetable().trips().stream()
                    .filter(trip -> !settings.containsKey("timetable") || trip.train() == number("address"))
                    .toList();
            return trips.get(random.nextInt(trips.size()));
        }

        private Message report(Route route, Working working, boolean byVoice) {
            int alarms = random.nextInt() & (small(4) == 0 ? -1 : Alarm.OF_A_TRAIN);
            Condition condition =
                    new Condition(random.nextBoolean(), random.nextBoolean(), trip().train(), alarms, random.nextInt());
            return new Message.PositionReport(
                    route.id(),
                    small(90),
                    200 * random.nextDouble(),
                    small(9),
                    120,
                    small(2),
                    small(99),
                    TrainStatus.values()[small(4)],
                    byVoice,
                    working,
                    condition);
        }

        private Message message() {
            Trip trip = trip();
            int stage = random.nextInt(trip.pattern().stages().size());
            Route route = trip.pattern().stages().get(stage).route();
            double atM = random.nextDouble() * route.endM();
            double toM = atM + 800 * random.nextDouble() - 100;
            boolean flag = random.nextBoolean();
            Working working = new Working(trip.id(), stage, small(9), random.nextBoolean());
            ObstacleKind obstacle = ObstacleKind.values()[small(11)];
            List<Message> messages = List.of(
                    report(route, working, flag),
                    new Message.MovementAuthority(
                            route.id(),
                            (int) nowMs,
                            toM,
                            toM + 25,
                            obstacle,
                            trip().train(),
                            small(9),
                            flag,
                            new Orders(flag, List.of(new Orders.Restriction(atM, toM, small(20))), Calling.AS_PLANNED)),
                    new Message.BorderReport(
                            small(2),
                            List.of(new Message.SharedTrain(
                                    trip.train(),
                                    route.id(),
                                    (int) nowMs,
                                    flag,
                                    true,
                                    atM - 120,
                                    atM,
                                    toM,
                                    toM,
                                    obstacle,
                                    -1,
                                    random.nextBoolean(),
                                    flag,
                                    Condition.ORDINARY))),
                    new Message.Handover(trip.train(), (int) nowMs + 1, small(99), working, flag, flag),
                    new Message.Sightings(List.of(new Message.Sighting(
                            trip.train(),
                            route.id(),
                            working,
                            atM - 120,
                            atM,
                            toM,
                            flag,
                            flag,
                            obstacle,
                            trip().train()))),
                    new Message.FlankReport(
                            List.of(new Message.FlankRequest(small(9), small(9), Lie.values()[small(3)])), List.of(1)),
                    new Message.DoorRequest(small(9), small(20), flag, 0),
                    new Message.DoorOrder(small(9), small(20), flag, 0),
                    new Message.Hold(trip.train(), trip.id(), small(9), nowMs * 1000, 9_000_000),
                    new Message.TripRequest(flag ? -1 : trip.id()),
                    new Message.NotHere(trip.train()),
                    flag ? new Message.LogOff() : new Message.LoggedOff());
            return messages.get(random.nextInt(messages.size()));
        }
    }

    /** Such a device may well make the railway unsafe, and the monitor then says so. It must not break the run. */
    @ParameterizedTest
    @CsvSource({"train, L1-T1, 1", "zone, L1-Z1, 2"})
    void nonsenseUnderTheRightKeyIsRefusedOrJudgedButBreaksNothing(String kind, String name, int seed)
            throws IOException {
        Running run = start("""
                duration: 3min
                network: {generate: {stations: 12, spacing: 400m}}
                service: {headway: 90s}
                external: [{%s: %s}]
                """.formatted(kind, name));

        new Babbler(seed, ScenarioReader.read(folder.resolve("scenario.yaml"), List.of()))
                .play(run, folder.resolve("out/devices/" + name + ".properties"));

        Cli ended = run.end();
        assertThat(ended.status()).as(ended.err()).isIn(0, 1);
        assertThat(Files.readString(folder.resolve("out/events.jsonl")))
                .contains("\"type\":\"input_refused\",\"cause\":\"message\"");
    }
}
