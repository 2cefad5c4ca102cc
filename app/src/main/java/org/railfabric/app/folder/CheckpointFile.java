package org.railfabric.app.folder;

import java.io.IOException;
import java.io.InputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.railfabric.scenario.Scenario;

/**
 * A checkpoint on disk. The header reads the same in every release; the state only in the build that wrote it.
 *
 * @param scenario a hash of the scenario's files
 * @param lengths of the growing files at that moment, in bytes
 * @param state empty for the start of the run
 */
public record CheckpointFile(
        String build, byte[] scenario, boolean trace, long timeUs, List<Long> lengths, ByteBuffer state) {
    private static final int MAGIC = 0x52464350;
    private static final int VERSION = 1;
    private static final int HASH_BYTES = 32;
    private static final int HEADER_ROOM = 256;

    static byte[] hashOf(Scenario scenario) {
        return hashOf(scenario, scenario.asRun());
    }

    /** Recordings only ever grow, so they are left out. */
    static byte[] hashOf(Scenario scenario, byte[] scenarioFile) {
        SortedMap<String, byte[]> files = new TreeMap<>(scenario.files());
        files.put(Scenario.FILE, scenarioFile);
        scenario.devices().forEach(device -> files.remove(device.tapeFile()));
        MessageDigest digest = sha256();
        files.values().forEach(digest::update);
        return digest.digest();
    }

    /** Header, state and hash, to be written in turn. The state can be too large to copy lightly. */
    List<ByteBuffer> toParts() {
        byte[] name = build.getBytes(StandardCharsets.UTF_8);
        ByteBuffer out = ByteBuffer.allocate(HEADER_ROOM);
        out.putInt(MAGIC).putInt(VERSION).put((byte) name.length).put(name).put(scenario);
        out.put((byte) (trace ? 1 : 0)).putLong(timeUs).put((byte) lengths.size());
        lengths.forEach(out::putLong);
        out.putInt(state.remaining());
        MessageDigest digest = sha256();
        digest.update(out.flip().duplicate());
        digest.update(state.duplicate());
        return List.of(out, state.duplicate(), ByteBuffer.wrap(digest.digest()));
    }

    public byte[] copyOfState() {
        return take(state.duplicate(), state.remaining());
    }

    /** Throws, with the reason, if the file is not whole. One that is not as long as it says is not loaded. */
    static CheckpointFile read(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            ByteBuffer header = ByteBuffer.wrap(in.readNBytes(HEADER_ROOM));
            if (header.getInt() != MAGIC) {
                throw damaged();
            }
            if (header.getInt() != VERSION) {
                throw new IOException("a later release wrote it, or it is damaged");
            }
            String build = new String(take(header, Byte.toUnsignedInt(header.get())), StandardCharsets.UTF_8);
            byte[] scenario = take(header, HASH_BYTES);
            boolean trace = header.get() != 0;
            long timeUs = header.getLong();
            List<Long> lengths = new ArrayList<>();
            for (int count = Byte.toUnsignedInt(header.get()); count > 0; count--) {
                lengths.add(header.getLong());
            }
            int stateBytes = header.getInt();
            if (stateBytes < 0
                    || timeUs < 0
                    || lengths.stream().anyMatch(length -> length < 0)
                    || Files.size(file) != (long) header.position() + stateBytes + HASH_BYTES) {
                throw damaged();
            }
            ByteBuffer state = checked(Files.readAllBytes(file)).position(header.position());
            return new CheckpointFile(build, scenario, trace, timeUs, lengths, state.slice());
        } catch (BufferUnderflowException e) {
            throw damaged();
        }
    }

    /** All but the hash, if that is right. */
    private static ByteBuffer checked(byte[] bytes) throws IOException {
        int length = bytes.length - HASH_BYTES;
        if (!Arrays.equals(hashOf(bytes, length), 0, HASH_BYTES, bytes, length, bytes.length)) {
            throw damaged();
        }
        return ByteBuffer.wrap(bytes, 0, length);
    }

    static IOException damaged() {
        return new IOException("it is damaged");
    }

    private static byte[] take(ByteBuffer in, int count) {
        byte[] bytes = new byte[count];
        in.get(bytes);
        return bytes;
    }

    private static byte[] hashOf(byte[] bytes, int length) {
        MessageDigest digest = sha256();
        digest.update(bytes, 0, length);
        return digest.digest();
    }

    private static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java has SHA-256", e);
        }
    }
}
