package org.railfabric.scenario.feed;

/** A place on the Earth, in degrees. StrictMath gives the same distances on every machine. */
record Point(double latitude, double longitude) {
    /** The mean radius. */
    static final double EARTH_RADIUS_M = 6_371_008.8;

    static final double DEGREE_M = EARTH_RADIUS_M * StrictMath.PI / 180;

    /** Along the great circle. */
    double metresTo(Point other) {
        double north = StrictMath.sin(StrictMath.toRadians(other.latitude - latitude) / 2);
        double east = StrictMath.sin(StrictMath.toRadians(other.longitude - longitude) / 2);
        double haversine = north * north + narrowing() * other.narrowing() * east * east;
        return 2 * EARTH_RADIUS_M * StrictMath.asin(StrictMath.sqrt(Math.min(1, haversine)));
    }

    /** How long a degree of longitude is here, against one at the equator. */
    double narrowing() {
        return StrictMath.cos(StrictMath.toRadians(latitude));
    }

    /** The short way round, which may cross the date line. */
    double degreesEastTo(Point other) {
        double degrees = other.longitude - longitude;
        return Math.abs(degrees) > 180 ? degrees - Math.copySign(360, degrees) : degrees;
    }
}
