package org.railfabric.railway.etcs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.railfabric.railway.etcs.cab.GroupReader;
import org.railfabric.railway.etcs.language.BaliseTelegram;
import org.railfabric.railway.etcs.language.Packet;
import org.railfabric.railway.etcs.language.Packets;
import org.railfabric.railway.etcs.language.RadioMessage;

/** Sizes and layouts are those of Feller's case study. */
class LanguageTest {
    private static final List<Packet> EVERY_KIND = List.of(
            new Packet.NationalValues(25 / 3.6, 30 / 3.6, 30 / 3.6, 50 / 3.6, 400, 40),
            new Packet.Linking(List.of(new Packet.Link(70_000, 412.5, 30, Packet.Reaction.SERVICE_BRAKE))),
            new Packet.Authority(Packet.Authority.LEVEL_1, 270, 30, 25 / 3.6, 0),
            new Packet.Authority(Packet.Authority.LEVEL_2, -12.5, 16, 0, 2_000_000_000),
            new Packet.Gradient(25),
            new Packet.Speeds(List.of(new Packet.Step(0, 80 / 3.6), new Packet.Step(300, 40 / 3.6))),
            new Packet.LevelTransition(350, List.of(Level.CBTC.asChoice(), Level.LEVEL_0.asChoice())),
            new Packet.Session(true, 512),
            new Packet.Restriction(7, 1495, 1505, 25 / 3.6),
            new Packet.Revocation(7),
            new Packet.Text("Brücke"),
            new Packet.OnSight(25),
            new Packet.Loop(800),
            new Packet.Infill(9),
            Packet.Flag.STOP_IF_SHUNTING);

    private static String bitsOf(byte[] bytes) {
        return new BigInteger(1, bytes).setBit(8 * bytes.length).toString(2).substring(1);
    }

    private static byte[] bytesOf(String fields) {
        String bits = fields.replace(" ", "");
        byte[] bytes = new byte[(bits.length() + 7) / 8];
        IntStream.range(0, bits.length())
                .forEach(bit -> bytes[bit / 8] |= (byte) ((bits.charAt(bit) - '0') << (7 - bit % 8)));
        return bytes;
    }

    private static BaliseTelegram balise(int index, int counter, Packet... packets) {
        return new BaliseTelegram(false, index, 2, counter, 3 << 14 | 5, List.of(packets));
    }

    @Test
    void baliseSpacingAt40KmhIs4822mm() {
        assertThat(Group.leastSpacingM(40 / 3.6)).isCloseTo(4.822, within(0.0005));
    }

    @Test
    void headerAndPacket255OnlyAre58Bits() {
        BaliseTelegram telegram = balise(1, 9);

        assertThat(telegram.bits()).isEqualTo(58);
        assertThat(telegram.toBytes())
                .isEqualTo(bytesOf("1 0100000 0 001 001 00 00001001 0000000011 00000000000101 1 11111111"));
    }

    @Test
    void packet41WithOneLevelIs63BitsAnd71ForANationalSystem() {
        Packet toLevel1 = new Packet.LevelTransition(350, List.of(new Packet.Choice(2, 0, 6)));
        Packet toNational = new Packet.LevelTransition(350, List.of(new Packet.Choice(1, 201, 6)));

        assertThat(Packets.bitsOf(toLevel1)).isEqualTo(63);
        assertThat(Packets.bitsOf(toNational)).isEqualTo(71);
        assertThat(bitsOf(balise(0, 0, toLevel1).toBytes()).substring(50, 50 + 63))
                .isEqualTo("00101001 01 0000000111111 01 000000101011110 010 000000000000110 00000".replace(" ", ""));
        assertThat(bitsOf(balise(0, 0, toNational).toBytes()).substring(50, 50 + 71))
                .isEqualTo("00101001 01 0000001000111 01 000000101011110 001 11001001 000000000000110 00000"
                        .replace(" ", ""));
    }

    @Test
    void everyPacketIsReadAsItWasWritten() {
        RadioMessage message = new RadioMessage.FromCentre(RadioMessage.AUTHORITY, 1_230_000, true, 77, EVERY_KIND);

        assertThat(RadioMessage.of(message.toBytes())).isEqualTo(message);
    }

    @Test
    void aCoverAnUnknownPacketAndOneForTheOtherDirectionArePassedOver() {
        String header = "1 0100000 0 000 000 00 11111111 0000000000 00000000000001 1";
        String cover = "00000000 000011";
        String unknown = "01001100 01 0000000011111 10101010";
        String reverse = "10000100 00 0000000010111";
        String nominal = "10001001 01 0000000010111";

        assertThat(BaliseTelegram.of(bytesOf(header + cover + unknown + reverse + nominal + "11111111"))
                        .packets())
                .containsExactly(Packet.Flag.STOP_IF_STAFF_RESPONSIBLE);
    }

    @Test
    void aMessageTooLongForOneBaliseIsRefused() {
        assertThatThrownBy(() -> balise(0, 0, new Packet.Text("x".repeat(100))).toBytes())
                .hasMessageContaining("does not fit");
    }

    @Test
    void aRadioMessageOfAnUnknownTypeOrTheWrongLengthIsInvalid() {
        byte[] sound = new RadioMessage.FromCentre(RadioMessage.GENERAL, 0, false, 1, List.of()).toBytes();
        byte[] unknown = sound.clone();
        unknown[0] = 99;

        assertThat(RadioMessage.of(sound)).isNotNull();
        assertThat(RadioMessage.of(unknown)).isNull();
        assertThat(RadioMessage.of(Arrays.copyOf(sound, sound.length + 1))).isNull();
    }

    @Test
    void damagedTelegramsAreReadOrCleanlyRefused() {
        Random random = new Random(9);
        int refused = 0;
        for (int round = 0; round < 20_000; round++) {
            byte[] bytes = balise(0, 1, EVERY_KIND.get(round % EVERY_KIND.size()), EVERY_KIND.get(1))
                    .toBytes();
            bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
            try {
                BaliseTelegram.of(Arrays.copyOf(bytes, bytes.length - random.nextInt(2)));
            } catch (IllegalArgumentException malformed) {
                refused++;
            }
        }

        assertThat(refused).isBetween(10_000, 19_000);
    }

    @Test
    void aGroupGivesItsMessageOnlyInOrderAndUnchanged() {
        Packet stop = Packet.Flag.STOP_IF_SHUNTING;
        GroupReader nominal = new GroupReader();
        GroupReader reverse = new GroupReader();
        GroupReader changed = new GroupReader();
        changed.read(balise(0, 4, stop));

        assertThat(nominal.read(balise(0, BaliseTelegram.FITS_ALL, stop))).isNull();
        assertThat(nominal.read(balise(1, 4))).isEqualTo(new GroupReader.Reading(3 << 14 | 5, List.of(stop), true));
        assertThat(reverse.read(balise(1, 4)).whole()).isFalse();
        assertThat(changed.read(balise(1, 5))).isNull();
    }
}
