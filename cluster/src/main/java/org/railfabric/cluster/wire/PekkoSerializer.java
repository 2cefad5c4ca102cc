package org.railfabric.cluster.wire;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import org.apache.pekko.serialization.JSerializer;

/** Kryo for the few messages of our own that Pekko carries between nodes. */
public final class PekkoSerializer extends JSerializer {
    private static final int IDENTIFIER = 50_159;
    private static final int FIRST_BUFFER_BYTES = 256;

    private final Kryo kryo = Registry.newKryo(null);

    @Override
    public int identifier() {
        return IDENTIFIER;
    }

    @Override
    public boolean includeManifest() {
        return false;
    }

    @Override
    public synchronized byte[] toBinary(Object message) {
        Output output = new Output(FIRST_BUFFER_BYTES, -1);
        kryo.writeClassAndObject(output, message);
        return output.toBytes();
    }

    @Override
    public synchronized Object fromBinaryJava(byte[] bytes, Class<?> manifest) {
        return kryo.readClassAndObject(new Input(bytes));
    }
}
