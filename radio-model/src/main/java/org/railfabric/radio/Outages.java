package org.railfabric.radio;

/** Which of a corridor's access points are out of service. */
public interface Outages {
    Outages NONE = (accessPoint, nowUs) -> false;

    boolean isDown(int accessPoint, long nowUs);
}
