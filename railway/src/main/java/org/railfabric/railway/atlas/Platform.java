package org.railfabric.railway.atlas;

/**
 * A platform face, served in one direction.
 *
 * @param name both faces of one platform share it
 * @param stopM where a train's front stops, along {@code leg}
 * @param doors the address of the controller of its platform doors
 */
public record Platform(int id, String name, String station, int leg, double stopM, double lengthM, int doors) {}
