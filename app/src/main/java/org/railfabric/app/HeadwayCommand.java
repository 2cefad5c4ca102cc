package org.railfabric.app;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.railfabric.app.folder.Disk;
import org.railfabric.app.folder.OutputFolder;
import org.railfabric.app.folder.RunFiles;
import org.railfabric.app.format.Json;
import org.railfabric.app.report.Page;
import org.railfabric.app.study.HeadwayStudy;
import org.railfabric.scenario.Scenario;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code railfabric headway}. */
@Command(
        name = "headway",
        description = "Works out each line's least headway under moving and fixed block, and draws the blocking times.",
        exitCodeList = {"0:done", ExitStatus.BAD_INPUT_HELP, ExitStatus.PLATFORM_FAILED_HELP},
        footer = {
            "  # Compare moving block with fixed block",
            "  railfabric headway examples/metro-line.yaml",
            "  # The same, with longer stops",
            "  railfabric headway examples/metro-line.yaml --set service.dwell=45s"
        })
final class HeadwayCommand implements Callable<Integer> {
    private static final String FILE = "headway.json";

    @Spec
    private CommandSpec spec = CommandSpec.create();

    @Mixin
    private ScenarioOptions scenarioOptions = new ScenarioOptions();

    @Option(
            names = "--line",
            paramLabel = "NAME",
            description = "Only this line. Default: all, up to the first " + HeadwayStudy.MOST_LINES + ".")
    private @Nullable String line;

    @Mixin
    private FolderOptions folderOptions = new FolderOptions();

    @Override
    public Integer call() {
        Scenario scenario = scenarioOptions.read();
        String name = scenarioOptions.name();
        HeadwayStudy study = new HeadwayStudy(scenario, line);
        try (OutputFolder folder = folderOptions.open(name + "-headway")) {
            folderOptions.requireRoom(folder, List.of(FILE, Page.FILE), scenarioOptions.file());
            Disk.replace(folder.path.resolve(Page.FILE), Page.ofHeadways(name, study.asTree(true)));
            Disk.replace(
                    folder.path.resolve(FILE),
                    (Json.pretty(study.asTree(false)) + "\n").getBytes(StandardCharsets.UTF_8));
            study.warnings().forEach(warning -> spec.commandLine().getErr().println("warning: " + warning));
            PrintWriter out = spec.commandLine().getOut();
            study.tell(out);
            out.println("Results are in " + folder.path + "; open " + Page.FILE + " there for the diagrams");
            out.flush();
            return ExitStatus.OK;
        } catch (IOException e) {
            throw RunFiles.cannotWrite(folderOptions.place(), e);
        }
    }
}
