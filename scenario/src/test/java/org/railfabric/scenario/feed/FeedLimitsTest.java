package org.railfabric.scenario.feed;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The limits on size and departures are in {@link FeedFilesTest} and {@link BadFeedTest}. */
class FeedLimitsTest {
    private final TinyFeed feed = new TinyFeed();

    @Test
    void aZipBombIsNotUnpacked() {
        assertThat(feed.add("stops", "X,,0,0\n".repeat(1_300_000)).error())
                .startsWith("feed.zip/stops.txt: this table is more than 200 times its size in a zip");
    }

    @Test
    void aLineWithoutEndIsNotKept() {
        assertThat(feed.add("stops", "X".repeat(1_000_001)).error())
                .isEqualTo("feed.zip/stops.txt:5: this line is longer than 1,000,000 characters");
    }

    @Test
    void linesAreCountedBeforeAnyIsKept() {
        assertThat(feed.add("trips", "\n".repeat(5_000_000)).error())
                .startsWith("feed.zip/trips.txt: this table has more than 5,000,000 lines");
    }

    @Test
    void entriesAreCountedBeforeTheDirectoryIsRead() {
        byte[] zip = feed.zip();
        byte[] crowded = Arrays.copyOf(zip, zip.length + 400_000);
        for (int at = zip.length; at < crowded.length; at += 4) {
            System.arraycopy(new byte[] {'P', 'K', 1, 2}, 0, crowded, at, 4);
        }
        assertThat(feed.error(crowded)).startsWith("feed.zip: this zip holds more than 100,000 files");
    }

    @Test
    void callsAreCountedBeforeFrequenciesAreExpanded() {
        // 500 h at 1 s are 1,800,000 departures, each with six calls.
        feed.add("stop_times", "T,07:10:00,,B,4", "T,07:12:00,,A,5", "T,07:14:00,,B,6")
                .with("frequencies", TinyFeed.FREQUENCIES, "T,0:00:00,500:00:00,1");

        assertThat(feed.error()).contains("frequencies.txt:2: headway_secs: the day has more than 10,000,000 calls");
    }

    @Test
    void calendarsAreSizedUpBeforeDaysAreCompared() {
        LocalDate first = LocalDate.of(2030, 1, 1);
        feed.add(
                        "trips",
                        IntStream.range(0, 10_000)
                                .mapToObj(i -> "R,S" + i + ",T" + i)
                                .toArray(String[]::new))
                .with("calendar_dates", "service_id,date,exception_type")
                .add(
                        "calendar_dates",
                        IntStream.range(0, 10_000)
                                .mapToObj(i -> "S" + i + "," + first.plusDays(i) + ",1")
                                .toArray(String[]::new));

        assertThat(feed.error()).contains("more than 100,000,000 pairs of a service and a date");
    }

    /** The row with an unknown stop would be met long before the limit, if rows were kept until then. */
    @Tag("long")
    @Test
    void callsAreCountedBeforeMostAreKept() {
        StringBuilder rows = new StringBuilder();
        for (int row = 4; row <= 10_000_001; row++) {
            rows.append(row == 3_000_000 ? "T,,,X," : "T,,,A,").append(row).append('\n');
        }

        assertThat(feed.add("stop_times", rows.toString()).error()).contains("the day has more than 10,000,000 calls");
    }
}
