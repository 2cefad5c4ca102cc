package org.railfabric.cluster.wire;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import com.esotericsoftware.kryo.util.MapReferenceResolver;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.railfabric.actors.Cast;
import org.railfabric.scenario.Scenario;
import org.railfabric.scenario.fault.Fault;

/** Writes the state of one run field by field. What belongs to the scenario is only pointed to, as every node has it. */
public final class StateCodec implements Cast.Codec {
    private static final int FIRST_BUFFER_BYTES = 2048;

    private final Output inPlace = new Output(FIRST_BUFFER_BYTES, -1);
    private final List<Object> shared;
    private final List<Fault> faults;
    private final IdentityHashMap<Object, Integer> sharedIds = new IdentityHashMap<>();
    private final Queue<Kryo> idle = new ConcurrentLinkedQueue<>();

    public StateCodec(Scenario scenario) {
        this.shared = scenario.sharedParts();
        this.faults = scenario.faults();
        for (int id = 0; id < shared.size(); id++) {
            sharedIds.put(shared.get(id), id);
        }
    }

    @Override
    public byte[] write(Object state) {
        return write(state, new Output(FIRST_BUFFER_BYTES, -1)).toBytes();
    }

    /** For one thread, and state so large that a copy would be a burden. The bytes are good until its next call. */
    public ByteBuffer writeInPlace(Object state) {
        inPlace.reset();
        return ByteBuffer.wrap(write(state, inPlace).getBuffer(), 0, inPlace.position());
    }

    private Output write(Object state, Output output) {
        Kryo kryo = borrow();
        kryo.writeClassAndObject(output, state);
        idle.add(kryo);
        return output;
    }

    @Override
    public <T> T read(byte[] bytes, Class<T> type) {
        Kryo kryo = borrow();
        T state = type.cast(kryo.readClassAndObject(new Input(bytes)));
        idle.add(kryo);
        return state;
    }

    /** Whether bytes from a file can be read as a run's state, down to that of each entity in it. */
    public boolean isReadable(byte[] bytes) {
        List<Snapshot> entities = new ArrayList<>();
        Kryo kryo = Registry.newKryo(new References() {
            @Override
            public void setReadObject(int id, Object object) {
                super.setReadObject(id, object);
                if (object instanceof Snapshot entity && !entity.isRetired()) {
                    entities.add(entity);
                }
            }
        });
        try {
            return isOneObject(bytes, kryo)
                    && List.copyOf(entities).stream().allMatch(entity -> isOneObject(entity.state(), kryo));
        } catch (RuntimeException | LinkageError | StackOverflowError e) {
            return false;
        }
    }

    private static boolean isOneObject(byte[] bytes, Kryo kryo) {
        Input input = new Input(bytes);
        return kryo.readClassAndObject(input) != null && input.position() == bytes.length;
    }

    private Kryo borrow() {
        Kryo kryo = idle.poll();
        return kryo == null ? Registry.newKryo(new References()) : kryo;
    }

    /** Odd ids point into the scenario: its fixed parts, then its faults, which may be amended. Even ones are the state's own. */
    @SuppressWarnings("rawtypes")
    private class References extends MapReferenceResolver {
        @Override
        public int getWrittenId(Object object) {
            int own = super.getWrittenId(object);
            if (own >= 0) {
                return 2 * own;
            }
            int part =
                    object instanceof Fault fault ? shared.size() + fault.index() : sharedIds.getOrDefault(object, -1);
            return part < 0 ? -1 : 2 * part + 1;
        }

        @Override
        public int addWrittenObject(Object object) {
            return 2 * super.addWrittenObject(object);
        }

        @Override
        public int nextReadId(Class type) {
            return 2 * super.nextReadId(type);
        }

        @Override
        public void setReadObject(int id, Object object) {
            super.setReadObject(id / 2, object);
        }

        @Override
        public Object getReadObject(Class type, int id) {
            int index = id / 2;
            if (id % 2 == 0) {
                return super.getReadObject(type, index);
            }
            return index < shared.size() ? shared.get(index) : faults.get(index - shared.size());
        }
    }
}
