package org.railfabric.scenario.radio;

import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.railfabric.scenario.feed.Sheet;
import org.railfabric.scenario.file.Dimension;
import org.railfabric.scenario.file.Inputs;
import org.railfabric.scenario.file.Place;

/** Finds a survey's columns, and reads the numbers in them. */
final class SurveyColumns {
    static final String ACCESS_POINT = "access_point";
    static final String SIGNAL = "signal_dbm";
    static final String LOSS = "loss";

    private static final Pattern POSITION = Pattern.compile("position(_(m|km|ft|mi))?");
    private static final String RIGHT = "a survey starts with a line such as: line,position_m,signal_dbm";
    private static final double WEAKEST_DBM = -150;
    private static final double STRONGEST_DBM = 0;

    final Sheet sheet;

    /** The column that names the line or the edge, which may be missing. */
    final String track;

    private final String position;

    SurveyColumns(Inputs.Input file, Consumer<String> warn) {
        sheet = Sheet.open(file, POSITION.asMatchPredicate(), RIGHT, warn);
        List<String> columns = sheet.columns();
        List<String> positions =
                columns.stream().filter(POSITION.asMatchPredicate()).toList();
        if (positions.size() != 1) {
            throw sheet.headerPlace().error("there must be exactly one column of positions; " + RIGHT);
        }
        if (columns.contains("line") && columns.contains("track")) {
            throw sheet.headerPlace().error("there are columns for both line and track; keep one");
        }
        if (!columns.contains(SIGNAL) && !columns.contains(LOSS)) {
            throw sheet.headerPlace().error("there is no column signal_dbm or loss; " + RIGHT);
        }
        position = positions.get(0);
        track = columns.contains("track") ? "track" : "line";
    }

    List<String> unused() {
        List<String> used = List.of("", track, position, ACCESS_POINT, SIGNAL, LOSS);
        return sheet.columns().stream().filter(column -> !used.contains(column)).toList();
    }

    double positionM(Sheet.Cells row) {
        return quantity(row, position, Dimension.LENGTH, position.replaceFirst("position_?", ""));
    }

    /** NaN if blank. */
    double signalDbm(Sheet.Cells row) {
        return within(row, SIGNAL, Dimension.LEVEL, "dBm", WEAKEST_DBM, STRONGEST_DBM, "from -150 to 0, such as -72");
    }

    /** NaN if blank. */
    double loss(Sheet.Cells row) {
        return within(row, LOSS, Dimension.SHARE, "", 0, 1, "from 0 to 1, or a percentage such as 5%");
    }

    private double within(
            Sheet.Cells row, String column, Dimension dimension, String unit, double least, double most, String right) {
        if (row.text(column).isEmpty()) {
            return Double.NaN;
        }
        double value = quantity(row, column, dimension, unit);
        if (value < least || value > most) {
            throw row.place(column).error("'" + row.text(column) + "' is out of range; it must be " + right);
        }
        return value;
    }

    /** A bare number has the unit that its column's name gives. */
    private double quantity(Sheet.Cells row, String column, Dimension dimension, String unit) {
        String text = row.numeral(column);
        Place place = row.place(column);
        if (unit.isEmpty() || (!text.isEmpty() && Character.isLetter(text.charAt(text.length() - 1)))) {
            return dimension.parse(text, place);
        }
        return Dimension.NUMBER.parse(text, place) * dimension.factor(unit, text, place);
    }
}
