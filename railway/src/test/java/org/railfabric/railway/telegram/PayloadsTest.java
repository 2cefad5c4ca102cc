package org.railfabric.railway.telegram;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.railfabric.railway.Alarm;
import org.railfabric.railway.atlas.Lie;
import org.railfabric.railway.atlas.TrackRange;
import org.railfabric.railway.telegram.Message.BorderReport;
import org.railfabric.railway.telegram.Message.DoorOrder;
import org.railfabric.railway.telegram.Message.DoorRequest;
import org.railfabric.railway.telegram.Message.DoorStatus;
import org.railfabric.railway.telegram.Message.EntryCleared;
import org.railfabric.railway.telegram.Message.EntryRequest;
import org.railfabric.railway.telegram.Message.FlankReport;
import org.railfabric.railway.telegram.Message.FlankRequest;
import org.railfabric.railway.telegram.Message.Forecasts;
import org.railfabric.railway.telegram.Message.Handover;
import org.railfabric.railway.telegram.Message.Hold;
import org.railfabric.railway.telegram.Message.LogOff;
import org.railfabric.railway.telegram.Message.LoggedOff;
import org.railfabric.railway.telegram.Message.MovementAuthority;
import org.railfabric.railway.telegram.Message.NextTrain;
import org.railfabric.railway.telegram.Message.NextTrains;
import org.railfabric.railway.telegram.Message.PositionReport;
import org.railfabric.railway.telegram.Message.Prospect;
import org.railfabric.railway.telegram.Message.Refusal;
import org.railfabric.railway.telegram.Message.Refusals;
import org.railfabric.railway.telegram.Message.SetRoute;
import org.railfabric.railway.telegram.Message.SharedTrain;
import org.railfabric.railway.telegram.Message.Sighting;
import org.railfabric.railway.telegram.Message.Sightings;
import org.railfabric.railway.telegram.Message.TripAssignment;
import org.railfabric.railway.telegram.Message.TripRequest;
import org.railfabric.railway.timetable.Ending;

class PayloadsTest {
    private static final int MAX_PAYLOAD = 1300;
    private static final Working WORKING = new Working(5, 6, 7, true);

    /** A message and its bytes, field by field. Distances and speeds are in thousandths: 1 m is 0x3e8. */
    record Vector(Message message, String hex) {
        byte[] bytes() {
            return HexFormat.of().parseHex(hex.replace(" ", ""));
        }
    }

    static Stream<Vector> vectors() {
        return Stream.of(vitalVectors(), atsVectors(), unusualVectors(), operationVectors())
                .flatMap(some -> some);
    }

    /** The fields that come last, and only when there is something to say. */
    private static Stream<Vector> unusualVectors() {
        Condition coupling = new Condition(true, false, 9, 0, 0);
        return Stream.of(
                new Vector(
                        new PositionReport(
                                1,
                                2,
                                0,
                                0,
                                100,
                                0,
                                3,
                                TrainStatus.SUPERVISED,
                                false,
                                WORKING,
                                new Condition(
                                        false,
                                        true,
                                        -1,
                                        Alarm.OBSTACLE.bit() | Alarm.TRAIN_FIRE.bit(),
                                        Alarm.TRAIN_FIRE.bit())),
                        "00 00000001 00000002 00000000 00000000 000186a0 00000000 00000003 01 00 00000005 0006 0007 01 00 01 ffffffff 00000220 00000200"),
                new Vector(
                        new MovementAuthority(
                                1,
                                2,
                                1,
                                2,
                                ObstacleKind.CLOSURE,
                                -1,
                                4,
                                false,
                                new Orders(
                                        false, List.of(), new Calling(List.of(5), List.of(6), true, false, true, 4))),
                        "01 00000001 00000002 000003e8 000007d0 08 ffffffff 00000004 00 00 0000 0001 00000005 0001 00000006 01 00 01 00000004"),
                new Vector(
                        new BorderReport(
                                8,
                                List.of(new SharedTrain(
                                        1,
                                        2,
                                        3,
                                        true,
                                        false,
                                        1,
                                        2,
                                        1,
                                        100,
                                        ObstacleKind.SWITCH,
                                        -1,
                                        false,
                                        true,
                                        coupling))),
                        "02 00000008 0001 00000001 00000002 00000003 01 00 000003e8 000007d0 000003e8 000186a0 02 ffffffff 00 01 0001 01 00 00000009"),
                new Vector(new DoorStatus(1, 2, false, true, 4), "03 00000001 00000002 00 01 00000004"),
                new Vector(new DoorRequest(1, 2, true, 4), "04 00000001 00000002 01 00000004"),
                new Vector(new DoorOrder(1, 2, true, 4), "05 00000001 00000002 01 00000004"),
                new Vector(
                        new TripAssignment(1, 2, 3, -1, Ending.LEAVES, true),
                        "0d 00000001 00000002 0000000000000003 ffffffffffffffff 00 01"));
    }

