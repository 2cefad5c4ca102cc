package org.railfabric.radio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.railfabric.radio.Statistics.assertShare;

import java.util.Arrays;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.railfabric.chance.Dice;
import org.railfabric.radio.RadioProfile.Bursts;
import org.railfabric.radio.RadioProfile.Latency;
import org.railfabric.radio.RadioProfile.Signal;

class CellTest {
    private static final int FRAMES = 200_000;
    private static final long PERIOD_US = 400_000;
    private static final double STRONG_DBM = 0;
    private static final Bursts NO_BURSTS = new Bursts(0, 0);
    private static final RadioProfile.Load BOUNDLESS = new RadioProfile.Load(Integer.MAX_VALUE, 50, 0);

    private final Dice draws = Dice.of(1, "frames");
    private long frames;

    @Test
    void radioCarriesNothingDuringAHandover() {
        AirFrame frame = new AirFrame().set(0, 1, 0, true, 0, 10, 130, STRONG_DBM, true, 1);

        assertThat(cell(Setup.wlan()).carry(frame)).isEqualTo(Fate.HANDOVER);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 3})
    void frameIsLostOnlyIfEveryAttemptFadesAndEachRetryAddsLatency(int retries) {
        Signal rayleigh = new Signal(20, -90, 2, 2, 2, 0, 0, Double.NEGATIVE_INFINITY, retries);
        Cell cell = cell(Setup.wlan().with(rayleigh).with(NO_BURSTS).with(new Latency(0, 0, 0, 1000)));
        int[] byFailedAttempts = new int[retries + 2];
        for (int i = 0; i < FRAMES; i++) {
            Fate fate = cell.carry(frame(i * PERIOD_US, 1, 0, 10, -82));
            byFailedAttempts[fate == Fate.WEAK_SIGNAL ? retries + 1 : (int) cell.latencyUs() / 1000]++;
        }

        // The mean signal is just what an attempt needs, which Rayleigh fading exceeds 1 / e of the time.
        double failure = 1 - 1 / Math.E;
        for (int failed = 0; failed <= retries; failed++) {
            assertShare(byFailedAttempts[failed], FRAMES, Math.pow(failure, failed) * (1 - failure));
        }
        assertShare(byFailedAttempts[retries + 1], FRAMES, Math.pow(failure, retries + 1));
    }

    @ParameterizedTest
    @ValueSource(longs = {10_000, 400_000})
    void burstChainMatchesItsStationaryLossAndMeanBurstLength(long periodUs) {
        Cell cell = cell(Setup.wlan().with(new Bursts(0.2, 500_000)));
        int samples = 2_000_000;
        int lost = 0;
        int bursts = 0;
        boolean wasLost = false;
        for (int i = 0; i < samples; i++) {
            boolean isLost = cell.carry(frame(i * periodUs, 1, 0, 10, STRONG_DBM)) == Fate.BURST;
            lost += isLost ? 1 : 0;
            bursts += isLost && !wasLost ? 1 : 0;
            wasLost = isLost;
        }

        // Bursts end at 2 a second and begin at 0.5. Sampling misses short gaps, so the mean burst tends to 500 ms
        // only as the period shrinks. Both figures are allowed four standard errors.
        double memory = Math.exp(-2.5 * periodUs / 1e6);
        double lossError = Math.sqrt(0.2 * 0.8 / samples * (1 + memory) / (1 - memory));
        double meanBurstUs = periodUs / (0.8 * (1 - memory));
        assertThat((double) lost / samples).isCloseTo(0.2, within(4 * lossError));
        assertThat((double) lost / bursts * periodUs)
                .isCloseTo(meanBurstUs, within(4 * meanBurstUs / Math.sqrt(bursts)));
    }

    @Test
    void eachTrainRadioAndDirectionHasItsOwnBursts() {
        Cell cell = cell(Setup.wlan().with(new Bursts(0.5, 100_000)));
        int instants = 50_000;
        int allLost = 0;
        for (int i = 0; i < instants; i++) {
            boolean lost = true;
            for (int link = 0; link < 8; link++) {
                AirFrame frame = new AirFrame()
                        .set(
                                i * PERIOD_US,
                                link / 4,
                                link / 2 % 2,
                                link % 2 == 0,
                                0,
                                10,
                                130,
                                STRONG_DBM,
                                false,
                                draws.bits(frames++));
                lost &= cell.carry(frame) == Fate.BURST;
            }
            allLost += lost ? 1 : 0;
        }

        assertShare(allLost, instants, Math.pow(0.5, 8));
    }

    @ParameterizedTest
    @CsvSource({"0, 300000, DELIVERED", "0.5, 0, DELIVERED", "1, 300000, BURST"})
    void burstsCanBeTurnedOffOrNeverEnd(double loss, long meanUs, Fate expected) {
        Cell cell = cell(Setup.wlan().with(new Bursts(loss, meanUs)));
        for (int i = 0; i < 100; i++) {
            assertThat(cell.carry(frame(i / 2 * PERIOD_US, 1, 0, 10, STRONG_DBM)))
                    .isEqualTo(expected);
        }
    }

    @Test
    void latencyTailIsLomaxWithTheSetMean() {
        long[] latenciesUs =
                latenciesUs(Setup.wlan().with(BOUNDLESS).with(new Latency(5000, 2000, 0, 0)), 1, STRONG_DBM);

        // Shape 4 and scale 6 ms: (1 + x / 6 ms)^-4 of the frames exceed x, and the deviation is 2,828 microseconds.
        assertShare(countAbove(latenciesUs, 5000 + 6000), latenciesUs.length, 1 / 16.0);
        assertShare(countAbove(latenciesUs, 5000 + 24_000), latenciesUs.length, 1 / 625.0);
        assertThat(Arrays.stream(latenciesUs).average().orElseThrow())
                .isCloseTo(7000, within(4 * 2828 / Math.sqrt(FRAMES)));
    }

    @Test
    void wlanDeliversAllButOneInAThousandInFiveToFiftyMillisecondsEvenWhenBusy() {
        long[] latenciesUs = latenciesUs(Setup.wlan(), 10, -72);

        assertThat(Arrays.stream(latenciesUs).min().orElseThrow()).isGreaterThanOrEqualTo(5000);
        assertThat(countAbove(latenciesUs, 50_000)).isBetween(1L, latenciesUs.length / 1000L);
    }

    @Test
    void latencyGrowsWithEachOtherTrainAndFallsOnceTheyHaveGone() {
        Cell cell = cell(Setup.wlan().with(NO_BURSTS).with(new Latency(5000, 0, 700, 0)));
        for (int train = 0; train < 30; train++) {
            cell.carry(frame(0, train, 0, 10, STRONG_DBM));
            assertThat(cell.latencyUs()).isEqualTo(5000 + 700 * train);
        }

        cell.carry(frame(2_000_000, 7, 0, 10, STRONG_DBM));
        assertThat(cell.latencyUs()).isEqualTo(5000 + 700 * 29);
        cell.carry(frame(4_000_000, 3, 0, 10, STRONG_DBM));
        assertThat(cell.latencyUs()).isEqualTo(5000 + 700);
    }

    @Test
    void laterFrameCanOvertakeAnEarlierOne() {
        long[] latenciesUs = latenciesUs(Setup.wlan().with(new Latency(5000, 50_000, 0, 0)), 1, STRONG_DBM);
        int overtaken = 0;
        for (int i = 1; i < latenciesUs.length; i++) {
            overtaken += PERIOD_US + latenciesUs[i] < latenciesUs[i - 1] ? 1 : 0;
        }

        // The chance that one Lomax delay outlasts another by the period, integrated over the shorter one.
        double expected = 0;
        for (double x = 0.0005; x < 50; x += 0.001) {
            expected += 4 * Math.pow(1 + x, -5) * Math.pow(1 + x + PERIOD_US / 150_000.0, -4) * 0.001;
        }
        assertShare(overtaken, latenciesUs.length, expected);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource({
        "in between, 0, 100, 300, 0, WEAK_SIGNAL",
        "in between on the low side, 0, -250, -400, 0, WEAK_SIGNAL",
        "alongside the access point, 0, -60, 300, 0, WEAK_SIGNAL",
        "on the other track, 1, 100, 300, 0, DELIVERED",
        "beyond the antenna, 0, 500, 300, 0, DELIVERED",
        "beyond the access point, 0, -200, 300, 0, DELIVERED",
        "long gone, 0, 100, 300, 5000000, DELIVERED"
    })
    void onlyATrainInBetweenOnTheSameTrackAddsLoss(
            String where, int track, double otherM, double antennaM, long laterUs, Fate expected) {
        // Next to no fading, 5 dB in hand, and 10 dB lost behind a train.
        Cell cell = cell(
                Setup.wlan().with(new Signal(20, -90, 2, 2, 2, 0, 10, 30, 0)).with(NO_BURSTS));
        cell.carry(frame(0, 2, track, otherM, STRONG_DBM));

        assertThat(cell.carry(frame(laterUs, 1, 0, antennaM, -77))).isEqualTo(expected);
    }

    @Test
    void anotherTrainsTrafficDoesNotShiftTheDraws() {
        Setup lossy = Setup.wlan().loss(0.1).with(new Bursts(0.1, 500_000)).with(new Latency(5000, 2000, 0, 2000));
        Cell quiet = cell(lossy);
        Cell busy = cell(lossy);
        for (int i = 0; i < 2000; i++) {
            busy.carry(frame(i * PERIOD_US, 2 + i / 20, 1, 10, STRONG_DBM));
            AirFrame frame = frame(i * PERIOD_US, 1, 0, 200, -81);
            Fate fate = quiet.carry(frame);

            assertThat(busy.carry(frame)).isEqualTo(fate);
            if (fate == Fate.DELIVERED) {
                assertThat(busy.latencyUs()).isEqualTo(quiet.latencyUs());
            }
        }
    }

    private long[] latenciesUs(Setup setup, int trains, double signalDbm) {
        Cell cell = new Cell(setup.with(NO_BURSTS).tunnel(1000), 0, Dice.of(1, "cell"));
        LongStream.Builder latenciesUs = LongStream.builder();
        for (int i = 0; i < FRAMES; i++) {
            if (cell.carry(frame(i / trains * PERIOD_US, i % trains, i % trains, 10, signalDbm)) == Fate.DELIVERED) {
                latenciesUs.add(cell.latencyUs());
            }
        }
        return latenciesUs.build().toArray();
    }

    private static long countAbove(long[] latenciesUs, long limitUs) {
        return Arrays.stream(latenciesUs)
                .filter(latencyUs -> latencyUs > limitUs)
                .count();
    }

    /** The access point stands at 0 m. */
    private static Cell cell(Setup setup) {
        return new Cell(setup.with(BOUNDLESS).tunnel(1000), 0, Dice.of(1, "cell"));
    }

    private AirFrame frame(long nowUs, int train, int track, double antennaM, double signalDbm) {
        return new AirFrame()
                .set(nowUs, train, 0, true, track, antennaM, antennaM + 120, signalDbm, false, draws.bits(frames++));
    }
}
