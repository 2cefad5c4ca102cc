package org.railfabric.railway.etcs.trackside;

import java.util.ArrayList;
import java.util.List;
import org.railfabric.railway.Railway;
import org.railfabric.railway.atlas.Profile;
import org.railfabric.railway.etcs.Design;
import org.railfabric.railway.etcs.Group;
import org.railfabric.railway.etcs.Scheme;
import org.railfabric.railway.etcs.Way;
import org.railfabric.railway.etcs.language.Packet;

/** Selects the packets that a switchable balise sends for a signal's aspect. */
record LinesideUnit(Railway railway, Scheme scheme) {
    /** With these, a message is sure to fit in one balise. */
    private static final int MOST_STEPS = 6;

    private static final int MOST_LINKS = 5;

    /** The end is {@link Way.End#NOWHERE} for a signal at stop. */
    List<Packet> select(Way way, Way.Post post, Way.End cleared) {
        Way.Mast mast = way.mastOf(post.group().subject());
        boolean proceed = cleared.atM() > mast.atM();
        if (post.group().role() == Group.Role.SIGNAL) {
            return proceed
                    ? authority(way, post.atM(), cleared)
                    : List.of(Packet.Authority.STOP, Packet.Flag.STOP_IF_STAFF_RESPONSIBLE);
        }
        List<Packet> packets =
                new ArrayList<>(List.of(new Packet.Infill(post.group().subject())));
        packets.addAll(authority(way, post.atM(), proceed ? cleared : new Way.End(mast.atM(), mast.dangerM())));
        return packets;
    }

    private List<Packet> authority(Way way, double fromM, Way.End cleared) {
        for (Way.Mast mast : way.masts(fromM, cleared.atM() - 1)) {
            Scheme.Fork fork = scheme.forks().get(mast.signal().group());
            if (fork != null) {
                return worstOf(fork, way, fromM, mast.atM());
            }
        }
        return packets(
                way,
                fromM,
                cleared,
                way.route().speedLimitsMs(),
                Profiles.links(way, scheme.design(), fromM, fromM, cleared.atM(), MOST_LINKS));
    }

    /** Beyond a signal that may lead several ways: the shortest authority, the lowest speed, and a link to any group. */
    private List<Packet> worstOf(Scheme.Fork fork, Way way, double fromM, double signalM) {
        Way.End end = new Way.End(
                signalM + fork.shortest().atM(), signalM + fork.shortest().dangerM());
        List<Packet.Link> links =
                new ArrayList<>(Profiles.links(way, scheme.design(), fromM, fromM, signalM, MOST_LINKS - 1));
        links.add(new Packet.Link(
                Packet.Link.UNKNOWN,
                signalM + fork.farthestM() - fromM,
                0,
                scheme.design().reaction()));
        Profile limitsMs =
                way.route().speedLimitsMs().capped(signalM, end.dangerM() + Design.TOLERANCE_M, fork.lowestMs());
        return packets(way, fromM, end, limitsMs, links);
    }

    private List<Packet> packets(Way way, double fromM, Way.End end, Profile limitsMs, List<Packet.Link> links) {
        return List.of(
                Authorities.fromBalise(Packet.Authority.LEVEL_1, railway, scheme.design(), way.route(), fromM, end),
                Profiles.gradient(way, fromM, end.dangerM()),
                Profiles.speeds(limitsMs, fromM, end.atM(), MOST_STEPS),
                new Packet.Linking(links));
    }
}
