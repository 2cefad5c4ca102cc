package org.railfabric.protocol;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;

/** The conversation in docs/telegrams.md, whose bytes were computed from that page without this library. */
class TestVectorsTest {
    private static final String CONNECT = """
            0101004600000101000002021112131415161718 00000001000003e8000000000000000000000000
            00010a0b0c0d0e0f1011 9b89a4ecd5e6459a1b62f717c6950c7b 311eb668""";
    private static final String ANSWER = """
            0102004e00000202000001011112131415161718 000000010000c418000003e80000000000000000
            00010a0b0c0d0e0f10112122232425262728 13cea46c3c7932aea7cebe49397f2047 bbdec445""";
    private static final String HEARTBEAT = """
            0103003c00000101000002021112131415161718 25262728000005780000c4180000000000000000
            df5460d9ae75b81baf5bb73584e3c61a f80f2d9f""";
    private static final String COMMAND = """
            0105004200000202000001011112131415161718 151617180000c67000000578000000c800000000
            000053544f50 7d69b8fc90b51227c7debdae35a51b8f 9bed1b0b""";
    private static final String STATE = """
            0104003e00000101000002021112131415161718 25262729000009600000c6700000019000010001
            cafe dd23cb3cb4bcd8ae76a4b96bdc023f9d 9becbc1d""";
    private static final String CLOSE = """
            0106003c00000101000002021112131415161718 2526272a00000a280000c6700000025800010001
            c2eee668e606d0b50630ec8c4037edf2 d363a009""";

    private static final int INITIATOR = 0x101;
    private static final int RESPONDER = 0x202;

    @Test
    void endpointsSpeakAndUnderstandTheManualsConversation() {
        Party initiator = party(INITIATOR, 0x1112131415161718L);
        Party responder = party(RESPONDER, 0x2122232425262728L);

        initiator.endpoint.connect(RESPONDER, 1000);
        assertThat(responder.receive(sent(initiator, CONNECT), Path.A, 50_200)).isEqualTo(Verdict.OFFER);
        initiator.receive(sent(responder, ANSWER), Path.A, 1400);
        responder.receive(sent(initiator, HEARTBEAT), Path.A, 50_600);
        responder.endpoint.sendCommand(INITIATOR, StandardCharsets.US_ASCII.encode("STOP"), 50_800);
        initiator.receive(sent(responder, COMMAND), Path.A, 2000);
        initiator.endpoint.sendState(RESPONDER, ByteBuffer.wrap(HexFormat.of().parseHex("cafe")), 2400);
        responder.receive(sent(initiator, STATE), Path.A, 51_600);
        initiator.endpoint.disconnect(RESPONDER, 2600);
        responder.receive(sent(initiator, CLOSE), Path.A, 51_800);

        assertThat(initiator.commands).containsExactly(0x53544F50);
        assertThat(responder.states).containsExactly(0xCAFE);
        assertThat(responder.events).containsExactly("opened", "CLOSED_BY_PEER 0");
    }

    private static byte[] sent(Party sender, String expectedHex) {
        byte[] telegram = sender.intercept();
        assertThat(HexFormat.of().formatHex(telegram)).isEqualTo(expectedHex.replaceAll("\\s", ""));
        return telegram;
    }

    private static Party party(int address, long nonce) {
        Party party = new Party(address) {
            @Override
            public byte[] keyFor(int peer) {
                return HexFormat.of().parseHex("000102030405060708090a0b0c0d0e0f101112131415161718191a1b1c1d1e1f");
            }

            @Override
            public void onState(int peer, ByteBuffer payload) {
                states.add((int) payload.getChar());
            }
        };
        party.settings = new LinkSettings(1000, 2000, 3000, 10_000, 600, 1000, 8000, 16);
        party.nonces = () -> nonce;
        party.restart(0x0A0B0C0D0E0F1011L);
        return party;
    }
}
