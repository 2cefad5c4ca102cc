package org.railfabric.benchmarks;

import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.railfabric.railway.Railway;
import org.railfabric.railway.atlas.Route;
import org.railfabric.railway.onboard.Driver;
import org.railfabric.railway.onboard.EmergencyCurve;
import org.railfabric.railway.onboard.Odometry;
import org.railfabric.railway.onboard.Protection;
import org.railfabric.scenario.Scenario;
import org.railfabric.scenario.reader.ScenarioReader;

/** Braking curves on a falling track, to a danger point that lies 100 to 400 m ahead. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(1)
public class BrakingCurveBenchmark {
    private static final String SCENARIO = """
            version: 1
            network:
              plan:
                nodes: [top, brow, foot]
                buffer_stops: [top, foot]
                edges:
                  - {name: gentle, from: top, to: brow, length: 1km, slope: -10permil}
                  - {name: steep, from: brow, to: foot, length: 1km, slope: -30permil, speed: 60km/h}
                platforms:
                  - {name: Top, edge: gentle, from: 60m, to: 180m}
                  - {name: Foot, edge: steep, from: 780m, to: 900m}
                routes: [{name: down, edges: [gentle, steep], calls: [Top, Foot]}]
            """;
    private static final double FRONT_M = 800;
    private static final double SPEED_MS = 8;

    private final Railway railway = ScenarioReader.read(
                    Map.of(Scenario.FILE, SCENARIO.getBytes(StandardCharsets.UTF_8)))
            .railway();
    private final Route route = railway.atlas().route(0);
    private final Odometry odometry =
            new Odometry(railway.signalling(), railway.train().lengthM(), route, FRONT_M);
    private final Protection protection = new Protection(railway.train(), railway.signalling(), odometry);
    private final Driver driver = new Driver(railway.signalling(), odometry, protection);
    private int step;

    public BrakingCurveBenchmark() {}

    /** The highest speed from which the emergency brake is sure to stop the train in time. */
    @Benchmark
    public double emergencyCurve() {
        return EmergencyCurve.speedMs(railway.train(), route, FRONT_M, nextDangerM(), 0);
    }

    /** All the curves that one train works out in one cycle: ATP's, and then ATO's. Returns ATO's effort. */
    @Benchmark
    public double superviseAndDrive() {
        double dangerM = nextDangerM();
        if (protection.supervise(SPEED_MS, dangerM, false) != null) {
            throw new IllegalStateException("the train was tripped, which skips the curves");
        }
        return driver.effortMs2(
                SPEED_MS, route.endM(), dangerM - railway.signalling().protectionM(), dangerM);
    }

    private double nextDangerM() {
        step = step == 300 ? 0 : step + 1;
        return FRONT_M + 100 + step;
    }
}
