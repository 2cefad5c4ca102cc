package org.railfabric.railway.etcs.language;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Packets as bits. Each but the last begins with NID_PACKET, Q_DIR and L_PACKET. */
public final class Packets {
    static final int GROUP_BITS = 24;

    private static final int COVER = 0;
    private static final int END = 255;
    private static final int HEAD_BITS = 8 + 2 + 13;
    private static final int REVERSE = 0;
    private static final int NOMINAL = 1;

    /** Q_SCALE: its distances are in decimetres, metres or tens of metres. */
    private static final Double[] SCALES_M = {0.1, 1.0, 10.0};

    private Packets() {}

    public static int bitsOf(Packet packet) {
        return HEAD_BITS + bodyOf(packet).size();
    }

    static void write(List<Packet> packets, BitWriter out) {
        for (Packet packet : packets) {
            BitWriter body = bodyOf(packet);
            out.put(packet.number(), 8)
                    .put(NOMINAL, 2)
                    .put(HEAD_BITS + body.size(), 13)
                    .append(body);
        }
        out.put(END, 8);
    }

    private static BitWriter bodyOf(Packet packet) {
        BitWriter out = new BitWriter();
        if (packet instanceof Packet.NationalValues values) {
            out.speed(values.shuntingMs()).speed(values.staffResponsibleMs()).speed(values.onSightMs());
            out.speed(values.unfittedMs()).distance(values.staffDistanceM()).put(values.contactS(), 8);
        } else if (packet instanceof Packet.Linking linking) {
            out.list(linking.links(), link -> writeLink(link, out));
        } else if (packet instanceof Packet.Authority authority) {
            out.distance(authority.endM()).distance(authority.overlapM());
            if (authority.number() == Packet.Authority.LEVEL_2) {
                out.put(authority.serial(), 31);
            } else {
                out.speed(authority.releaseMs());
            }
        } else if (packet instanceof Packet.Gradient gradient) {
            out.put(gradient.permil(), 8);
        } else if (packet instanceof Packet.Speeds speeds) {
            out.list(speeds.steps(), step -> out.distance(step.fromM()).speed(step.speedMs()));
        } else if (packet instanceof Packet.LevelTransition transition) {
            writeChoice(transition.levels().get(0), out.put(1, 2).put(transition.inM(), 15));
            out.list(transition.levels().subList(1, transition.levels().size()), choice -> writeChoice(choice, out));
        } else if (packet instanceof Packet.Session session) {
            out.flag(session.open()).put(session.centre(), 24);
        } else if (packet instanceof Packet.Restriction limit) {
            out.put(limit.id(), 16)
                    .distance(limit.fromM())
                    .distance(limit.toM())
                    .speed(limit.speedMs());
        } else if (packet instanceof Packet.Revocation revocation) {
            out.put(revocation.id(), 16);
        } else if (packet instanceof Packet.Text text) {
            out.put(text.words().length(), 8);
            text.words().chars().forEach(letter -> out.put(letter, 8));
        } else if (packet instanceof Packet.OnSight profile) {
            out.distance(profile.untilM());
        } else if (packet instanceof Packet.Loop loop) {
            out.distance(loop.lengthM());
        } else if (packet instanceof Packet.Infill infill) {
            out.put(infill.group(), GROUP_BITS);
        }
        return out;
    }

    private static void writeLink(Packet.Link link, BitWriter out) {
        out.put(link.group(), GROUP_BITS).distance(link.atM()).put(link.accuracyM(), 8);
        out.put(link.reaction().ordinal(), 2);
    }

    private static void writeChoice(Packet.Choice choice, BitWriter out) {
        out.put(choice.level(), 3);
        if (choice.level() == Packet.Choice.NATIONAL) {
            out.put(choice.system(), 8);
        }
        out.put(choice.acknowledgeM(), 15);
    }

    /** Those that it does not know, and those for the other direction, are passed over. */
    static List<Packet> read(BitReader in) {
        List<Packet> packets = new ArrayList<>();
        for (int number = in.get(8); number != END; number = in.get(8)) {
            if (number == COVER) {
                in.get(6);
                continue;
            }
            int start = in.position() - 8;
            int direction = in.get(2);
            int end = start + in.get(13);
            Packet packet = direction == REVERSE ? null : readBody(number, in);
            if (packet != null) {
                BitReader.require(in.position() == end, "a packet's length is wrong");
                packets.add(packet);
            }
            in.skipTo(end);
        }
        return packets;
    }

    private static @Nullable Packet readBody(int number, BitReader in) {
        return switch (number) {
            case 3 ->
                new Packet.NationalValues(in.speed(), in.speed(), in.speed(), in.speed(), in.distance(), in.get(8));
            case 5 ->
                new Packet.Linking(in.list(() -> new Packet.Link(
                        in.get(GROUP_BITS), in.distance(), in.get(8), in.oneOf(Packet.Reaction.values(), 2))));
            case 12, 16 -> new Packet.Authority(number, in.distance(), in.distance(), in.speed(), 0);
            case 15 -> new Packet.Authority(number, in.distance(), in.distance(), 0, in.get(31));
            case 21 -> new Packet.Gradient(in.get(8));
            case 27 -> new Packet.Speeds(in.list(() -> new Packet.Step(in.distance(), in.speed())));
            case 41 -> readTransition(in);
            case 42 -> new Packet.Session(in.flag(), in.get(24));
            case 65 -> new Packet.Restriction(in.get(16), in.distance(), in.distance(), in.speed());
            case 66 -> new Packet.Revocation(in.get(16));
            case 72 -> readText(in);
            case 80 -> new Packet.OnSight(in.distance());
            case 132 -> Packet.Flag.STOP_IF_SHUNTING;
            case 134 -> new Packet.Loop(in.distance());
            case 136 -> new Packet.Infill(in.get(GROUP_BITS));
            case 137 -> Packet.Flag.STOP_IF_STAFF_RESPONSIBLE;
            case 254 -> Packet.Flag.DEFAULT_INFORMATION;
            default -> null;
        };
    }

    private static Packet readTransition(BitReader in) {
        double scaleM = in.oneOf(SCALES_M, 2);
        int distance = in.get(15);
        List<Packet.Choice> levels = new ArrayList<>(List.of(readChoice(in, scaleM)));
        levels.addAll(in.list(() -> readChoice(in, scaleM)));
        return new Packet.LevelTransition(
                distance == Packet.LevelTransition.NOW ? distance : (int) (distance * scaleM), levels);
    }

    private static Packet.Choice readChoice(BitReader in, double scaleM) {
        int level = in.get(3);
        return new Packet.Choice(level, level == Packet.Choice.NATIONAL ? in.get(8) : 0, (int) (in.get(15) * scaleM));
    }

    private static Packet readText(BitReader in) {
        StringBuilder words = new StringBuilder();
        for (int left = in.get(8); left > 0; left--) {
            words.append((char) in.get(8));
        }
        return new Packet.Text(words.toString());
    }
}
