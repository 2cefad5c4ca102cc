package org.railfabric.scenario.gtfs;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.railfabric.scenario.gtfs.Traffic.Times;

class TrafficTest {
    @Property(seed = "60", tries = 1000)
    void findsWhatAComparisonWithEachTrainFinds(@ForAll long seed) {
        Random random = new Random(seed);
        List<Times> trains = Stream.generate(() -> 30 * random.nextInt(40))
                .map(leavesS -> new Times(leavesS, leavesS + 30 * random.nextInt(12)))
                .limit(1 + random.nextInt(8))
                .toList();
        Times train = trains.get(0);
        List<Times> others = trains.subList(1, trains.size());

        assertThat(new Traffic(others, 60).clashesWith(train))
                .isEqualTo(others.stream().anyMatch(other -> {
                    int atStartS = train.leavesS() - other.leavesS();
                    int atEndS = train.arrivesS() - other.arrivesS();
                    return atStartS * atEndS < 0 || Math.abs(atStartS) < 60 || Math.abs(atEndS) < 60;
                }));
    }
}
