package org.railfabric.chaos.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.railfabric.scenario.file.Place;

class AxisTest {
    private static final Place PLACE = new Place("here", 0, "");

    @Test
    void aCommaWithinBracesBracketsOrQuotesBelongsToItsValue() {
        assertThat(Axis.parse("faults=[], [{type: a, at: 1s}, {b: 'x]'}],\"p, q\",King's Cross,z", PLACE))
                .isEqualTo(new Axis(
                        "faults", List.of("[]", "[{type: a, at: 1s}, {b: 'x]'}]", "\"p, q\"", "King's Cross", "z")));
    }

    @Test
    void severalKeysGiveEveryCombinationWithTheLastChangingFastest() {
        assertThat(Axis.combinations(List.of(Axis.parse("b=1,2", PLACE), Axis.parse("a=x,y", PLACE)), PLACE))
                .extracting(Object::toString)
                .containsExactly("{b=1, a=x}", "{b=1, a=y}", "{b=2, a=x}", "{b=2, a=y}");
    }
}
