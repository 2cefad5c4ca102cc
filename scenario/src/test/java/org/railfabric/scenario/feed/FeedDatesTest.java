package org.railfabric.scenario.feed;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class FeedDatesTest {
    private static final String DATES = "service_id,date,exception_type";

    private final TinyFeed feed = new TinyFeed();

    @Test
    void aCalendarIncludesItsFirstAndLastDate() {
        assertThat(feed.on("2024-08-05").read().tripCount()).isEqualTo(1);
        assertThat(feed.on("2024-08-30").read().tripCount()).isEqualTo(1);
        assertThat(feed.on("2024-09-02").error()).endsWith("nearest on 2024-08-28, 2024-08-29, 2024-08-30");
    }

    @Test
    void aDateWithoutServiceIsAnsweredWithThoseThatHaveIt() {
        assertThat(feed.on("2024-08-18").error())
                .isEqualTo("--date: there is no rail service on Sunday 2024-08-18;"
                        + " there is from 2024-08-05 to 2024-08-30, nearest on 2024-08-16, 2024-08-19, 2024-08-20");
    }

    @Test
    void exceptionsAddAndRemoveDays() {
        feed.with("calendar_dates", DATES, "WK,20240814,2", "WK,20240818,1");
        assertThat(feed.on("2024-08-18").read().tripCount()).isEqualTo(1);
        assertThat(feed.on("2024-08-14").error()).contains("no rail service");
    }

    @Test
    void theTypicalDayIsTheFirstMidweekDayWithTheCommonestServices() {
        feed.add("trips", "R,FAIR,X").with("calendar_dates", DATES, "FAIR,20240806,1", "WK,20240807,2");
        assertThat(feed.read().date()).isEqualTo("2024-08-08");
        assertThat(feed.read().assumptions())
                .contains("Chose Thursday 2024-08-08, the first of 10 days with the usual midweek service.");
    }

    @Test
    void aWeekendRailwayGivenByDatesAloneHasATypicalDay() {
        feed.without("calendar").with("calendar_dates", DATES, "WK,20240818,1", "WK,20240810,1");
        assertThat(feed.read().date()).isEqualTo("2024-08-10");
    }

    @Test
    @Timeout(10)
    void aThinServiceThatRunsForEverIsNotTypical() {
        feed.add("trips", "R,THIN,X", "R,THIN,Y").add("calendar", "THIN,1,1,1,1,1,1,1,20200101,99991231");
        feed.with("frequencies", TinyFeed.FREQUENCIES, "T,07:00:00,08:00:00,600");
        assertThat(feed.read().date()).isEqualTo("2024-08-06");
    }

    @Test
    void busesDoNotMakeADayOfService() {
        feed.add("routes", "9,9,3").add("trips", "9,SUN,X").add("calendar", "SUN,0,0,0,0,0,0,1,20240801,20240831");
        assertThat(feed.on("2024-08-18").error()).contains("no rail service");
    }

    @Test
    void aServiceInNoCalendarIsWarnedOf() {
        assertThat(feed.add("trips", "R,GHOST,X").read().warnings())
                .singleElement()
                .asString()
                .contains("'GHOST'");
        assertThat(feed.replace("calendar", "WK", "OTHER").error()).contains("no rail service on any date");
    }
}
