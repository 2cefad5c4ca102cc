package org.railfabric.chaos;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.railfabric.railway.Time;
import org.railfabric.railway.journal.EventType;
import org.railfabric.railway.journal.Observation.Event;

class CausesTest {
    @Test
    void aBrakeNamesTheHandoverTheAccessPointsTheLossesAndTheAuthoritysAge() {
        Outcome run = Line.with(
                "{type: slow-handover, train: L1-T1, takes: 5s, at: 30s, for: 15s}", "radio.radios=1", "duration=4min");

        assertThat(chainOfFirstBrake(run))
                .satisfiesExactly(
                        fault -> assertThat(fault).isEqualTo("slow-handover on L1-T1 from 0:00:30 for 15 s"),
                        handover -> assertThat(handover)
                                .matches("the head radio took 5 s to hand over from L1-AP\\d+ to L1-AP\\d+"),
                        // Eight reports and eight authorities, give or take one each.
                        losses -> assertThat(losses).matches("1[4-8] telegrams lost, most to handover at L1-AP\\d+"),
                        age -> assertThat(age).isEqualTo("the last authority from L1-Z1 was 3.2 s old"),
                        delay -> assertThat(delay).matches("it lost \\d+ s, and passed no delay on"));
    }

    @Test
    void aBrakeNamesTheZoneThatCrashedAndNoOther() {
        Outcome run = Line.with(
                "{type: zone-crash, zone: L1-Z2, at: 39s, for: 5s}, {type: zone-crash, zone: L1-Z1, at: 30s, for: 5s}",
                "duration=3min");

        assertThat(chainOfFirstBrake(run))
                .startsWith("zone-crash on L1-Z1 from 0:00:30 for 5 s", "the last authority from L1-Z1 was 3.2 s old");
    }

    @Test
    void aBrakeNamesNoFaultThatWasCoveredOrElsewhere() {
        Outcome run = Line.with("""
                {type: zone-crash, zone: L1-Z1, at: 10s, standby: true},
                {type: backbone-cut, zone: L1-Z2, network: A},
                {type: radio-blackout, train: L1-T1, at: 40s, for: 8s}""", "duration=3min");

        assertThat(chainOfFirstBrake(run))
                .filteredOn(link -> link.contains(" from 0:"))
                .containsExactly("radio-blackout on L1-T1 from 0:00:40 for 8 s");
    }

    @Test
    void aBrakeNamesTheFaultThatMadeTelegramsLate() {
        Outcome run = Line.with("{type: latency, train: L1-T1, add: 4s, at: 30s, for: 10s}", "duration=3min");

        assertThat(chainOfFirstBrake(run).get(1)).contains("late or damaged, most to latency");
        assertThat(run.number("radio.telegrams_lost")).isLessThan(3);
    }

    @Test
    void aBrakeIsChargedWithTheDelayOfTheQueueBehindIt() {
        Outcome run = Line.with(
                "{type: radio-blackout, train: L1-T1, at: 290s, for: 5min}",
                "service.trips=3",
                "ats.regulation=false",
                "signalling.restricted_after=1h");

        Event account = run.events(EventType.DELAY_CAUSED).get(0);
        assertThat(account.details()).containsEntry("trains_held", 2);
        // With no slack in the timetable, a train ends as late as it ever was.
        assertThat((double) account.details().get("own_delay_s")).isCloseTo(worstDelayS(run, "L1-T1"), within(3.0));
        assertThat((double) account.details().get("passed_on_s"))
                .isCloseTo(worstDelayS(run, "L1-T3") + worstDelayS(run, "L1-T5"), within(8.0));
    }

    @Test
    void aViolationNamesTheDefenceThatWasOffAndTheThreatThatFits() {
        Outcome run = Line.with(
                "{type: threat, kind: repetition}, {type: threat, kind: masquerade}",
                "disable=[authentication]",
                "duration=1min");

        assertThat(run.summary().tally().incidents().violations().get(0).chain())
                .startsWith("authentication is switched off", "masquerade threat on every link from 0:00:00")
                .hasSize(3);
        assertThat(run.events(EventType.VIOLATION))
                .allMatch(event -> event.details().containsKey("chain"));
    }

    private static List<String> chainOfFirstBrake(Outcome run) {
        return run.summary().tally().incidents().emergencyBrakes().get(0).chain();
    }

    private static double worstDelayS(Outcome run, String train) {
        return run.callsOf(train).stream()
                .filter(call -> call.arrivalUs() != Time.NEVER)
                .mapToDouble(run::delayS)
                .max()
                .orElseThrow();
    }
}
