package org.railfabric.scenario.feed;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BadFeedTest {
    private final TinyFeed feed = new TinyFeed();

    @ParameterizedTest(name = "{3}")
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "stop_times | B,2 | X,2 | 3: stop_id: there is no stop 'X' in stops.txt",
                "stop_times | T,07:02 | X,07:02 | 3: trip_id: there is no trip 'X' in trips.txt",
                "stop_times | B,2 | B,1 | 3: stop_sequence: trip 'T' has 1 twice; it was first on line 2",
                "stop_times | B,2 | B,-2 | 3: stop_sequence: '-2' is not a whole number",
                "stop_times | 07:02:00 | 07:62:00 | 3: arrival_time: '07:62:00' is not a time",
                "stop_times | 07:02:00 | 7.02 | 3: arrival_time: '7.02' is not a time",
                "stop_times | 07:02:00 | 06:59:00 | 3: arrival_time: 06:59:00 is before the departure at 07:00:00 on line 2",
                "stop_times | 07:03:00 | 07:01:00 | 3: departure_time: 07:01:00 is before the arrival at 07:02:00",
                "stop_times | 07:00:00,07:00:00 | , | 2: departure_time: the first stop of trip 'T' needs a time",
                "stop_times | 07:08:00,07:08:00 | , | 4: arrival_time: the last stop of trip 'T' needs a time",
                "stop_times | stop_sequence | order | 1: there is no column stop_sequence",
                "stop_times | _time | _at | 1: there is no column arrival_time or departure_time",
                "stops | stop_id | id | 1: there is no column stop_id; a line at the top must name stop_id",
                "stops | stop_name | stop_id | 1: there are two columns stop_id",
                "stops | 0.01, | 0.01,P | 3: parent_station: there is no stop 'P' in stops.txt",
                "stops | C,Cedar | B,Cedar | 4: stop_id: 'B' is given twice; it was first on line 3",
                "stops | 0,0.01 | 91,0.01 | 3: stop_lat: '91' is not a latitude",
                "stops | 0,0.01 | 0,NaN | 3: stop_lon: 'NaN' is not a longitude",
                "stops | 0,0.01 | 0, | 3: stop_lon: this is blank",
                "stops | 0,0.01 | , | 3: stop_lat: stop 'B' has no coordinates",
                "trips | R,WK | Q,WK | 2: route_id: there is no route 'Q' in routes.txt",
                "routes | Red,1 | Red,metro | 2: route_type: 'metro' is not a route type",
                "calendar | 20240830 | 20240231 | 2: end_date: '20240231' is not a date",
                "calendar | 20240830 | 09/10/2024 | 2: end_date: '09/10/2024' is unclear",
                "calendar | 20240830 | 20240804 | 2: end_date: '20240804' is not on or after the start_date",
                "calendar | WK,1 | WK,2 | 2: monday: '2' is not 1 (runs) or 0",
            })
    void aWrongValueIsReportedWithItsPlace(String table, String right, String wrong, String message) {
        assertThat(feed.replace(table, right, wrong).error()).startsWith("feed.zip/" + table + ".txt:" + message);
    }

    @ParameterizedTest
    @CsvSource({"routes, route_id", "trips, trip_id", "calendar, service_id"})
    void anIdMayBeGivenOnlyOnce(String table, String column) {
        feed.add(table, feed.text(table).lines().toList().get(1));
        assertThat(feed.error())
                .startsWith("feed.zip/" + table + ".txt:3: " + column)
                .endsWith("twice; it was first on line 2");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "T,7:00:00,8:00:00,0 | headway_secs: '0' is not",
                "T,7:00:00,8:00:00,-60 | headway_secs: '-60' is not",
                "T,23:00:00,1:00:00,60 | end_time: 01:00:00 is before the start",
                "X,7:00:00,8:00:00,60 | trip_id: there is no trip 'X'",
                "T,0:00:00,555:33:21,1 | headway_secs: the day has more than 2,000,000 departures",
            })
    void aWrongFrequencyIsReported(String row, String message) {
        assertThat(feed.with("frequencies", TinyFeed.FREQUENCIES, row).error())
                .startsWith("feed.zip/frequencies.txt:2: " + message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"routes", "trips", "stops", "stop_times"})
    void aRequiredTableMustBeThereAndHaveRows(String table) {
        assertThat(feed.with(table, "").error()).startsWith("feed.zip/" + table + ".txt: this table has no rows");
        assertThat(feed.without(table).error()).startsWith("feed.zip: there is no " + table + ".txt");
    }

    @Test
    void oneOfTheCalendarsIsNeeded() {
        assertThat(feed.without("calendar").error()).contains("neither calendar.txt nor calendar_dates.txt");
    }

    @Test
    void aServiceCannotBeBothAddedAndRemoved() {
        feed.with("calendar_dates", "service_id,date,exception_type", "WK,20240814,1", "WK,20240814,2");
        assertThat(feed.error()).startsWith("feed.zip/calendar_dates.txt:3: date: service 'WK' is both");
    }

    @Test
    void parentsMayNotFormARing() {
        feed.replace("stops", "0.01,", "0.01,C").replace("stops", "0.04,", "0.04,B");
        assertThat(feed.error()).startsWith("feed.zip/stops.txt:3: parent_station: the parents of 'B' lead back");
    }
}
