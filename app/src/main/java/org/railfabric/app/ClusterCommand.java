package org.railfabric.app;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.railfabric.cluster.folder.ClusterFolder;
import org.railfabric.cluster.folder.NodeAddress;
import org.railfabric.cluster.wire.Note;
import org.railfabric.cluster.wire.Probe;
import org.railfabric.scenario.Words;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code railfabric cluster}. */
@Command(
        name = "cluster",
        description = "Sets up a cluster of lab machines, and shows how it stands.",
        subcommands = {ClusterCommand.Init.class, ClusterCommand.Status.class},
        exitCodeList = {"0:done", ExitStatus.BAD_INPUT_HELP, ExitStatus.PLATFORM_FAILED_HELP},
        footer = {
            "  # Describe three machines in the folder lab",
            "  railfabric cluster init lab a=lab1:2550 b=lab2:2550 c=lab3:2550",
            "  # Once each runs 'railfabric node', see whether all are up",
            "  railfabric cluster status lab",
            "  # Run on them",
            "  railfabric run examples/metro-line.yaml --cluster lab"
        })
final class ClusterCommand {
    @Command(
            name = "init",
            description = "Writes a cluster's description and keys. Copy the folder to every machine.",
            exitCodeList = {"0:done", ExitStatus.BAD_INPUT_HELP, ExitStatus.PLATFORM_FAILED_HELP},
            footer = {
                "  # Describe three machines in the folder lab",
                "  railfabric cluster init lab a=lab1:2550 b=lab2:2550 c=lab3:2550",
                "  # One node on this machine, to try it out",
                "  railfabric cluster init trial a=127.0.0.1:2550"
            })
    static final class Init implements Callable<Integer> {
        @Spec
        private CommandSpec spec = CommandSpec.create();

        @Parameters(index = "0", paramLabel = "DIR", description = "The folder to write.")
        private Path path = Path.of("");

        @Parameters(
                index = "1..*",
                arity = "1..*",
                paramLabel = "NAME=HOST:PORT",
                description = "Each node. It keeps PORT to PORT+9.")
        private List<String> nodes = new ArrayList<>();

        @Override
        public Integer call() {
            ClusterFolder folder = ClusterFolder.create(path, nodes);
            PrintWriter out = spec.commandLine().getOut();
            out.println("Wrote " + path
                    + ". It holds the cluster's keys: copy it to each machine and desk, and to nobody else.");
            folder.nodes()
                    .forEach(node ->
                            out.println("  on " + node.host() + ": railfabric node " + path + " " + node.name()));
            if (folder.nodes().size() == 2) {
                spec.commandLine()
                        .getErr()
                        .println("warning: two nodes cannot outvote the loss of one; it takes three to carry on");
            }
            return ExitStatus.OK;
        }
    }

    @Command(
            name = "status",
            description = "Shows the nodes, their entities and the current run.",
            exitCodeList = {"0:every node is up", ExitStatus.BAD_INPUT_HELP, "3:a node is not up"},
            footer = {
                "  # Show each node, and the current run",
                "  railfabric cluster status lab",
                "  # In a script, tell only by the exit status",
                "  railfabric cluster status lab > /dev/null"
            })
    static final class Status implements Callable<Integer> {
        @Spec
        private CommandSpec spec = CommandSpec.create();

        @Parameters(paramLabel = "DIR", description = "The cluster's folder.")
        private Path path = Path.of("");

        @Override
        public Integer call() {
            ClusterFolder folder = ClusterFolder.open(path);
            List<Probe> probes = Probe.all(folder.nodes(), folder.keys());
            List<Note.Status> answers =
                    probes.stream().map(Probe::status).filter(Objects::nonNull).toList();
            PrintWriter out = spec.commandLine().getOut();
            int width = folder.nodes().stream()
                    .mapToInt(node -> node.toString().length())
                    .max()
                    .orElseThrow();
            probes.forEach(probe -> out.printf("%-" + width + "s  %s%n", probe.node(), standing(probe, folder)));
            out.println(answers.stream()
                    .filter(status -> !status.title().isEmpty())
                    .max(Comparator.comparingLong(Note.Status::simulatedUs))
                    .map(status -> "Running " + status.title() + ", at " + Words.clock(status.simulatedUs()))
                    .orElse("No run"));
            boolean allUp = answers.size() == probes.size()
                    && answers.stream()
                            .allMatch(status -> unseenBy(status, folder).isEmpty());
            return allUp ? ExitStatus.OK : ExitStatus.PLATFORM_FAILED;
        }

        private static String standing(Probe probe, ClusterFolder folder) {
            Note.Status status = probe.status();
            if (status == null) {
                return "down: it " + probe.problem();
            }
            if (!status.isUp()) {
                return status.joined() ? "joining" : "waiting for a majority of the nodes";
            }
            List<String> unseen = unseenBy(status, folder);
            return "up, " + Words.number(status.entities(), 0) + " entities"
                    + (unseen.isEmpty() ? "" : "; does not see " + String.join(", ", unseen));
        }

        private static List<String> unseenBy(Note.Status status, ClusterFolder folder) {
            return folder.nodes().stream()
                    .map(NodeAddress::name)
                    .filter(name -> !status.sees().contains(name))
                    .toList();
        }
    }
}
