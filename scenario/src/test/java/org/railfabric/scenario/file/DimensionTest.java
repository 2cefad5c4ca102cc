package org.railfabric.scenario.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DimensionTest {
    private static final Place PLACE = new Place("a.yaml", 3, "key");

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            TIME         | 90s        | 90
            TIME         | 2 min      | 120
            TIME         | 1h30min    | 5400
            TIME         | 1h 2min 3s | 3723
            TIME         | 400ms      | 0.4
            TIME         | 0          | 0
            LENGTH       | 1.2km      | 1200
            LENGTH       | -50 m      | -50
            LENGTH       | 1e3m       | 1000
            SPEED        | 90 km/h    | 25
            SPEED        | 50mph      | 22.352
            ACCELERATION | 1.2m/s2    | 1.2
            ACCELERATION | 1.2 m/s²   | 1.2
            ACCELERATION | 1.2m/s^2   | 1.2
            SLOPE        | 60‰        | 0.06
            SLOPE        | -3.5%      | -0.035
            LEVEL        | −90 dBm    | -90
            SHARE        | 10%        | 0.1
            LENGTH       | 1,2km      | 1200
            LENGTH       | 0,125 KM   | 125
            SPEED        | 90 KM/H    | 25
            TIME         | 1H 1,5MIN  | 3690
            ACCELERATION | 1,2 M/S2   | 1.2
            POWER        | 3,1MW      | 3100000
            POWER        | 3100 KW    | 3100000
            SHARE        | .25        | 0.25
            """)
    void readsAQuantityInSiUnits(Dimension dimension, String text, double expected) {
        assertThat(dimension.parse(text, PLACE)).isCloseTo(expected, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            SPEED  | 80       | has no unit
            SPEED  | 80kmh    | has a unit that is not known
            SPEED  | 80m      | has a unit that is not known
            TIME   | 2m       | has a unit that is not known
            TIME   | 1h30     | has no unit
            TIME   | 1h-5min  | is not a time
            TIME   | 10:00    | is not known
            LENGTH | 1,200m   | write 1200 or 1.200
            LENGTH | 1.200,5m | nothing between thousands
            POWER  | 3mW      | milliwatt
            POWER  | 3mw      | milliwatt
            LENGTH | 1 200m   | is not a length
            LENGTH | 1km200m  | is not a length
            LENGTH | 1e999m   | is not a length
            LEVEL  | 0        | has no unit
            SHARE  | half     | is not a share
            NUMBER | NaN      | is not a number
            """)
    void refusesWhatItCouldMisread(Dimension dimension, String text, String cause) {
        assertThatThrownBy(() -> dimension.parse(text, PLACE))
                .isInstanceOf(BadInput.class)
                .hasMessageStartingWith("a.yaml:3: key: ")
                .hasMessageContaining(cause);
    }

    @Property(tries = 2000, seed = "3")
    void anyTextIsANumberOrAClearRefusal(
            @ForAll Dimension dimension,
            @ForAll
                    @Chars({
                        '1', '0', '.', '-', 'e', 'm', 's', 'h', '/', '2', ' ', ',', '%', '^', 'M', 'W', 'K', '+',
                        '\u2212', '\u00A0', '\u0130', '\u0663'
                    })
                    @StringLength(max = 12)
                    String text) {
        try {
            assertThat(dimension.parse(text, PLACE)).isFinite();
        } catch (BadInput refusal) {
            assertThat(refusal).hasMessageContaining("'" + text + "'");
        }
    }
}
