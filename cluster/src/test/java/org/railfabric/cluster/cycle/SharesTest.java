package org.railfabric.cluster.cycle;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.railfabric.scenario.Network;
import org.railfabric.scenario.Roster;
import org.railfabric.scenario.Scenario;
import org.railfabric.scenario.reader.ScenarioReader;

class SharesTest {
    private static Scenario generated(int lines, int stations) {
        String yaml = "version: 1\nnetwork: {generate: {lines: " + lines + ", stations: " + stations + "}}";
        return ScenarioReader.read(Map.of(Scenario.FILE, yaml.getBytes(StandardCharsets.UTF_8)));
    }

    @ParameterizedTest
    @CsvSource({"1, 3, 2", "1, 8, 3", "1, 8, 4", "1, 14, 3", "3, 20, 7", "25, 8, 3"})
    void everyNodeHoldsEntitiesAndAZoneStaysWithItsWayside(int lines, int stations, int nodes) {
        Scenario scenario = generated(lines, stations);

        int[] nodeOf = Shares.among(nodes, scenario);

        assertThat(nodeOf).containsOnly(IntStream.range(0, nodes).toArray());
        assertThat(scenario.roster().all())
                .allMatch(member -> member.kind() == Roster.Kind.TRAIN
                        || nodeOf[member.address()] == nodeOf[member.neighbourhood()]);
    }

    @Test
    void manyLinesAreSharedOutWholeAndEvenly() {
        Scenario scenario = generated(25, 8);

        int[] nodeOf = Shares.among(3, scenario);

        List<Network.Coverage> lines = scenario.network().corridors();
        assertThat(scenario.roster().all())
                .allMatch(member -> nodeOf[member.address()]
                        == nodeOf[lines.get(member.system()).monitor()]);
        assertThat(lines.stream()
                        .collect(Collectors.groupingBy(line -> nodeOf[line.monitor()], Collectors.counting()))
                        .values())
                .containsExactlyInAnyOrder(8L, 8L, 9L);
    }

    @Test
    void moreNodesThanNeighbourhoodsLeaveSomeIdle() {
        assertThat(Shares.among(5, generated(1, 2))).containsOnly(0, 1);
    }
}
