package org.railfabric.app;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.railfabric.app.bench.Bench;
import org.railfabric.app.bench.Finding;
import org.railfabric.app.bench.Measure;
import org.railfabric.scenario.file.BadInput;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code railfabric bench}. */
@Command(
        name = "bench",
        description = "Measures speed and memory on this machine, beside Eclipse SUMO if that is installed.",
        exitCodeList = {
            "0:no target is missed",
            "1:a target is missed",
            ExitStatus.BAD_INPUT_HELP,
            ExitStatus.PLATFORM_FAILED_HELP
        },
        footer = {
            "  # A quick look",
            "  railfabric bench --only start --runs 1",
            "  # Speed and memory, each the median of five runs",
            "  railfabric bench --only speed,memory --runs 5"
        })
final class BenchCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec = CommandSpec.create();

    @Option(
            names = "--only",
            paramLabel = "NAME",
            split = ",",
            description =
                    "Some of: speed, scaling, memory, growth, real-time, two-nodes, checkpoints, start, exchange.")
    private List<String> only = List.of();

    @Option(names = "--runs", paramLabel = "N", description = "Each figure is the median of so many runs. Default: 3.")
    private int runs = 3;

    @Override
    public Integer call() throws IOException {
        if (runs < 1) {
            throw new BadInput("--runs must be 1 or more, not " + runs);
        }
        List<Measure> measures = only.isEmpty()
                ? List.of(Measure.values())
                : only.stream().distinct().map(Measure::named).toList();
        String launcher = System.getProperty("railfabric.launcher");
        if (launcher == null) {
            throw new BadInput("bench times whole processes, so start it with the launcher: railfabric bench");
        }
        Bench bench = new Bench(Path.of(launcher), spec.commandLine().getErr()::println);
        List<Finding> findings = bench.measure(measures, runs);
        findings.forEach(finding -> spec.commandLine().getOut().println(finding.describe()));
        return findings.stream().anyMatch(Finding::isMissed) ? ExitStatus.UNSAFE_OR_UNEXPECTED : ExitStatus.OK;
    }
}
