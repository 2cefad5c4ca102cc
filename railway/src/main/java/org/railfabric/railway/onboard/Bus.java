package org.railfabric.railway.onboard;

import org.railfabric.railway.Railway;

/** What the parts of one onboard unit share. */
record Bus(
        Railway railway,
        Cab cab,
        VoiceFallback comms,
        Logbook logbook,
        Odometry odometry,
        ZoneContact zones,
        Dispatch dispatch) {}
