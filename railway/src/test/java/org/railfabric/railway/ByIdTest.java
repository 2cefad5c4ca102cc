package org.railfabric.railway;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.Random;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class ByIdTest {
    @Property(tries = 100, seed = "6")
    void holdsWhatASortedMapWould(@ForAll long seed) {
        Random random = new Random(seed);
        ById<String> things = new ById<>();
        SortedMap<Integer, String> expected = new TreeMap<>();

        for (int step = 0; step < 100; step++) {
            int id = random.nextInt(30) - 5;
            assertThat(things.get(id)).isEqualTo(expected.get(id));
            if (expected.containsKey(id) || random.nextInt(4) == 0) {
                things.remove(id);
                expected.remove(id);
            } else {
                things.add(id, "step " + step);
                expected.put(id, "step " + step);
            }
        }

        assertThat(IntStream.range(0, things.size()).mapToObj(index -> Map.entry(things.idAt(index), things.at(index))))
                .containsExactlyElementsOf(expected.entrySet());
    }
}
