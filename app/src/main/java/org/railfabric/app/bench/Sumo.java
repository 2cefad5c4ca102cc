package org.railfabric.app.bench;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Has Eclipse SUMO move a workload's trains, in moving block and in steps of one cycle. It has no radio or controllers. */
final class Sumo {
    private static final int TRAIN_M = 120;

    /** Before the first station, for a train to enter on. */
    private static final int LEAD_IN_M = 200;

    private static final int SAMPLE_S = 10;
    private static final Pattern RUNNING = Pattern.compile(" running=\"(\\d+)\"");

    private final StringBuilder nodes = new StringBuilder();
    private final StringBuilder edges = new StringBuilder();
    private final StringBuilder flows = new StringBuilder();
    private final int stations;
    private final int durationS;

    Sumo(int lines, int stations, int durationS) {
        this.stations = stations;
        this.durationS = durationS;
        for (int track = 0; track < 2 * lines; track++) {
            addTrack(track);
        }
    }

    static boolean isInstalled() {
        String[] folders = Objects.requireNonNullElse(System.getenv("PATH"), "").split(File.pathSeparator, -1);
        return Stream.of("sumo", "netconvert")
                .allMatch(program -> Stream.of(folders)
                        .anyMatch(folder -> new File(folder, program).canExecute()
                                || new File(folder, program + ".exe").canExecute()));
    }

    /** Each edge ends at a station. */
    private void addTrack(int track) {
        List<String> route = new ArrayList<>();
        StringBuilder stops = new StringBuilder();
        nodes.append(xml("<node id='%d.0' x='0' y='%d'/>", track, 50 * track));
        for (int station = 1; station <= stations; station++) {
            String id = track + "." + station;
            nodes.append(xml(
                    "<node id='%s' x='%d' y='%d'/>", id, LEAD_IN_M + (station - 1) * Workload.SPACING_M, 50 * track));
            edges.append(xml(
                    "<edge id='%s' from='%d.%d' to='%s' speed='%.2f' allow='rail_urban'/>",
                    id, track, station - 1, id, speedMs()));
            route.add(id);
            if (station > 1) {
                stops.append(xml("<stop lane='%s_0' endPos='-1' duration='%d'/>", id, Workload.DWELL_S));
            }
        }
        flows.append(xml(
                "<flow id='%d' type='train' begin='0' end='%d' period='%d' departPos='%d'><route edges='%s'/>%s</flow>",
                track, durationS, Workload.HEADWAY_S, LEAD_IN_M - 1, String.join(" ", route), stops));
    }

    /** Building its network is not timed. */
    Trial runIn(Path folder) throws IOException {
        String type = xml(
                "<vType id='train' vClass='rail_urban' carFollowModel='Rail' trainType='RB425' length='%d' maxSpeed='%.2f' decel='1' speedFactor='1'/>",
                TRAIN_M, speedMs());
        Files.writeString(folder.resolve("nodes.xml"), "<nodes>" + nodes + "</nodes>");
        Files.writeString(folder.resolve("edges.xml"), "<edges>" + edges + "</edges>");
        Files.writeString(folder.resolve("flows.xml"), "<routes>" + type + flows + "</routes>");
        Timed.run(folder, command("netconvert -n nodes.xml -e edges.xml -o net.xml --no-internal-links"));
        Timed timed = Timed.run(
                folder,
                command("sumo -n net.xml -r flows.xml --step-length 0.2 --railsignal-moving-block --time-to-teleport -1"
                        + " --no-step-log --summary-output summary.xml --summary-output.period " + SAMPLE_S + " --end "
                        + durationS));
        double trainSeconds = RUNNING.matcher(Files.readString(folder.resolve("summary.xml")))
                .results()
                .mapToDouble(running -> SAMPLE_S * Double.parseDouble(running.group(1)))
                .sum();
        return new Trial(timed, Map.of(Trial.TRAIN_SECONDS, trainSeconds));
    }

    /** Validation would fetch schemas from the internet. */
    private static List<String> command(String words) {
        return List.of((words + " --xml-validation never").split(" ", -1));
    }

    private static double speedMs() {
        return Workload.SPEED_KMH / 3.6;
    }

    @SuppressWarnings("AnnotateFormatMethod")
    private static String xml(String format, Object... values) {
        return String.format(Locale.ROOT, format, values);
    }
}
