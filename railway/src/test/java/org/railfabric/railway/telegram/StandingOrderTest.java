package org.railfabric.railway.telegram;

import static org.assertj.core.api.Assertions.assertThat;
import static org.railfabric.railway.Fixtures.NEXT_ZONE;
import static org.railfabric.railway.Fixtures.ZONE;

import org.junit.jupiter.api.Test;
import org.railfabric.railway.Wire;
import org.railfabric.railway.telegram.Message.LogOff;

class StandingOrderTest {
    private final Wire wire = new Wire();
    private final StandingOrder order = new StandingOrder();

    @Test
    void commandIsSentOnceInEachSessionUntilItIsWithdrawn() {
        order.give(new LogOff());
        for (int session : new int[] {0, 1, 1, 0, 2, 2}) {
            wire.setSession(session);
            order.deliver(wire, ZONE);
        }
        order.withdraw();
        wire.setSession(3);
        order.deliver(wire, ZONE);

        assertThat(wire.sentTo(ZONE, LogOff.class)).hasSize(2);
    }

    @Test
    void commandFollowsAChangeOfPeer() {
        order.give(new LogOff());

        order.deliver(wire, ZONE);
        order.deliver(wire, NEXT_ZONE);

        assertThat(wire.sentTo(NEXT_ZONE, LogOff.class)).hasSize(1);
    }
}
