package org.railfabric.railway.etcs;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.railfabric.railway.Labelled;
import org.railfabric.railway.etcs.language.Packet;

/** What supervises trains in an area. To ETCS, CBTC and fixed block are national systems; their numbers are this project's own. */
public enum Level implements Labelled {
    LEVEL_0(0, 0),
    FIXED_BLOCK(Packet.Choice.NATIONAL, 200),
    CBTC(Packet.Choice.NATIONAL, 201),
    LEVEL_1(2, 0),
    LEVEL_2(3, 0);

    private final int code;
    private final int system;

    Level(int code, int system) {
        this.code = code;
        this.system = system;
    }

    public boolean isEtcs() {
        return this == LEVEL_1 || this == LEVEL_2;
    }

    public boolean isNational() {
        return code == Packet.Choice.NATIONAL;
    }

    public Packet.Choice asChoice() {
        return new Packet.Choice(code, system, 0);
    }

    /** The first of them that a train has. */
    public static Optional<Level> firstOf(List<Packet.Choice> choices) {
        return choices.stream()
                .flatMap(choice -> Stream.of(values())
                        .filter(level -> level.code == choice.level() && level.system == choice.system()))
                .findFirst();
    }
}
