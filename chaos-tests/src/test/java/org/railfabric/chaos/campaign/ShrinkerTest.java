package org.railfabric.chaos.campaign;

import static org.assertj.core.api.Assertions.assertThat;
import static org.railfabric.chaos.campaign.PaperRailway.S;
import static org.railfabric.chaos.campaign.PaperRailway.SCENARIO;
import static org.railfabric.chaos.campaign.PaperRailway.fault;

import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.railfabric.chaos.Spread;
import org.railfabric.chaos.schedule.Injection;
import org.railfabric.chaos.schedule.Schedule;
import org.railfabric.cluster.wire.RunReport;
import org.railfabric.railway.Time;

class ShrinkerTest {
    private static final Schedule NOISY = PaperRailway.schedule(
                    fault("latency", "Blue-T1", 30, 5),
                    fault("threat", "Blue-T2", 90, 50),
                    fault("train-stall", "Blue-T7", 500, 200),
                    fault("latency", "Blue-T7", 505, 10),
                    fault("radio-blackout", "Blue-T7", 520, 100),
                    fault("wheel-slip", "Blue-T3", 525, 40),
                    fault("threat", "Blue-T4", 900, 50))
            .with("signalling.key_interval", "5s");

    private static Shrinker.Result shrink(Function<Trial, RunReport> railway, int seats) {
        Judge judge = new Judge(SCENARIO, 3600 * S, railway);
        return new Shrinker(new Reductions(SCENARIO), judge, new Spread(() -> seats, () -> false), smaller -> {})
                .shrink(judge.judge(NOISY).finding().orElseThrow());
    }

    private static Optional<Injection> find(Trial trial, String type) {
        return trial.schedule().faults().stream()
                .filter(fault -> fault.type().equals(type))
                .findFirst();
    }

    /**
     * Trains collide once a stall and a blackout have overlapped for 10 s, if there are two trips each way. A blackout
     * alone gives another violation, which shrinking must not slip into.
     */
    private static RunReport collides(Trial trial) {
        Optional<Injection> stall = find(trial, "train-stall");
        Optional<Injection> blackout = find(trial, "radio-blackout");
        if (blackout.isEmpty()
                || Integer.valueOf(1).equals(trial.schedule().settings().get("service.trips"))) {
            return PaperRailway.fine(trial);
        }
        if (stall.isEmpty()) {
            return PaperRailway.violated(trial, "overspeed", blackout.get().atUs());
        }
        long atUs = Math.max(stall.get().atUs(), blackout.get().atUs()) + 10 * S;
        return atUs <= Math.min(stall.get().endUs(), blackout.get().endUs())
                ? PaperRailway.violated(trial, "collision", atUs)
                : PaperRailway.fine(trial);
    }

    @Test
    void aFailureShrinksToTheFaultsTrainsAndSecondsThatItNeeds() {
        Shrinker.Result result = shrink(ShrinkerTest::collides, 2);

        Trial trial = result.finding().trial();
        assertThat(result.complete()).isTrue();
        assertThat(result.finding().failure().cause()).isEqualTo("collision");
        assertThat(trial.schedule().faults())
                .extracting(Injection::type)
                .containsExactly("train-stall", "radio-blackout");
        // A cut leaves three quarters at least, so it may stop a third above what is needed.
        assertThat(trial.schedule().faults()).allMatch(fault -> fault.forUs() <= 20 * S);
        assertThat(trial.schedule().faults())
                .allMatch(fault -> fault.keys().get("train").equals("Blue-T1"));
        assertThat(trial.schedule().settings()).doesNotContainKey("signalling.key_interval");
        assertThat(trial.schedule().settings()).isIn(Map.of(), Map.of("service.trips", 2));
        assertThat(trial.durationUs())
                .isEqualTo(result.finding().failure().timeUs() + S)
                .isLessThan(30 * S);
    }

    @Test
    void theResultIsTheSameOnAnyNumberOfCores() {
        assertThat(shrink(ShrinkerTest::collides, 0)).isEqualTo(shrink(ShrinkerTest::collides, 12));
    }

    /** A stall alone holds the train for 50 minutes, which is long enough to deceive a hasty look. */
    @Test
    void aStuckTrainIsNotShrunkIntoOneThatIsOnlySlow() {
        Function<Trial, RunReport> railway = trial -> find(trial, "train-stall")
                .map(stall -> PaperRailway.standing(
                        trial,
                        stall.atUs(),
                        find(trial, "radio-blackout").isPresent() ? Time.NEVER : stall.atUs() + 3000 * S))
                .orElseGet(() -> PaperRailway.fine(trial));

        Finding finding = shrink(railway, 2).finding();

        assertThat(finding.trial().schedule().faults())
                .extracting(Injection::type)
                .containsExactlyInAnyOrder("train-stall", "radio-blackout");
        assertThat(finding.trial().stuckUs()).isEqualTo(3600 * S);
        assertThat(Failure.in(railway.apply(finding.trial()))).isPresent();
    }
}
