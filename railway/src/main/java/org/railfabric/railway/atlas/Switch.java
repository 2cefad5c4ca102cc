package org.railfabric.railway.atlas;

/**
 * A node where a toe edge divides in two. It starts out lying left.
 *
 * @param foulingM how far along each branch a vehicle is still in the way of the other
 */
public record Switch(int id, String name, int node, int toe, int left, int right, double foulingM, int zone) {
    public int branch(Lie lie) {
        return lie == Lie.RIGHT ? right : left;
    }

    /** How far from the node a vehicle on one of its edges must keep, to be out of the way. */
    public double clearanceM(int edge) {
        return edge == toe ? 0 : foulingM;
    }

    /** Where its node lies on one of its edges. */
    public double offsetOn(Edge edge) {
        return edge.fromNode() == node ? 0 : edge.lengthM();
    }

    public Lie lieFor(int branchEdge) {
        return branchEdge == right ? Lie.RIGHT : Lie.LEFT;
    }
}
