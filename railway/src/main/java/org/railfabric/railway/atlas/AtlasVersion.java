package org.railfabric.railway.atlas;

import java.util.List;
import org.railfabric.railway.Digest;

/** Derives an atlas's version from its contents, so that nobody can forget to raise it. */
final class AtlasVersion {
    private AtlasVersion() {}

    static long of(List<Edge> edges, List<Switch> switches, List<Platform> platforms, List<List<Integer>> routes) {
        Digest digest = new Digest();
        for (Edge edge : edges) {
            digest.add(edge.fromNode())
                    .add(edge.toNode())
                    .addReal(edge.lengthM())
                    .add(edge.zone());
            edge.speedLimitsMs().addTo(digest);
            edge.gradients().addTo(digest);
            edge.balises().forEach(balise -> digest.add(balise.id()).addReal(balise.atM()));
        }
        for (Switch turnout : switches) {
            digest.add(turnout.toe())
                    .add(turnout.left())
                    .add(turnout.right())
                    .addReal(turnout.foulingM())
                    .add(turnout.zone());
        }
        for (Platform platform : platforms) {
            digest.add(platform.leg())
                    .addReal(platform.stopM())
                    .addReal(platform.lengthM())
                    .add(platform.doors());
        }
        for (List<Integer> route : routes) {
            digest.add(route.size());
            route.forEach(digest::add);
        }
        return digest.value();
    }
}
