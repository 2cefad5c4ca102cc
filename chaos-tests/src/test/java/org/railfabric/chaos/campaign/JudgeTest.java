package org.railfabric.chaos.campaign;

import static org.assertj.core.api.Assertions.assertThat;
import static org.railfabric.chaos.campaign.PaperRailway.S;
import static org.railfabric.chaos.campaign.PaperRailway.SCENARIO;

import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.railfabric.cluster.wire.RunReport;
import org.railfabric.railway.Time;

class JudgeTest {
    private static Judge.Verdict judge(Function<Trial, RunReport> railway) {
        return new Judge(SCENARIO, 3600 * S, railway)
                .judge(PaperRailway.schedule(PaperRailway.fault("train-stall", "Blue-T1", 100, 20)));
    }

    @ParameterizedTest
    @CsvSource({"300, 1", "1200, 2", "5400, 3"})
    void aSlowRecoveryGetsMoreTimeAndIsNoFailure(long movesAtS, int looks) {
        Judge.Verdict verdict = judge(trial -> PaperRailway.standing(trial, 110 * S, movesAtS * S));

        assertThat(verdict.finding()).isEmpty();
        assertThat(verdict.looks()).isEqualTo(looks);
    }

    @Test
    void aTrainThatNeverMovesIsStuckOnceTheWholePatienceHasPassed() {
        Finding finding = judge(trial -> PaperRailway.standing(trial, 110 * S, Time.NEVER))
                .finding()
                .orElseThrow();

        assertThat(finding.failure().kind()).isEqualTo(Failure.Kind.STUCK);
        assertThat(finding.failure().timeUs()).isEqualTo(110 * S);
        assertThat(finding.trial().stuckUs()).isEqualTo(3600 * S);
    }

    @Test
    void anExceptionIsTheSameFailureWhoeverThrowsItAndWhateverItSays() {
        Failure first = thrown("L1-Z1 failed: java.lang.IllegalStateException: no leg 7 (Route.java:12)");

        assertThat(first.entity()).isEqualTo("L1-Z1");
        assertThat(first.isLike(thrown("L1-Z2 failed: java.lang.IllegalStateException: no leg 3 (Route.java:12)")))
                .isTrue();
        assertThat(first.isLike(thrown("L1-Z1 failed: java.lang.IllegalStateException: no leg 7 (Atlas.java:40)")))
                .isFalse();
    }

    private static Failure thrown(String trouble) {
        return judge(trial -> RunReport.unfinished(RunReport.Ending.CRASHED, trouble, S))
                .finding()
                .orElseThrow()
                .failure();
    }
}
