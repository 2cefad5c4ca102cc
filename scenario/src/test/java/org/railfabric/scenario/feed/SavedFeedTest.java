package org.railfabric.scenario.feed;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tables that have been through a spreadsheet. */
class SavedFeedTest {
    private final TinyFeed feed = new TinyFeed();
    private final ServiceDay plain = new TinyFeed().read();

    @ParameterizedTest
    @ValueSource(strings = {";", "\t", "|"})
    void anotherSeparatorWithDecimalCommasReadsTheSame(String separator) {
        for (String table : List.of("routes", "trips", "calendar", "stops", "stop_times")) {
            feed.with(table, feed.text(table).replace(",", separator).replace('.', ','));
        }
        assertThat(feed.read()).isEqualTo(plain);
    }

    @Test
    void aTitleIsPassedOverAndRowsKeepTheirNumbers() {
        feed.replace("stops", "stop_id,stop_name", "\"Stops, as of May\r\nsep=,\r\n\r\nStop ID,Stop Name");

        assertThat(feed.read()).isEqualTo(plain);
        assertThat(feed.replace("stops", "0.04", "east").error()).startsWith("feed.zip/stops.txt:7: stop_lon:");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2024-08-13",
                "2024/8/13",
                "13.08.2024",
                "13/08/2024",
                "8/13/2024",
                "13-Aug-2024",
                "\"August 13, 2024\"",
                "2024-08-13 00:00:00"
            })
    void aDateMayBeSpeltInAnyClearWay(String date) {
        feed.without("calendar").with("calendar_dates", "service_id,date,exception_type", "WK," + date + ",1");

        assertThat(feed.read().date()).isEqualTo(LocalDate.of(2024, 8, 13));
    }

    @ParameterizedTest
    @CsvSource({"7:08, 7", "7:08:00 AM, 7", "12:08 pm, 12", "7:08:00 PM, 19", "25:08, 25"})
    void aTimeMayLackSecondsOrHaveTwelveHours(String time, int hours) {
        feed.replace("stop_times", "07:08:00", time);

        assertThat(feed.calls().get(2).arrivalS()).isEqualTo(TinyFeed.at(hours, 8, 0));
    }

    /** 6 August 2024 is the first Tuesday, and 8 June a Saturday. */
    @ParameterizedTest
    @ValueSource(strings = {"06/08/2024,30/08/2024", "8/6/2024,8/30/2024"})
    void oneClearDateSettlesTheOrderOfItsTable(String dates) {
        assertThat(feed.replace("calendar", "20240805,20240830", dates).read().date())
                .isEqualTo(LocalDate.of(2024, 8, 6));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            06/08/2024,10/09/2024 | start_date: '06/08/2024' is unclear
            13/08/2024,08/30/2024 | end_date: '08/30/2024' has its day and month the other way round
            """)
    void datesThatSettleNothingAreRefused(String dates, String message) {
        assertThat(feed.replace("calendar", "20240805,20240830", dates).error()).contains(message);
    }

    @Test
    void decimalCommasBetweenCommasAreRefused() {
        feed.with("stops", "stop_id,stop_lat,stop_lon", "A,51,51,7,46", "B,51,52,7,46", "C,51,53,7,46");

        assertThat(feed.error()).startsWith("feed.zip/stops.txt:2:").contains("a decimal comma");
    }
}
