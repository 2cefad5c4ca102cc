package org.railfabric.chaos.lab;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("long")
class CampaignTest extends LabTest {
    private static final String EXAMPLE =
            Path.of("../examples/metro-line.yaml").toAbsolutePath().toString();
    private static final List<String> SHORT =
            List.of(EXAMPLE, "--set", "duration=4min", "--set", "faults=[]", "--set", "expect={}");
    private static final List<Object> CHAOS =
            List.of("chaos", SHORT, "--runs", 24, "--faults", "brake-loss,train-stall");
    private static final List<Object> SWEEP = List.of("sweep", SHORT, "--vary", "radio.loss=0,0.7", "--runs", 3);

    @Test
    void aClusterGivesTheSameFilesAsOneCoreThoughANodeDies() {
        assertThat(lab.start(CHAOS, "--threads", 1, "--out", "alone").status()).isEqualTo(1);
        lab.start(SWEEP, "--threads", 1, "--out", "alone/sweep").succeeds();
        ThreeNodes cluster = ThreeNodes.onLoopback(lab).startAll();
        cluster.as("desk", SWEEP, "--cluster", ThreeNodes.FOLDER, "--out", "spread/sweep")
                .succeeds();

        Launched chaos = cluster.as("desk", CHAOS, "--cluster", ThreeNodes.FOLDER, "--out", "spread");
        for (String name : ThreeNodes.NAMES) {
            lab.await(name + " to be hired", () -> cluster.node(name).err().contains("takes runs of a campaign"));
        }
        lab.await(
                "a run to finish",
                () -> chaos.err().contains("failed") || chaos.err().contains("done"));
        cluster.node("a").kill();

        assertThat(chaos.status()).as(lab.everythingSaid()).isEqualTo(1);
        assertThat(chaos.err()).contains("node a", "will be done again");
        for (String file :
                List.of("campaign.json", "minimal.yaml", "junit.xml", "sweep/sweep.json", "sweep/sweep.csv")) {
            assertThat(withoutPlatform("spread", file)).as(file).isEqualTo(withoutPlatform("alone", file));
        }

        Launched endless = cluster.as(
                "desk", "chaos", SHORT, "--runs", 100_000, "--cluster", ThreeNodes.FOLDER, "--allow-missing");
        lab.await("a run to finish", () -> endless.err().contains("runs done"));
        Launched second = cluster.run("second", "--allow-missing");
        assertThat(second.status()).isEqualTo(3);
        assertThat(second.err()).contains("busy with a campaign on metro-line");
    }

    private String withoutPlatform(String out, String file) {
        return Lab.read(folder.resolve(out).resolve(file))
                .replaceAll("\"wall_s\": [\\d.]+| time=\"[\\d.]+\"", "")
                .replaceAll("(?m)(,[\\d.]+){11}$", "");
    }

    @Test
    void anInterruptedCampaignKeepsTheRunsThatFinished() {
        Launched chaos = lab.start("chaos", SHORT, "--runs", 100_000, "--nodes", 2, "--out", "out");
        lab.await("a run to finish", () -> chaos.err().contains("runs done"));

        // The JVM takes this as it takes Ctrl-C, which a process started in the background would ignore.
        chaos.signal("TERM");

        assertThat(chaos.status()).isEqualTo(128 + 15);
        String report = Lab.read(folder.resolve("out/campaign.json"));
        Matcher runs = Pattern.compile("\"runs\": ([1-9]\\d*)").matcher(report);
        assertThat(runs.find()).isTrue();
        assertThat(report).contains("\"interrupted\": true");
        assertThat(Lab.read(folder.resolve("out/junit.xml"))).contains("tests=\"" + runs.group(1) + "\"");
        assertThat(chaos.out()).contains("interrupted");
    }
}
