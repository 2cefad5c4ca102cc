package org.railfabric.actors;

import java.nio.ByteBuffer;
import org.railfabric.actors.frame.Antennas;
import org.railfabric.protocol.Endpoint;
import org.railfabric.radio.AirFrame;

/** What an entity needs only for a moment of its turn. Entities share it, and so find it in the processor's cache. */
final class Scratch {
    final ByteBuffer payload = ByteBuffer.allocate(Endpoint.MAX_PAYLOAD);
    final ByteBuffer truth = ByteBuffer.allocate(1024);
    final Antennas antennas = new Antennas(0);
    final AirFrame air = new AirFrame();
}
