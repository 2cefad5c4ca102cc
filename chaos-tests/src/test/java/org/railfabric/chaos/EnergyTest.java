package org.railfabric.chaos;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.railfabric.railway.Time;
import org.railfabric.railway.journal.Observation;

/** ATO's use of slack, regenerative braking, and the load on a traction section. */
class EnergyTest {
    private static final double MASS_KG = 278_000;

    private static Outcome oneSection(String... settings) {
        return Outcome.of("""
                duration: 10min
                network: {generate: {stations: 2, spacing: 1500m}}
                service: {trips: 2, headway: 5min, turnback: false}
                """, settings);
    }

    /** The default train, in steps of 10 ms, at full power up to a speed and then coasting. Returns the time and the work. */
    private static double[] powerCoastAndBrake(double topMs) {
        double atM = 0;
        double speedMs = 0;
        double timeS = 0;
        double workJ = 0;
        boolean powered = true;
        for (; 1500 - atM > speedMs * speedMs / 2; timeS += 0.01) {
            double dragN = 3947.6 + 2.2294 * (3.6 * speedMs) * (3.6 * speedMs);
            powered &= speedMs < topMs;
            double pullN = powered ? Math.min(Math.min(310_000, 3_100_000 / Math.max(1, speedMs)), MASS_KG + dragN) : 0;
            speedMs += 0.01 * (pullN - dragN) / MASS_KG;
            atM += 0.01 * speedMs;
            workJ += 0.01 * speedMs * pullN;
        }
        return new double[] {timeS + speedMs, workJ};
    }

    @ParameterizedTest
    @ValueSource(strings = {"5%", "10%", "20%"})
    void atoArrivesOnTimeWithLittleMoreThanTheLeastEnergy(String slack) {
        Outcome run = oneSection("service.slack=" + slack);

        Observation.Call arrival = run.callAt("L1-T3", "S2");
        assertThat(run.delayS(arrival)).isBetween(-2.5, 0.2);
        double allowedS = Time.seconds(run.planOf(arrival).arrivalUs());
        double leastJ = IntStream.range(1200, 2200)
                .mapToObj(cms -> powerCoastAndBrake(cms / 100.0))
                .filter(tried -> tried[0] <= allowedS)
                .findFirst()
                .orElseThrow()[1];
        assertThat(run.number("service.energy_kwh") * 3.6e6 / 4).isBetween(leastJ, 1.12 * leastJ);
    }

    @Test
    void aTrainThatIsHeldUpPlansAgainAndStillArrivesOnTime() {
        Outcome run = oneSection("service.slack=30%", "faults=[{type: train-stall, train: L1-T3, at: 325s, for: 8s}]");

        assertThat(run.delayS(run.callAt("L1-T3", "S2"))).isBetween(-2.5, 0.4);
    }

    @Test
    void aLoneTrainDrawsItsMotorsPowerAndOffersWhatItsMotorsCanBrake() {
        Outcome run = oneSection(
                "service.trips=1", "faults=[{type: train-stall, train: L1-T2}]", "operation.regeneration=50%");

        assertThat(run.number("power.peak_kw")).isCloseTo(3100, withinPercentage(1));
        assertThat(run.number("power.reused_kwh")).isZero();
        // At 0.98 m/s² from 21.8 m/s, the motors give their 3,100 kW down to 11.6 m/s, and then all 267 kN that are
        // needed.
        double brakedJ = 3.1e6 * (21.8 - 11.6) / 0.98 + 267_000 * (11.6 * 11.6 - 1.5 * 1.5) / (2 * 0.98);
        assertThat(run.number("power.regenerated_kwh")).isCloseTo(0.5 * brakedJ / 3.6e6, withinPercentage(4));
    }

    @Test
    void whatABrakingTrainOffersIsReusedByOneThatStartsInItsSection() {
        Outcome run = oneSection("service.trips=1", "faults=[{type: train-stall, train: L1-T2, for: 62s}]");

        assertThat(run.number("power.reused_kwh")).isBetween(5.0, run.number("power.regenerated_kwh") / 2);
    }

    @Test
    void staggeredDeparturesLowerThePeak() {
        String line = """
                duration: 25min
                network: {generate: {stations: 5, spacing: 1200m}}
                service: {headway: 109s, turnback: false, dwell: 30s}
                """;

        // A section and a stop take one headway, so all eight trains that are under way start together.
        assertThat(Outcome.of(line).number("power.peak_kw")).isCloseTo(8 * 3100, withinPercentage(5));
        assertThat(Outcome.of(line, "ats.stagger=10s").number("power.peak_kw")).isLessThan(5 * 3100);
    }
}
