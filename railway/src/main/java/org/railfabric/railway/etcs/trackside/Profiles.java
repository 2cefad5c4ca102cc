package org.railfabric.railway.etcs.trackside;

import java.util.ArrayList;
import java.util.List;
import org.railfabric.railway.atlas.Profile;
import org.railfabric.railway.etcs.Design;
import org.railfabric.railway.etcs.Group;
import org.railfabric.railway.etcs.Way;
import org.railfabric.railway.etcs.language.Packet;

/** The packets that go with an authority: gradient, static speeds and linking. */
public final class Profiles {
    private Profiles() {}

    public static Packet gradient(Way way, double fromM, double toM) {
        double descent = Math.max(0, -way.route().slopes().gradients().lowest(fromM, toM));
        return new Packet.Gradient((int) Math.ceil(1000 * descent));
    }

    /** If there are too many steps, the last takes the lowest speed of the rest. */
    public static Packet speeds(Profile limitsMs, double fromM, double toM, int most) {
        List<Packet.Step> steps = new ArrayList<>();
        for (int step = limitsMs.stepAt(fromM);
                step < limitsMs.steps() && limitsMs.startM(step) < toM && steps.size() < most;
                step++) {
            double startM = Math.max(fromM, limitsMs.startM(step));
            double speedMs = steps.size() + 1 == most ? limitsMs.lowest(startM, toM) : limitsMs.value(step);
            steps.add(new Packet.Step(startM - fromM, speedMs));
        }
        return new Packet.Speeds(steps);
    }

    /** The groups beyond {@code afterM}, measured from {@code fromM}. */
    static List<Packet.Link> links(Way way, Design design, double fromM, double afterM, double toM, int most) {
        Design.Satellites sky = design.satellites();
        return way.posts(afterM + Way.SLACK_M, toM).stream()
                .limit(most)
                .map(post -> new Packet.Link(
                        post.group().id(),
                        post.atM() - fromM,
                        post.group().role() == Group.Role.VIRTUAL
                                ? (int) Math.ceil(sky.geofenceM() + sky.protectionLevelM())
                                : 0,
                        design.reaction()))
                .toList();
    }
}
