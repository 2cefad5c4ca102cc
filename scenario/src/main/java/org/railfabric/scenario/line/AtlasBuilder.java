package org.railfabric.scenario.line;

import java.util.ArrayList;
import java.util.List;
import org.railfabric.railway.atlas.Atlas;
import org.railfabric.railway.atlas.Balise;
import org.railfabric.railway.atlas.Edge;
import org.railfabric.railway.atlas.Leg;
import org.railfabric.railway.atlas.Platform;
import org.railfabric.railway.atlas.Profile;
import org.railfabric.railway.atlas.Switch;
import org.railfabric.scenario.Network;

/** Collects the parts of an atlas, and gives out their ids. */
final class AtlasBuilder {
    private final List<Edge> edges = new ArrayList<>();
    private final List<Switch> switches = new ArrayList<>();
    private final List<Platform> platforms = new ArrayList<>();
    private final List<List<Integer>> routes = new ArrayList<>();
    private int nodes;
    private int balises;

    int node() {
        return nodes++;
    }

    Edge edge(
            int fromNode,
            int toNode,
            double lengthM,
            int zone,
            Profile limitsMs,
            Profile gradients,
            List<Double> balisesM,
            Edge.Siting siting) {
        List<Balise> placed = new ArrayList<>();
        balisesM.forEach(atM -> placed.add(new Balise(balises++, atM)));
        Edge edge = new Edge(edges.size(), fromNode, toNode, lengthM, zone, limitsMs, gradients, placed, siting);
        edges.add(edge);
        return edge;
    }

    void turnout(String name, int node, Edge toe, Edge left, Edge right, double foulingM) {
        switches.add(new Switch(switches.size(), name, node, toe.id(), left.id(), right.id(), foulingM, toe.zone()));
    }

    void platform(Network.Site site, Edge edge, double stopM, double lengthM) {
        platforms.add(new Platform(
                platforms.size(),
                site.station() + " on " + edge.siting().track(),
                site.station(),
                Leg.id(edge.id(), true),
                stopM,
                lengthM,
                site.doors()));
    }

    int route(List<Integer> legs) {
        routes.add(legs);
        return routes.size() - 1;
    }

    Atlas build() {
        return new Atlas(edges, switches, platforms, routes);
    }
}