    private static Stream<Vector> operationVectors() {
        return Stream.of(
                new Vector(
                        new Directive(
                                1, Directive.Kind.RESTRICTION, -1, 2, List.of(new TrackRange(3, 1, 2)), List.of(4)),
                        "16 00000001 01 ffffffff 000007d0 0001 00000003 3ff0000000000000 4000000000000000 0001 00000004"),
                new Vector(new Message.Lifted(1), "17 00000001"),
                new Vector(new Message.Progress(1, Message.Progress.Stage.LIFTED), "18 00000001 02"),
                new Vector(
                        new Message.Alarms(List.of(new Message.Raised(1, -1, 3, 2, 4, 1))),
                        "19 0001 00000001 ffffffff 00000003 00000002 00000004 000003e8"),
                new Vector(new Message.Reset(1, 2), "1a 00000001 00000002"),
                new Vector(new Message.ReleaseExits(1), "1b 00000001"),
                new Vector(new Message.Couple(1, 2, 3, 4), "1c 00000001 00000002 00000003 00000004"),
                new Vector(new Message.Asleep(1), "1d 00000001"),
                new Vector(new Message.Wake(1), "1e 00000001"));
    }

    private static Stream<Vector> vitalVectors() {
        return Stream.of(
                new Vector(
                        new PositionReport(
                                1, 2, -1, 0.255, 100, 2, 3, TrainStatus.ADRIFT, true, WORKING, Condition.ORDINARY),
                        "00 00000001 00000002 fffffc18 000000ff 000186a0 000007d0 00000003 02 01 00000005 0006 0007 01"),
                new Vector(
                        new MovementAuthority(1, 2, 1, 2, ObstacleKind.BUFFER_STOP, 9, 4, true, Orders.NONE),
                        "01 00000001 00000002 000003e8 000007d0 03 00000009 00000004 01"),
                new Vector(
                        new MovementAuthority(
                                1,
                                2,
                                1,
                                2,
                                ObstacleKind.NONE,
                                9,
                                4,
                                false,
                                new Orders(true, List.of(new Orders.Restriction(1, 2, 0.255)), Calling.AS_PLANNED)),
                        "01 00000001 00000002 000003e8 000007d0 00 00000009 00000004 00 01 0001 000003e8 000007d0 000000ff"),
                new Vector(
                        new BorderReport(
                                8,
                                List.of(new SharedTrain(
                                        1,
                                        2,
                                        3,
                                        true,
                                        false,
                                        1,
                                        2,
                                        1,
                                        100,
                                        ObstacleKind.SWITCH,
                                        -1,
                                        false,
                                        true,
                                        Condition.ORDINARY))),
                        "02 00000008 0001 00000001 00000002 00000003 01 00 000003e8 000007d0 000003e8 000186a0 02 ffffffff 00 01"),
                new Vector(new BorderReport(8, List.of()), "02 00000008 0000"),
                new Vector(new DoorStatus(1, 2, true, false, 0), "03 00000001 00000002 01"),
                new Vector(new DoorRequest(1, 2, true, 0), "04 00000001 00000002 01"),
                new Vector(new DoorOrder(1, 2, false, 0), "05 00000001 00000002 00"),
                new Vector(
                        new Handover(1, 2, 3, Working.UNKNOWN, true, false),
                        "06 00000001 00000002 00000003 ffffffff 0000 0000 01 01 00"),
                new Vector(new LogOff(), "07"),
                new Vector(new LoggedOff(), "08"),
                new Vector(
                        new FlankReport(
                                List.of(new FlankRequest(1, 2, Lie.RIGHT), new FlankRequest(3, 4, Lie.LEFT)),
                                List.of(5)),
                        "09 0002 00000001 00000002 01 00000003 00000004 00 0001 00000005"));
    }

