package org.railfabric.railway.etcs.cab;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.railfabric.railway.etcs.Way;
import org.railfabric.railway.etcs.language.Packet;

/** The groups that the train has been told to expect, in order. Positions are along its route. */
final class LinkedGroups {
    /** From a group's first balise to its last, at the most. */
    private static final double USUAL_GROUP_M = 20;

    private final Reckoning reckoning;
    private final List<Packet.Link> expected = new ArrayList<>();
    private double behindM;
    private double virtualBehindM;

    LinkedGroups(Reckoning reckoning) {
        this.reckoning = reckoning;
    }

    /** Groups up to these places, the second for virtual ones, are not waited for. */
    void restart(double passedM, double virtualPassedM) {
        expected.clear();
        behindM = passedM;
        virtualBehindM = virtualPassedM;
    }

    void forget() {
        expected.clear();
    }

    void announce(Packet.Linking linking, double fromM) {
        expected.removeIf(link -> link.group() == Packet.Link.UNKNOWN);
        for (Packet.Link link : linking.links()) {
            double atM = fromM + link.atM();
            // With nothing expected, one that lies close may have been passed already.
            double afterM = expected.isEmpty()
                    ? Math.max(behindM, reckoning.mostM() + link.accuracyM())
                    : expected.get(expected.size() - 1).atM();
            if (atM > afterM + 1 && (link.accuracyM() == 0 || atM > virtualBehindM)) {
                expected.add(new Packet.Link(link.group(), atM, link.accuracyM(), link.reaction()));
            }
        }
    }

    void passed(double atM) {
        behindM = Math.max(behindM, atM);
    }

    boolean awaitsRepositioning() {
        return !expected.isEmpty() && expected.get(0).group() == Packet.Link.UNKNOWN;
    }

    /** Returns the link of a group that has been read, if it had one. */
    Packet.@Nullable Link meet(Way.Post post, boolean repositions) {
        for (int index = 0; index < expected.size(); index++) {
            int group = expected.get(index).group();
            if (group == post.group().id() || (repositions && group == Packet.Link.UNKNOWN)) {
                return expected.remove(index);
            }
        }
        return null;
    }

    /** Returns the first link whose window the train has surely left behind, and gives it up. */
    Packet.@Nullable Link missed(Way way) {
        if (expected.isEmpty()) {
            return null;
        }
        Packet.Link first = expected.get(0);
        Way.Post post = way.post(first.group());
        double lastM =
                first.atM() + (post == null ? USUAL_GROUP_M : post.group().lengthM());
        return reckoning.leastM() > lastM + first.accuracyM() + Way.SLACK_M ? expected.remove(0) : null;
    }
}
