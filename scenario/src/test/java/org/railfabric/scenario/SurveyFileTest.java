package org.railfabric.scenario;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.within;
import static org.railfabric.scenario.Scenarios.TWO_STOPS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.railfabric.chance.Dice;
import org.railfabric.radio.AirFrame;
import org.railfabric.radio.Cell;
import org.railfabric.radio.Corridor;
import org.railfabric.radio.Fate;
import org.railfabric.radio.Outages;
import org.railfabric.radio.TrainRadios;
import org.railfabric.railway.atlas.Atlas;
import org.railfabric.railway.atlas.Edge;
import org.railfabric.railway.atlas.Leg;
import org.railfabric.scenario.file.BadInput;
import org.railfabric.scenario.reader.ScenarioReader;

class SurveyFileTest {
    private static final String PLAIN = "line,position_m,signal_dbm\nBlue,100,-60.5\nBlue,300,-80.5\n";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                PLAIN,
                "\ufeffLine,Position (m),Signal [dBm]\r\nBLUE,100,-60.5\r\n,,\r\nblue,300,-80.5",
                "sep=;\nline;position_km;signal_dbm\n\"Blue\";0,1;-60,5\nBlue;0,3;\"-80,5\"\n",
                "Survey of position, signal\n\nposition\tsignal_dbm\n# A \"note\n0.3 km\t−80.5 dBm\n100m\t-60.5\n",
                "track, position_m, signal_dbm,\n \"Blue\" , 100, -59.5,\nBlue, 100, -61.5,\nBlue, 300, -80.5,\n"
            })
    void isReadHoweverItWasSaved(String csv) throws IOException {
        for (byte[] bytes :
                List.of(csv.getBytes(UTF_8), csv.replace("\ufeff", "").getBytes(UTF_16))) {
            Files.write(folder.resolve("walk.csv"), bytes);
            Scenario scenario = Scenarios.read(folder, TWO_STOPS, "radio.survey=walk.csv");

            assertThat(signalDbm(line(scenario), 150)).isCloseTo(-65.5, within(1e-9));
            assertThat(scenario.warnings()).isEmpty();
        }
    }

    @Test
    void goesWithTheScenarioToAMachineThatLacksIt() throws IOException {
        Scenario scenario = read(TWO_STOPS, PLAIN);

        assertThat(Scenarios.asRun(scenario)).contains("survey: inputs/survey.csv");
        assertThat(signalDbm(line(ScenarioReader.read(scenario.files())), 300)).isEqualTo(-80.5);
    }

    @Test
    void modelHoldsBeyondTheRowsAndInAGap() throws IOException {
        Corridor modelled = line(Scenarios.read(folder, TWO_STOPS));
        Corridor surveyed = line(read(TWO_STOPS, PLAIN + "Blue,301,\nBlue,600,-99\nBlue,700,-99\n"));

        for (double atM : new double[] {99, 450, 701}) {
            assertThat(signalDbm(surveyed, atM)).isEqualTo(signalDbm(modelled, atM));
        }
        assertThat(signalDbm(surveyed, 650)).isEqualTo(-99);
    }

    @Test
    void lossCanBeGivenForOneAccessPoint() throws IOException {
        Corridor corridor = line(read(TWO_STOPS, "position_m,access_point,loss\n0,Blue-AP2,100%\n500,Blue-AP2,1\n"));
        AirFrame frame = new AirFrame().set(0, 1, 0, true, 0, 100, 220, -40, false, 1);

        assertThat(new Cell(corridor, 1, Dice.of(1, "cell")).carry(frame)).isEqualTo(Fate.SURVEYED_LOSS);
        assertThat(new Cell(corridor, 2, Dice.of(1, "cell")).carry(frame)).isEqualTo(Fate.DELIVERED);
    }

    @Test
    void planIsSurveyedEdgeByEdge() throws IOException {
        Scenario scenario = read(plan(), """
                track,position_m,signal_dbm
                coast,1000,-60
                coast,1400,-80
                loop,0,-70
                loop,300,-100
                """);

        assertThat(signalDbm(scenario, "coast", 1100)).isCloseTo(-65, within(1e-9));
        assertThat(signalDbm(scenario, "loop", 100)).isCloseTo(-80, within(1e-9));
    }

    @Test
    void edgesThatShareAccessPointsCannotDisagree() {
        assertThatExceptionOfType(BadInput.class)
                .isThrownBy(() -> read(plan(), "track,position_m,loss\nmain,0,0\nmain,300,0\nloop,0,1\nloop,300,1\n"))
                .withMessageContainingAll("walk.csv:4", "main and loop lie side by side");
    }

    @Test
    void columnThatIsNotUsedIsNamed() throws IOException {
        assertThat(read(TWO_STOPS, "position_m,acess_point,loss\n0,x,0\n9,x,0\n")
                        .warnings())
                .singleElement()
                .asString()
                .contains("walk.csv:1", "acess_point");
    }

    @Test
    void exportedPlanStillFindsItsSurvey() throws IOException {
        Path feed = Scenarios.PROJECT.resolve("examples/river-metro.yaml");
        Atlas atlas = ScenarioReader.read(feed, List.of()).railway().atlas();
        String edge = atlas.leg(0).edge().siting().track();
        Path csv = Files.writeString(
                folder.resolve("walk.csv"), "track,position_m,loss\n" + edge + ",0,1\n" + edge + ",9,1\n");

        String plan = ScenarioReader.export(feed, List.of("radio.survey=" + csv));

        assertThat(Scenarios.read(folder, plan).files()).containsKey("inputs/survey.csv");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            km,dbm/1,-60                                      | walk.csv:1:              | line,position_m,signal_dbm
            position_m,rssi/1,-60                             | walk.csv:1:              | no column signal_dbm or loss
            position_m,position_km,loss/1,1,0                 | walk.csv:1:              | exactly one column
            position_m,loss                                   | walk.csv:1:              | no row below
            position,loss/100,0                               | walk.csv:2: position     | has no unit
            position_m,loss/0,0//x1,0                         | walk.csv:4: position_m   | not a number
            position_m,loss/0,0/#REF!,0                       | walk.csv:3: position_m   | not a number
            position_m,loss/0,5                               | walk.csv:2: loss         | percentage such as 5%
            position_m,loss/0,0,5                             | walk.csv:2:              | more values than
            position_m,signal_dbm/0,72                        | walk.csv:2: signal_dbm   | from -150 to 0
            position_m;loss/0;0,5/1.200;0,5                   | walk.csv:3: position_m   | both commas and points
            position_m,loss/0,0.5                             | walk.csv:2: loss         | one at each end
            position_km,loss/100,0/200,0                      | walk.csv:2: loss         | all lie off Blue
            position_m,loss/0,"0.5/9,0                        | walk.csv:2:              | not closed
            line,position_m,loss/Bleu,0,0                     | walk.csv:2: line         | did you mean 'Blue'?
            track,position_m,loss/Blue:up,0,0                 | walk.csv:2: track        | write 'Blue'
            access_point,position_m,loss/Blue-AP99,0,0        | walk.csv:2: access_point | has Blue-AP1 to
            """)
    void mistakeIsNamedWithItsPlaceAndRemedy(String rows, String place, String remedy) {
        assertThatExceptionOfType(BadInput.class)
                .isThrownBy(() -> read(TWO_STOPS, rows.replace('/', '\n')))
                .withMessageContainingAll(place, remedy);
    }

    private Scenario read(String yaml, String csv) throws IOException {
        Files.writeString(folder.resolve("walk.csv"), csv);
        return Scenarios.read(folder, yaml, "radio.survey=walk.csv");
    }

    private static String plan() throws IOException {
        return Files.readString(Scenarios.PROJECT.resolve("examples/single-track.yaml"));
    }

    private static Corridor line(Scenario scenario) {
        return scenario.network().corridors().get(0).corridor();
    }

    private static double signalDbm(Scenario scenario, String edgeName, double offsetM) {
        Atlas atlas = scenario.railway().atlas();
        Edge edge = IntStream.range(0, atlas.edgeCount())
                .mapToObj(id -> atlas.leg(Leg.id(id, true)).edge())
                .filter(one -> one.siting().track().equals(edgeName))
                .findFirst()
                .orElseThrow();
        return signalDbm(scenario.network().coverageOf(edge).corridor(), edge.chainageM(offsetM));
    }

    private static double signalDbm(Corridor corridor, double atM) {
        TrainRadios radios = new TrainRadios(corridor, Dice.of(1, "train"));
        radios.advance(0, atM, atM, Outages.NONE, Outages.NONE);
        return radios.signalDbm(0);
    }
}