    private static Stream<Vector> atsVectors() {
        return Stream.of(
                new Vector(
                        new Sightings(List.of(sighting(1))),
                        "0a 0001 00000001 00000002 00000005 0006 0007 01 000003e8 000007d0 000186a0 01 00 01 00000009"),
                new Vector(new SetRoute(1, 2, 1), "0b 00000001 00000002 000003e8"),
                new Vector(new TripRequest(-1), "0c ffffffff"),
                new Vector(
                        new TripAssignment(1, 2, 1L << 32, 3, Ending.IN_SIDING, false),
                        "0d 00000001 00000002 0000000100000000 0000000000000003 02"),
                new Vector(
                        new TripAssignment(1, 2, 3, -1, Ending.AT_PLATFORM, false),
                        "0d 00000001 00000002 0000000000000003 ffffffffffffffff 01"),
                new Vector(new EntryRequest(1), "0e 00000001"),
                new Vector(new Message.Enquiry(1), "14 00000001"),
                new Vector(new Message.NotHere(1), "15 00000001"),
                new Vector(new EntryCleared(1), "0f 00000001"),
                new Vector(
                        new Refusals(List.of(new Refusal(1, 2), new Refusal(3, 4))),
                        "10 0002 00000001 00000002 00000003 00000004"),
                new Vector(new Forecasts(List.of(new Prospect(1, 2, 3))), "11 0001 00000001 00000002 00000003"),
                new Vector(
                        new Hold(1, 2, 3, 1L << 32, 4),
                        "12 00000001 00000002 00000003 0000000100000000 0000000000000004"),
                new Vector(
                        new NextTrains(List.of(new NextTrain(1, 2, 1L << 32))),
                        "13 0001 00000001 00000002 0000000100000000"),
                new Vector(
                        new Message.Clearances(List.of(new Message.Clearance(1, 2, 3, 1, 2))),
                        "1f 0001 00000001 00000002 00000003 000003e8 000007d0"),
                new Vector(new Message.Euroradio(new byte[] {9, -1}), "20 0002 09ff"),
                new Vector(new Message.CrossingRequest(1, true), "21 00000001 01"),
                new Vector(new Message.CrossingStatus(1, true, false, 5), "22 00000001 01 00 05"),
                new Vector(new Message.Consent(true), "23 01"));
    }

    private static Sighting sighting(int train) {
        return new Sighting(train, 2, WORKING, 1, 2, 100, true, false, ObstacleKind.TRAIN, 9);
    }

    @ParameterizedTest
    @MethodSource("vectors")
    void messageAndBytesTurnIntoEachOther(Vector vector) {
        ByteBuffer bytes = ByteBuffer.wrap(vector.bytes());

        assertThat(write(vector.message())).isEqualTo(vector.bytes());
        assertThat(Payloads.read(bytes)).usingRecursiveComparison().isEqualTo(vector.message());
        assertThat(bytes.remaining()).isZero();
    }

    @Test
    void everyMessageHasAVector() {
        List<Class<?>> types = Stream.of(Message.class.getDeclaredClasses())
                .filter(type -> type.isRecord() && Message.class.isAssignableFrom(type))
                .toList();

        assertThat(types).allMatch(type -> vectors().anyMatch(vector -> type.isInstance(vector.message())));
    }

    @Test
    void obstacleKindsKeepTheirCodes() {
        List<String> codes = List.of(
                "none train switch buffer_stop platform_doors zone_border route occupied_section closure station_alarm waiting_unit crossing"
                        .split(" "));

        for (ObstacleKind kind : ObstacleKind.values()) {
            assertThat((int) write(new MovementAuthority(0, 0, 0, 0, kind, 0, 0, false, Orders.NONE))[17])
                    .as(kind.name())
                    .isEqualTo(codes.indexOf(kind.label()));
        }
    }

    @Test
    void distancesAreRoundedToTheNearestMillimetre() {
        assertThat(Payloads.read(ByteBuffer.wrap(write(new SetRoute(1, 2, 1.2346)))))
                .isEqualTo(new SetRoute(1, 2, 1.235));
    }

    @Test
    void distanceTooLargeForItsFieldIsRefusedAndNotWrapped() {
        assertThatThrownBy(() -> write(new SetRoute(1, 2, 2_200_000))).isInstanceOf(ArithmeticException.class);
    }

    @Test
    void batchesKeepEveryItemAndEachFitsInATelegram() {
        List<Sighting> sightings =
                IntStream.range(0, 500).mapToObj(PayloadsTest::sighting).toList();

        assertThat(Payloads.batches(sightings).stream().flatMap(List::stream)).containsExactlyElementsOf(sightings);
        assertThat(Payloads.batches(sightings)).allMatch(batch -> write(new Sightings(batch)).length <= MAX_PAYLOAD);
        assertThat(Payloads.batches(Collections.nCopies(500, new Prospect(1, 2, 3))))
                .allMatch(batch -> write(new Forecasts(batch)).length <= MAX_PAYLOAD);
        assertThat(Payloads.batches(Collections.nCopies(500, new Refusal(1, 2))))
                .allMatch(batch -> write(new Refusals(batch)).length <= MAX_PAYLOAD);
    }

    @Test
    void aLongDirectiveComesInPartsThatFitAndJoinUpAgain() {
        Directive whole = Directive.onTrack(
                1,
                Directive.Kind.CLOSURE,
                -1,
                IntStream.range(0, 500)
                        .mapToObj(corridor -> new TrackRange(corridor, 0, 1))
                        .toList());

        assertThat(whole.parts()).allMatch(part -> write(part).length <= MAX_PAYLOAD);
        assertThat(whole.parts().stream().reduce(Directive::joinedWith)).contains(whole);
    }

    private static byte[] write(Message message) {
        ByteBuffer out = ByteBuffer.allocate(10 * MAX_PAYLOAD);
        Payloads.write(message, out);
        return Arrays.copyOf(out.array(), out.position());
    }
}
