package org.railfabric.scenario.radio;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.railfabric.radio.Readings;
import org.railfabric.radio.Survey;
import org.railfabric.scenario.Network;
import org.railfabric.scenario.Remarks;
import org.railfabric.scenario.Words;
import org.railfabric.scenario.feed.Sheet;
import org.railfabric.scenario.file.Inputs;
import org.railfabric.scenario.file.Place;
import org.railfabric.scenario.file.Spelling;

/** Reads a user's CSV of measured signal or loss, and lays it over a network's modelled radio. */
public final class SurveyFile {
    private record Key(SurveyTrack track, int accessPoint, String column) {}

    private final Network network;
    private final SurveyColumns columns;
    private final Sheet sheet;
    private final Map<String, SurveyTrack> tracks;
    private final Map<Integer, List<String>> accessPointsByCorridor = new HashMap<>();
    private final Map<Key, Series> series = new LinkedHashMap<>();
    private final Map<Integer, Map<Key, Series>> seriesByCorridor = new HashMap<>();
    private final Map<String, SurveyTrack> tracksInAnyCase = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    private SurveyFile(Network network, Inputs.Input file, Remarks remarks) {
        this.network = network;
        this.columns = new SurveyColumns(file, remarks.warnings()::add);
        this.sheet = columns.sheet;
        this.tracks = SurveyTrack.byName(network);
        tracks.forEach(tracksInAnyCase::putIfAbsent);
    }

    public static Network layOver(Network network, Inputs.Input file, Remarks remarks) {
        SurveyFile survey = new SurveyFile(network, file, remarks);
        survey.remarkOn(survey.readRows(), remarks);
        List<Network.Coverage> corridors = IntStream.range(
                        0, network.corridors().size())
                .mapToObj(survey::coverage)
                .toList();
        return new Network(
                network.railway(),
                network.radio(),
                network.band(),
                network.lines(),
                network.stations(),
                network.sites(),
                corridors,
                network.ats(),
                network.watchers(),
                network.roster());
    }

    private void readRow(Sheet.Cells row) {
        SurveyTrack track = trackOf(row);
        int accessPoint = accessPointOf(row, track);
        double positionM = columns.positionM(row);
        double signalDbm = columns.signalDbm(row);
        double loss = columns.loss(row);
        boolean isGap = Double.isNaN(signalDbm) && Double.isNaN(loss);
        if (isGap || !Double.isNaN(signalDbm)) {
            seriesOf(new Key(track, accessPoint, SurveyColumns.SIGNAL), row).add(positionM, signalDbm);
        }
        if (isGap || !Double.isNaN(loss)) {
            seriesOf(new Key(track, accessPoint, SurveyColumns.LOSS), row).add(positionM, loss);
        }
    }

    private int readRows() {
        int rows = sheet.read(this::readRow);
        series.values().removeIf(one -> !one.hasValues());
        if (series.isEmpty()) {
            throw sheet.headerPlace().error("no row below this line has a signal_dbm or a loss; add some");
        }
        series.values().forEach(Series::requireCover);
        series.forEach((key, one) -> seriesByCorridor
                .computeIfAbsent(key.track().corridor(), corridor -> new LinkedHashMap<>())
                .put(key, one));
        return rows;
    }

    private Series seriesOf(Key key, Sheet.Cells row) {
        return series.computeIfAbsent(key, first -> new Series(key.track(), row.place(key.column())));
    }

    private SurveyTrack trackOf(Sheet.Cells row) {
        String name = row.text(columns.track);
        SurveyTrack track = name.isEmpty() && tracks.size() == 1
                ? tracks.values().iterator().next()
                : tracks.getOrDefault(name, tracksInAnyCase.get(name));
        if (track != null) {
            return track;
        }
        Place place = row.place(columns.track);
        String line = name.replaceFirst(":(up|down)$", "");
        if (tracks.containsKey(line)) {
            throw place.error("both tracks of a line get the same signal; write '" + line + "'");
        }
        throw place.error((name.isEmpty()
                        ? "each row must name its line, or its edge of a plan; "
                        : "there is no line with positions, or edge of a plan, called '" + name + "'; ")
                + Spelling.hint(name, tracks.keySet()));
    }

    private int accessPointOf(Sheet.Cells row, SurveyTrack track) {
        String name = row.text(SurveyColumns.ACCESS_POINT);
        if (name.isEmpty()) {
            return Survey.ANY_ACCESS_POINT;
        }
        List<String> names = accessPointsByCorridor.computeIfAbsent(track.corridor(), this::accessPointNames);
        for (int index = 0; index < names.size(); index++) {
            if (names.get(index).equalsIgnoreCase(name)) {
                return index;
            }
        }
        throw row.place(SurveyColumns.ACCESS_POINT)
                .error("there is no access point called '" + name + "' on " + track.name() + ", which has "
                        + names.get(0) + " to " + names.get(names.size() - 1));
    }

    private List<String> accessPointNames(int corridor) {
        Network.Coverage row = network.corridors().get(corridor);
        return IntStream.range(0, row.corridor().accessPoints())
                .mapToObj(index ->
                        network.roster().get(row.firstAccessPoint() + index).name())
                .toList();
    }

    private void remarkOn(int rows, Remarks remarks) {
        remarks.assumptions()
                .add("A survey of " + Words.count(rows, "row")
                        + " replaces the modelled radio where it covers the track.");
        if (!columns.unused().isEmpty()) {
            remarks.warnings()
                    .add(sheet.headerPlace()
                            .describe("these columns are not used: " + String.join(", ", columns.unused())));
        }
    }

    private Network.Coverage coverage(int corridor) {
        Network.Coverage modelled = network.corridors().get(corridor);
        Map<Integer, Readings> signalsDbm = readings(corridor, SurveyColumns.SIGNAL);
        Map<Integer, Readings> losses = readings(corridor, SurveyColumns.LOSS);
        if (signalsDbm.isEmpty() && losses.isEmpty()) {
            return modelled;
        }
        return new Network.Coverage(
                modelled.corridor().with(new Survey(signalsDbm, losses)),
                modelled.firstAccessPoint(),
                modelled.monitor());
    }

    private Map<Integer, Readings> readings(int corridor, String column) {
        Map<Integer, List<Series>> byAccessPoint = new TreeMap<>();
        seriesByCorridor.getOrDefault(corridor, Map.of()).forEach((key, one) -> {
            if (key.column().equals(column)) {
                byAccessPoint
                        .computeIfAbsent(key.accessPoint(), first -> new ArrayList<>())
                        .add(one);
            }
        });
        Map<Integer, Readings> readings = new TreeMap<>();
        byAccessPoint.forEach((accessPoint, all) -> readings.put(accessPoint, Series.join(all)));
        return readings;
    }
}
