package org.railfabric.railway.monitor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.railfabric.railway.Fixtures.NEXT_ZONE;
import static org.railfabric.railway.Fixtures.ZONE;
import static org.railfabric.railway.Time.SECOND_US;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.railfabric.railway.Notes;
import org.railfabric.railway.journal.EventType;

class TelegramAuditTest {
    private static final long BYTES = 0xF1;

    private final Notes notes = new Notes();
    private final TelegramAudit audit = new TelegramAudit(ZONE, 2 * SECOND_US, notes);

    @Test
    void telegramsInOrderPassWhateverIsMissingBetweenThem() {
        assertThat(accept(1, 0, 0)).isTrue();
        assertThat(accept(1, 9, 0)).isTrue();
        assertThat(accept(2, 3, 0)).isTrue();
        assertThat(notes.of(EventType.VIOLATION)).isEmpty();
    }

    @Test
    void alteredTelegramWasNeverSent() {
        assertFlaw("never_sent", audit.check(new TelegramAudit.Origin(1, ZONE, 0, 0, BYTES), BYTES + 1, 0));
    }

    @Test
    void telegramForAnotherReceiverWasNeverSent() {
        assertFlaw("never_sent", audit.check(new TelegramAudit.Origin(1, NEXT_ZONE, 0, 0, BYTES), BYTES, 0));
    }

    @Test
    void telegramPastTheAgeLimitIsTooOld() {
        assertThat(accept(1, 0, 2 * SECOND_US)).isTrue();
        assertFlaw("too_old", accept(1, 1, 2 * SECOND_US + 1));
    }

    @Test
    void secondCopyIsAlreadyUsedThoughAnotherSenderCameBetween() {
        accept(1, 5, 0);
        accept(2, 0, 2 * SECOND_US);

        assertFlaw("already_used", accept(1, 5, 2 * SECOND_US));
    }

    @Test
    void overtakenTelegramIsOutOfOrder() {
        accept(1, 5, 0);

        assertFlaw("out_of_order", accept(1, 4, 0));
    }

    private boolean accept(int sender, long counter, long ageUs) {
        return audit.check(new TelegramAudit.Origin(sender, ZONE, counter, 0, BYTES), BYTES, ageUs);
    }

    private void assertFlaw(String flaw, boolean passed) {
        assertThat(passed).isFalse();
        assertThat(notes.of(EventType.VIOLATION))
                .containsExactly(new Notes.Note(
                        ZONE, EventType.VIOLATION, "bad_telegram_accepted", List.of("flaw", flaw, "other", "#1")));
    }
}
