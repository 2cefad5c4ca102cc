package org.railfabric.chaos;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.railfabric.railway.Railway;
import org.railfabric.railway.planning.BlockingTimes;
import org.railfabric.railway.planning.TrialRun;

/** The least headway that blocking times give, against a hand formula and against running it. */
class HeadwayTest {
    private static final String LEVEL_LINE = """
            duration: 45min
            network: {generate: {stations: 6, spacing: 1200m}}
            service: {dwell: 30s}
            """;

    private static double leastS(String system, boolean turnback) throws TrialRun.Stuck {
        Railway railway =
                Outcome.scenario(LEVEL_LINE, "service.turnback=" + turnback).railway();
        double leastS = 0;
        for (int trip = 0; trip < 2; trip++) {
            BlockingTimes times = new BlockingTimes(railway, railway.timetable().trip(trip), railway.train());
            List<BlockingTimes.Block> blocks =
                    system.equals("cbtc") ? times.underMovingBlock() : times.underFixedBlock();
            leastS = Math.max(
                    leastS,
                    blocks.stream()
                            .mapToDouble(BlockingTimes.Block::durationS)
                            .max()
                            .orElseThrow());
        }
        return leastS;
    }

    @Test
    void movingBlockAgreesWithTheHandFormulaAndBeatsFixedBlock() throws TrialRun.Stuck {
        // Braking from 80 km/h; the dwell; the leader's running its length, the protection and the rollback at 1 m/s²;
        // and
        // the time for a report and an authority to pass.
        double byHandS = 80 / 3.6 / 1.0 + 30 + Math.sqrt(2 * (120 + 25 + 2) / 1.0) + 2 * (0.4 + 0.2);

        assertThat(leastS("cbtc", false))
                .isCloseTo(byHandS, withinPercentage(5))
                .isLessThan(leastS("fixed-block", false));
    }

    @ParameterizedTest
    @CsvSource({"cbtc, false", "cbtc, true", "fixed-block, false", "fixed-block, true"})
    void trainsAtThatHeadwayAreUnhinderedAndTrainsATenthCloserAreNot(String system, boolean turnback)
            throws TrialRun.Stuck {
        double headwayS = Math.ceil(leastS(system, turnback) - 1e-6);

        assertThat(worstDelayS(system, turnback, headwayS)).isLessThanOrEqualTo(worstDelayS(system, turnback, 300));
        assertThat(worstDelayS(system, turnback, Math.round(0.9 * headwayS))).isGreaterThan(2);
    }

    private static double worstDelayS(String system, boolean turnback, double headwayS) {
        return Outcome.of(
                        LEVEL_LINE,
                        "signalling.system=" + system,
                        "service.turnback=" + turnback,
                        "service.headway=" + headwayS + "s")
                .number("service.delay_s.max");
    }
}
