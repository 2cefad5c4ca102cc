package org.railfabric.scenario.feed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.TimeZone;
import java.util.stream.IntStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.railfabric.scenario.feed.ServiceDay.Station;
import org.railfabric.scenario.file.BadInput;
import org.railfabric.scenario.file.Place;

class FeedFilesTest {
    private static final Place NAMED_AT = new Place("city.yaml", 4, "network.gtfs.file");

    private final TinyFeed feed = new TinyFeed();
    private final ServiceDay plain = new TinyFeed().read();

    @TempDir
    Path folder;

    @Test
    void aFeedIsKnownByBeingAFolderByItsNameOrByItsFirstBytes() throws IOException {
        assertThat(Feed.isFeed(folder)).isTrue();
        assertThat(Feed.isFeed(folder.resolve("missing.ZIP"))).isTrue();
        assertThat(Feed.isFeed(Files.write(folder.resolve("download"), feed.zip())))
                .isTrue();
        assertThat(Feed.isFeed(Files.writeString(folder.resolve("city.yaml"), "PK: 1")))
                .isFalse();
        assertThat(Feed.isFeed(folder.resolve("missing.yaml"))).isFalse();
    }

    @Test
    void aZipIsPassedOnAsItIs() throws IOException {
        byte[] zip = feed.with("agency", "agency_name", "Metro").zip();
        assertThat(Feed.pack(Files.write(folder.resolve("feed.zip"), zip), NAMED_AT))
                .isEqualTo(zip);
    }

    @Test
    void theSameTablesPackToTheSameBytesWhereverTheyLie() throws IOException {
        Path flat = feed.writeTo(folder.resolve("flat"));
        Path nested = new TinyFeed().with("agency", "unused").in("gtfs/").writeTo(folder.resolve("nested"));
        TimeZone zone = TimeZone.getDefault();
        try {
            TimeZone.setDefault(TimeZone.getTimeZone("Asia/Tokyo"));
            byte[] inTokyo = Feed.pack(flat, NAMED_AT);
            TimeZone.setDefault(TimeZone.getTimeZone("America/Lima"));
            assertThat(Feed.pack(nested, NAMED_AT)).isEqualTo(inTokyo);
            assertThat(feed.read(inTokyo)).isEqualTo(plain);
        } finally {
            TimeZone.setDefault(zone);
        }
    }

    @Test
    void aMissingOrHugeFileIsReportedWhereItWasNamed() throws IOException {
        Path file = folder.resolve("feed.zip");
        assertThatThrownBy(() -> Feed.pack(file, NAMED_AT))
                .hasMessage("city.yaml:4: network.gtfs.file: cannot read " + file + ": there is no such file");
        try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
            sparse.setLength((256 << 20) + 1);
        }
        assertThatThrownBy(() -> Feed.pack(file, NAMED_AT)).hasMessageContaining("larger than 256 MiB");
    }

    @Test
    void tablesMayLieOneFolderDeepBesideWhatAMacAdds() {
        feed.in("gtfs/")
                .with("__MACOSX/stops", "x")
                .with("__MACOSX/gtfs/._stops", "x")
                .with("gtfs/._stops", "x");
        assertThat(feed.read()).isEqualTo(plain);
    }

    @Test
    void twoFeedsInOneZipAreRefused() {
        assertThat(feed.in("rail/").with("bus/stops", "stop_id").error()).contains("both bus/ and rail/");
    }

    @Test
    void anErrorPageIsNotAZip() {
        assertThat(feed.error("<html>Not found</html>".getBytes(StandardCharsets.UTF_8)))
                .startsWith("feed.zip: this is not a zip");
    }

    @Test
    void aZipCutShortAnywhereIsDamaged() {
        byte[] zip = feed.zip();
        for (int length = 4; length < zip.length; length++) {
            assertThat(feed.error(Arrays.copyOf(zip, length))).contains("damaged");
        }
    }

    @Test
    void noChangedByteGivesAnotherDayOrAStackTrace() {
        byte[] zip = feed.zip();
        for (int i = 0; i < zip.length; i++) {
            byte[] changed = zip.clone();
            changed[i] ^= (byte) 0x91;
            try {
                assertThat(feed.read(changed)).isEqualTo(plain);
            } catch (BadInput e) {
                assertThat(e.getMessage()).startsWith("feed.zip");
            }
        }
    }

    @Test
    void aZip64DirectoryIsRead() {
        IntStream.range(0, 0x10000).forEach(i -> feed.files.put("note" + i, new byte[0]));
        feed.files.put("stops.txt", feed.files.remove("stops.txt"));
        assertThat(feed.read()).isEqualTo(plain);
    }

    @Test
    void aTableOfMoreThanFourGibibytesIsNotUnpacked() {
        Place place = new Place("feed.zip/shapes.txt", 0, "");
        ZipArchiveEntry huge = new ZipArchiveEntry("shapes.txt");
        huge.setSize((4L << 30) + 1);
        assertThatThrownBy(() -> TableText.inspect(new Zip(feed.zip(), place), huge, Table.SHAPES.lines(), place))
                .hasMessageStartingWith("feed.zip/shapes.txt: this table unpacks to more than 4 GiB");
    }

    @Test
    void untidyTablesReadLikeTidyOnes() {
        feed.with(
                "stops",
                "\ufeff\"stop_lon\" , stop_id,extra,stop_lat , stop_name,parent_station\r",
                "\r",
                "0, A ,,0, \"Alder\" \r",
                "  \r",
                "0.01,B,?,0,Birch,,,\r",
                ",,,,\r",
                "\"0.04\",\"C\",\"\",\"0\",\"Cedar\",\"\"");
        feed.with("frequencies", "trip_id").with("calendar_dates", "").with("notes", "\"");
        assertThat(feed.read()).isEqualTo(plain);
    }

    @Test
    void quotedValuesKeepCommasQuotesAndLineBreaks() {
        feed.replace("stops", "Alder", " \"Alder, \"\"Old\"\"\nTown\"").replace("stops", "Birch", "Birch \"East\"");
        assertThat(feed.read().stations())
                .extracting(Station::name)
                .containsExactly("Alder, \"Old\"\nTown", "Birch \"East\"", "Cedar");
        assertThat(feed.replace("stops", "0.04", "east").error()).startsWith("feed.zip/stops.txt:5: stop_lon:");
    }

    @Test
    void aQuoteLeftOpenDoesNotSwallowTheRowsBelow() {
        String error = "feed.zip/stops.txt:3: a quote opens here and is not closed";
        assertThat(feed.replace("stops", "Birch", "\"Birch").error()).startsWith(error);
        assertThat(feed.replace("stops", "Cedar", "\"Cedar\"").error()).startsWith(error);
    }

    @Test
    void surplusValuesAreWarnedOf() {
        assertThat(feed.replace("routes", "Red,1", "Red,1,2").read().warnings())
                .singleElement()
                .asString()
                .endsWith("routes.txt:2.");
    }

    @ParameterizedTest
    @CsvSource({"UTF-8, 0", "UTF-16, 0", "x-UTF-16LE-BOM, 0", "windows-1252, 1"})
    void namesSurviveTheUsualEncodings(String charset, int warnings) {
        // Long enough for a character to straddle two reads.
        String name = "Nuñez’s " + "é€".repeat(30_000);
        feed.files.put("stops.txt", feed.text("stops").replace("Alder", name).getBytes(Charset.forName(charset)));
        assertThat(feed.read().stations().get(0).name()).isEqualTo(name);
        assertThat(feed.read().warnings()).hasSize(warnings);
    }
}
