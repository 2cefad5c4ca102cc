package org.railfabric.scenario.device;

import org.railfabric.scenario.Roster;
import org.railfabric.scenario.file.Place;

/**
 * An onboard unit or a zone controller that is external.
 *
 * @param key of all its links
 * @param isLive false if its recording is played back instead
 * @param waitUs how much wall time a run waits at its start for the device to call in
 * @param tapeFile the recording's path in an output folder
 */
public record Device(
        Roster.Member member,
        byte[] key,
        boolean isLive,
        String host,
        int port,
        long waitUs,
        Tape tape,
        String tapeFile,
        Place place) {
    public int address() {
        return member.address();
    }

    public boolean isTrain() {
        return member.kind() == Roster.Kind.TRAIN;
    }
}
