package org.railfabric.chaos.lab;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Three nodes and a desk, each in a network namespace of its own, on a bridge that lies in a fifth. */
@Tag("long")
class PartitionTest extends LabTest {
    private static final List<String> HOSTS = List.of("a", "b", "c", "desk");

    private final String prefix = "railfabric" + ProcessHandle.current().pid() + "-";
    private ThreeNodes cluster;

    @BeforeEach
    void buildNetwork() {
        assumeTrue(
                Lab.shell("ip netns add " + prefix + "switch; " + in("switch") + "nft list ruleset"),
                "skipped: network namespaces or nftables are not permitted here");
        StringBuilder script = new StringBuilder(
                in("switch") + "ip link add hub type bridge; " + in("switch") + "ip link set hub up;");
        for (String host : HOSTS) {
            script.append("""
                    ip netns add %1$s%2$s
                    %3$s ip link add to-%2$s type veth peer name wire netns %1$s%2$s
                    %3$s ip link set to-%2$s master hub up
                    %4$s ip address add %5$s/24 dev wire
                    %4$s ip link set wire up
                    %4$s ip link set lo up
                    %4$s nft add table inet lab
                    %4$s nft 'add chain inet lab input { type filter hook input priority 0; }'
                    """.formatted(prefix, host, in("switch"), in(host), addressOf(host)));
        }
        assertThat(Lab.shell(script.toString())).isTrue();
        cluster = new ThreeNodes(
                lab,
                ThreeNodes.NAMES.stream().map(name -> addressOf(name) + ":2550").toList(),
                host -> List.of("ip", "netns", "exec", prefix + host));
    }

    @AfterEach
    void removeNetwork() {
        Stream.concat(HOSTS.stream(), Stream.of("switch"))
                .forEach(host -> Lab.shell("ip netns delete " + prefix + host));
    }

    private String in(String host) {
        return "ip netns exec " + prefix + host + " ";
    }

    private static String addressOf(String host) {
        return "10.77.0." + (HOSTS.indexOf(host) + 1);
    }

    private void drop(String host, String match) {
        assertThat(Lab.shell(in(host) + "nft 'add rule inet lab input iifname wire " + match + " counter drop'"))
                .isTrue();
    }

    @Test
    void onePerCentOfPacketsLostChangesNothing() {
        HOSTS.forEach(host -> drop(host, "numgen random mod 100 == 0"));
        cluster.startAll();

        cluster.run("out").succeeds();

        lab.results("out").assertSameAs(lab.reference());
        assertThat(Lab.shell(in("b") + "nft list ruleset | grep -E 'packets [0-9]{3,}'"))
                .as("hundreds were dropped")
                .isTrue();
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aNodeThatIsCutOffStopsAndTheOthersCarryOn(boolean deskStillReachesIt) {
        cluster.startAll();
        Launched run = cluster.run("out", "--speed", 15);
        lab.awaitCheckpoint(run, "out", 30);
        String cut = cluster.lead();

        for (String host : deskStillReachesIt ? ThreeNodes.NAMES : HOSTS) {
            if (!host.equals(cut)) {
                drop(host, "ip saddr " + addressOf(cut));
                drop(cut, "ip saddr " + addressOf(host));
            }
        }

        lab.await(
                "the minority to stop",
                () -> cluster.node(cut).err().matches("(?s).*stops all work.*waits for a majority.*"));
        Launched onMinority = cluster.as(
                cut, "run", Lab.SCENARIO, "--cluster", ThreeNodes.FOLDER, "--allow-missing", "--out", "minority");
        assertThat(onMinority.status()).isEqualTo(3);
        assertThat(folder.resolve("minority")).isEmptyDirectory();

        HOSTS.forEach(host -> Lab.shell(in(host) + "nft flush chain inet lab input"));
        run.succeeds();
        lab.results("out").assertSameAs(lab.reference());
        lab.results("out").assertEveryNodeWorked(3);
        assertThat(lab.results("out").number("platform.longest_stall_s")).isLessThan(LONGEST_STALL_S);
    }

    @Test
    void aRunGoesOnWithoutANewcomerThatHasNoUdp() {
        drop("c", "udp dport 2552");
        cluster.start("a");
        cluster.start("b");
        lab.await("a majority", () -> cluster.node("b").err().contains("sees a, b"));
        Launched run = cluster.run("out", "--allow-missing", "--speed", 30);
        lab.awaitCheckpoint(run, "out", 1);

        cluster.start("c");

        assertThat(run.succeeds().err()).contains("taking in c", "no UDP passes");
        lab.results("out").assertSameAs(lab.reference());
        assertThat(lab.results("out").field("platform.entities_by_node").asMap())
                .containsOnlyKeys("a", "b");
    }

    @Test
    void aFirewallThatStopsUdpIsNamed() {
        drop("b", "udp dport 2552");
        cluster.startAll();

        Launched run = cluster.run("out");

        assertThat(run.statusWithin(Duration.ofSeconds(30))).isEqualTo(3);
        assertThat(run.err()).contains("no UDP passes", "firewall");
    }
}
