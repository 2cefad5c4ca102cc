package org.railfabric.app.bench;

import static org.railfabric.app.bench.Workload.DAY;
import static org.railfabric.app.bench.Workload.LINES_110;
import static org.railfabric.app.bench.Workload.LINES_25;
import static org.railfabric.app.bench.Workload.QUARTER_DAY;
import static org.railfabric.app.bench.Workload.SUMO;
import static org.railfabric.app.bench.Workload.TINY;
import static org.railfabric.app.bench.Workload.TINY_SPLIT;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.railfabric.app.bench.Finding.Verdict;
import org.railfabric.railway.Time;
import org.railfabric.scenario.file.BadInput;

/** The figures that the project is held to, each with the workloads that it needs. */
@SuppressWarnings("ImmutableEnumChecker")
public enum Measure {
    SPEED(SUMO, LINES_25) {
        @Override
        Finding judge(Trials trials) {
            double ours = trials.median(LINES_25, Trial::speed);
            double sumo = trials.median(SUMO, Trial::speed);
            if (Double.isNaN(sumo)) {
                return finding(Verdict.NONE, "%,.0f train-seconds per second; install SUMO to compare", ours);
            }
            return finding(
                    Verdict.atMost(2 * sumo, ours),
                    "%.2f times SUMO's speed (2 or more): %,.0f train-seconds per second against %,.0f",
                    ours / sumo,
                    ours,
                    sumo);
        }
    },
    SCALING(LINES_25, LINES_110) {
        @Override
        Finding judge(Trials trials) {
            double ratio = trials.median(LINES_25, Trial::speed) / trials.median(LINES_110, Trial::speed);
            return finding(
                    Verdict.atMost(ratio, 1.3),
                    "a train-second costs %.2f times as much on 110 lines as on 25 (at most 1.3)",
                    ratio);
        }
    },
    MEMORY(LINES_110) {
        @Override
        Finding judge(Trials trials) {
            double gib = trials.median(LINES_110, Trial::peakGib);
            return finding(Verdict.atMost(gib, 3), "%.2f GiB at the peak, on 110 lines (at most 3)", gib);
        }
    },
    GROWTH(QUARTER_DAY, DAY) {
        @Override
        Finding judge(Trials trials) {
            double shortGib = trials.median(QUARTER_DAY, Trial::peakGib);
            double longGib = trials.median(DAY, Trial::peakGib);
            return finding(
                    Verdict.atMost(longGib / shortGib, 1.1),
                    "one line peaks at %.3f GiB in 24 h, and at %.3f GiB in 6 h (within a tenth)",
                    longGib,
                    shortGib);
        }
    },
    REAL_TIME(Workload.REAL_TIME) {
        @Override
        Finding judge(Trials trials) {
            double slowMs = trials.median(Workload.REAL_TIME, "platform.lateness_ms.p99");
            double gib = trials.median(Workload.REAL_TIME, Trial::peakGib);
            return finding(
                    Verdict.atMost(slowMs, Math.nextDown(200.0)).and(Verdict.atMost(gib, 12)),
                    "99 %% of cycles end within %.0f ms (under 200) and half within %.0f ms, with up to %,.0f trains in %.1f GiB (at most 12)",
                    slowMs,
                    trials.median(Workload.REAL_TIME, "platform.lateness_ms.p50"),
                    trials.median(Workload.REAL_TIME, "trains.peak"),
                    gib);
        }
    },
    TWO_NODES(LINES_25, Workload.TWO_NODES) {
        @Override
        Finding judge(Trials trials) {
            double twoS = trials.median(Workload.TWO_NODES, Trial::wallS);
            double oneS = trials.median(LINES_25, Trial::wallS);
            return finding(
                    Verdict.atMost(twoS / oneS, 1.5),
                    "two nodes take %.2f times as long as one (at most 1.5): %.1f s against %.1f s",
                    twoS / oneS,
                    twoS,
                    oneS);
        }
    },
    CHECKPOINTS(LINES_25, Workload.TWO_NODES, LINES_110) {
        @Override
        Finding judge(Trials trials) {
            double[] percent = Stream.of(LINES_25, Workload.TWO_NODES, LINES_110)
                    .mapToDouble(workload -> trials.median(
                            workload, trial -> 100 * trial.figure("platform.checkpoint_s") / trial.wallS()))
                    .toArray();
            return finding(
                    Verdict.atMost(Arrays.stream(percent).max().orElseThrow(), Math.nextDown(10.0)),
                    "%.1f %% of the run on 25 lines, %.1f %% on two nodes, %.1f %% on 110 lines (under 10)",
                    percent[0],
                    percent[1],
                    percent[2]);
        }
    },
    START(Workload.START) {
        @Override
        Finding judge(Trials trials) {
            double wallS = trials.median(Workload.START, Trial::wallS);
            return finding(
                    Verdict.atMost(wallS, Math.nextDown(3.0)),
                    "%.2f s from the command to the end of a run of five cycles (under 3)",
                    wallS);
        }
    },
    EXCHANGE(LINES_25, TINY, TINY_SPLIT) {
        @Override
        Finding judge(Trials trials) {
            ToDoubleFunction<Trial> cycleMs =
                    trial -> 1000 * trial.figure("platform.wall_s") / trial.figure("platform.cycles");
            double trainCycles = trials.median(LINES_25, Trial.TRAIN_SECONDS) / Time.CYCLE_S;
            return finding(
                    Verdict.NONE,
                    "%.0f bytes for each train and cycle; keeping in step with a second node adds %.2f ms to a cycle",
                    trials.median(LINES_25, "platform.aeron_bytes.ipc") / trainCycles,
                    trials.median(TINY_SPLIT, cycleMs) - trials.median(TINY, cycleMs));
        }
    };

    final List<Workload> workloads;

    Measure(Workload... workloads) {
        this.workloads = List.of(workloads);
    }

    public static Measure named(String name) {
        return Stream.of(values())
                .filter(measure -> measure.label().equals(name))
                .findFirst()
                .orElseThrow(() -> new BadInput("--only: there is no measure '" + name + "'; choose from "
                        + Stream.of(values()).map(Measure::label).collect(Collectors.joining(", "))));
    }

    abstract Finding judge(Trials trials);

    private String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    @SuppressWarnings("AnnotateFormatMethod")
    Finding finding(Verdict verdict, String format, Object... figures) {
        return new Finding(label(), verdict, String.format(Locale.ROOT, format, figures));
    }
}
