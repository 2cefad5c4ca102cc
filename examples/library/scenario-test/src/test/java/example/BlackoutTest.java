package example;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.railfabric.api.Railfabric;
import org.railfabric.api.Result;

/** A train rides out less than 3 s of silence, and brakes after that. */
class BlackoutTest {
    private static final Path LINE = Path.of("src/test/resources/line.yaml");
    private static final Railfabric RAILFABRIC = Railfabric.start();

    @AfterAll
    static void close() {
        RAILFABRIC.close();
    }

    @Test
    void aShortBlackoutCostsNothing() {
        Result run = RAILFABRIC.run(LINE, "faults=[{type: radio-blackout, train: Blue-T1, at: 30s, for: 1s}]");

        assertEquals(0, run.number("safety.emergency_brakes"));
    }

    @Test
    void aLongBlackoutBrakesTheTrainSafely() {
        Result run = RAILFABRIC.run(LINE, "faults=[{type: radio-blackout, train: Blue-T1, at: 30s, for: 8s}]");

        assertTrue(run.isSafe());
        assertEquals("radio_timeout", run.events("emergency_brake").get(0).cause());
    }
}
