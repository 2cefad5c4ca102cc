package org.railfabric.scenario.device;

import java.nio.charset.StandardCharsets;
import java.security.SecureRandom;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import org.railfabric.scenario.Roster;
import org.railfabric.scenario.file.Documents;
import org.railfabric.scenario.file.Encoding;
import org.railfabric.scenario.file.Inputs;
import org.railfabric.scenario.file.Place;
import org.railfabric.scenario.file.Section;

/** Reads a scenario's {@code external}. */
public final class Devices {
    private static final int KEY_BYTES = 32;
    private static final int MAX_PORT = 65_535;

    private final Roster roster;
    private final Inputs inputs;
    private final Set<String> names = new HashSet<>();

    private Devices(Roster roster, Inputs inputs) {
        this.roster = roster;
        this.inputs = inputs;
    }

    public static List<Device> read(Section root, Roster roster, Inputs inputs) {
        return root.has("external") ? root.sections("external", new Devices(roster, inputs)::read) : List.of();
    }

    private Device read(Section entry) {
        entry.allowOnly(List.of("train", "zone", "host", "port", "wait", "key_file", "recording"));
        Roster.Member member = member(entry);
        String stem = "device-" + names.size();
        String host = entry.text("host", "127.0.0.1");
        int port = (int) entry.integer("port", 0L, 0, MAX_PORT);
        long waitUs = entry.timeUs("wait", "1min", "0s", "1d");
        boolean isLive = !entry.has("recording");
        if (!isLive && !entry.has("key_file")) {
            throw entry.placeOf("recording").error("needs the 'key_file' that it was made with");
        }
        Inputs.Input key = entry.has("key_file")
                ? inputs.take(entry, "key_file", stem + ".key", Documents::bytesOf)
                : inputs.make(entry, "key_file", stem + ".key", newKey());
        Inputs.Input tape = isLive
                ? inputs.make(entry, "recording", stem + ".recording", new Tape().toBytes())
                : inputs.take(entry, "recording", stem + ".recording", Tape::bytesOf);
        return new Device(
                member,
                keyIn(key),
                isLive,
                host,
                port,
                waitUs,
                Tape.read(tape.bytes(), tape.name()),
                String.valueOf(entry.used().get("recording")),
                entry.place());
    }

    private Roster.Member member(Section entry) {
        if (entry.has("train") == entry.has("zone")) {
            throw entry.place().error("needs exactly one of 'train' and 'zone'");
        }
        String key = entry.has("train") ? "train" : "zone";
        Roster.Member member = roster.named(entry, key, entry.has("train") ? Roster.Kind.TRAIN : Roster.Kind.ZONE);
        if (!names.add(member.name())) {
            throw entry.placeOf(key).error(member.name() + " is listed twice");
        }
        return member;
    }

    /** Not from the seed, as it guards a real port. */
    private static byte[] newKey() {
        byte[] key = new byte[KEY_BYTES];
        new SecureRandom().nextBytes(key);
        return (HexFormat.of().formatHex(key) + "\n").getBytes(StandardCharsets.US_ASCII);
    }

    private static byte[] keyIn(Inputs.Input file) {
        String digits = Encoding.decode(file.bytes(), file.name()).strip();
        if (!digits.matches("(\\p{XDigit}{2}){16,64}")) {
            throw new Place(file.name(), 1, "").error("a key is 16 to 64 bytes, written as hexadecimal digits");
        }
        return HexFormat.of().parseHex(digits);
    }
}
