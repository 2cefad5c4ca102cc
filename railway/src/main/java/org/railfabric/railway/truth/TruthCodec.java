package org.railfabric.railway.truth;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import org.railfabric.railway.atlas.Lie;
import org.railfabric.railway.crossing.Approach.Stage;
import org.railfabric.railway.operation.Side;
import org.railfabric.railway.truth.Truth.PlatformDoorState;
import org.railfabric.railway.truth.Truth.SwitchApproach;
import org.railfabric.railway.truth.Truth.SwitchLie;
import org.railfabric.railway.truth.Truth.TrainBody;

/** Truth as bytes, with no rounding. */
public final class TruthCodec {
    private static final byte TRAIN_BODY = 0;
    private static final byte SWITCH_LIE = 1;
    private static final byte SWITCH_APPROACH = 2;
    private static final byte PLATFORM_DOORS = 3;
    private static final byte AXLES = 4;
    private static final byte NO_SUPPLY = 5;
    private static final byte APPROACH = 6;
    private static final byte TAIL = 7;
    private static final byte COUPLED = 8;
    private static final byte UNCOUPLED = 9;
    private static final byte SIGNAL_APPROACH = 10;
    private static final byte ASPECT = 11;
    private static final byte TREADLE = 12;
    private static final byte CROSSING_SIGNAL = 13;
    private static final byte ROAD = 14;
    private static final Side[] SIDES = Side.values();

    private TruthCodec() {}

    public static void write(Truth truth, ByteBuffer out) {
        if (truth instanceof TrainBody body) {
            out.put(TRAIN_BODY).putShort((short) body.legs().size());
            for (int i = 0; i < body.legs().size(); i++) {
                out.putInt(body.legs().get(i));
            }
            out.putDouble(body.rearM()).putDouble(body.frontM()).putDouble(body.speedMs());
            out.put(flag(body.doorsOpen())).put(flag(body.hitBuffer()));
            out.putInt(body.route()).putDouble(body.protectedM());
            out.put((byte) body.doorSide().ordinal()).putInt(body.partner()).putDouble(body.powerW());
        } else if (truth instanceof SwitchLie lie) {
            out.put(SWITCH_LIE).putInt(lie.turnout()).put((byte) lie.lie().ordinal());
        } else if (truth instanceof SwitchApproach approach) {
            out.put(SWITCH_APPROACH).putInt(approach.turnout());
        } else if (truth instanceof PlatformDoorState doors) {
            out.put(PLATFORM_DOORS).putInt(doors.platform()).put(flag(doors.open()));
        } else if (truth instanceof Truth.Axles axles) {
            out.put(AXLES).putInt(axles.section()).put(flag(axles.entered()));
        } else if (truth instanceof Truth.NoSupply) {
            out.put(NO_SUPPLY);
        } else if (truth instanceof Truth.Approach) {
            out.put(APPROACH);
        } else if (truth instanceof Truth.Tail tail) {
            out.put(TAIL)
                    .putInt(tail.leg())
                    .putDouble(tail.atM())
                    .put(flag(tail.offered()))
                    .put(flag(tail.powered()));
        } else if (truth instanceof Truth.Coupled) {
            out.put(COUPLED);
        } else if (truth instanceof Truth.Uncoupled parting) {
            out.put(UNCOUPLED)
                    .putInt(parting.route())
                    .putDouble(parting.frontM())
                    .putInt(parting.call());
        } else {
            writeLineside(truth, out);
        }
    }

    private static void writeLineside(Truth truth, ByteBuffer out) {
        if (truth instanceof Truth.SignalApproach approach) {
            out.put(SIGNAL_APPROACH).putInt(approach.route()).putInt(approach.group());
        } else if (truth instanceof Truth.Aspect aspect) {
            out.put(ASPECT).putInt(aspect.group()).put(flag(aspect.proceed()));
            out.putShort((short) aspect.telegram().length).put(aspect.telegram());
        } else if (truth instanceof Truth.Treadle treadle) {
            out.put(TREADLE).put((byte) treadle.stage().ordinal()).put(flag(treadle.delayed()));
        } else if (truth instanceof Truth.CrossingSignal signal) {
            out.put(CROSSING_SIGNAL).putInt(signal.crossing());
            out.put(flag(signal.ascending())).put(flag(signal.descending())).putLong(signal.securedUs());
        } else if (truth instanceof Truth.Road road) {
            out.put(ROAD).putInt(road.crossing()).put(flag(road.secured()));
        }
    }

    public static Truth read(ByteBuffer in) {
        byte type = in.get();
        return switch (type) {
            case TRAIN_BODY -> readBody(in);
            case SWITCH_LIE -> new SwitchLie(in.getInt(), Lie.values()[in.get()]);
            case SWITCH_APPROACH -> new SwitchApproach(in.getInt());
            case PLATFORM_DOORS -> new PlatformDoorState(in.getInt(), in.get() != 0);
            case AXLES -> new Truth.Axles(in.getInt(), in.get() != 0);
            case NO_SUPPLY -> new Truth.NoSupply();
            case APPROACH -> new Truth.Approach();
            case TAIL -> new Truth.Tail(in.getInt(), in.getDouble(), in.get() != 0, in.get() != 0);
            case COUPLED -> new Truth.Coupled();
            case UNCOUPLED -> new Truth.Uncoupled(in.getInt(), in.getDouble(), in.getInt());
            case SIGNAL_APPROACH -> new Truth.SignalApproach(in.getInt(), in.getInt());
            case ASPECT -> new Truth.Aspect(in.getInt(), in.get() != 0, readBytes(in));
            case TREADLE -> new Truth.Treadle(Stage.values()[in.get()], in.get() != 0);
            case CROSSING_SIGNAL -> new Truth.CrossingSignal(in.getInt(), in.get() != 0, in.get() != 0, in.getLong());
            case ROAD -> new Truth.Road(in.getInt(), in.get() != 0);
            default -> throw new IllegalArgumentException("no truth has type " + type);
        };
    }

    private static TrainBody readBody(ByteBuffer in) {
        int legs = in.getShort();
        return new TrainBody(
                legs == 1 ? List.of(in.getInt()) : readLegs(in, legs),
                in.getDouble(),
                in.getDouble(),
                in.getDouble(),
                in.get() != 0,
                in.get() != 0,
                in.getInt(),
                in.getDouble(),
                SIDES[in.get()],
                in.getInt(),
                in.getDouble());
    }

    private static List<Integer> readLegs(ByteBuffer in, int count) {
        Integer[] legs = new Integer[count];
        Arrays.setAll(legs, index -> in.getInt());
        return List.of(legs);
    }

    private static byte[] readBytes(ByteBuffer in) {
        byte[] bytes = new byte[in.getShort()];
        in.get(bytes);
        return bytes;
    }

    private static byte flag(boolean value) {
        return (byte) (value ? 1 : 0);
    }
}
