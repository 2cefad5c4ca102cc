package org.railfabric.scenario.feed;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.railfabric.scenario.feed.ServiceDay.Call;
import org.railfabric.scenario.file.BadInput;

/** Makes the calls of a trip from its rows: checks their order, merges repeats, and fills in blank times. */
final class Calls {
    private final Tables tables;
    private final Distances distances;
    private int merged;
    private int interpolated;

    Calls(Tables tables, Distances distances) {
        this.tables = tables;
        this.distances = distances;
    }

    /** Empty if the trip has fewer than two stations. */
    List<Call> of(Trip trip, List<StopTime> rows) {
        List<StopTime> stays = new ArrayList<>();
        BitSet repeated = new BitSet();
        for (StopTime row : rows) {
            int last = stays.size() - 1;
            if (last >= 0
                    && stays.get(last)
                            .stop()
                            .station()
                            .id()
                            .equals(row.stop().station().id())) {
                stays.set(last, merge(stays.get(last), row));
                repeated.set(last);
            } else {
                stays.add(row);
            }
        }
        if (stays.size() < 2) {
            return List.of();
        }
        checkOrder(trip, rows);
        merged += rows.size() - stays.size();
        double[] distancesM = distances.of(trip, stays);
        interpolate(stays, distancesM);
        List<Call> calls = new ArrayList<>();
        for (int i = 0; i < stays.size(); i++) {
            StopTime stay = stays.get(i);
            calls.add(new Call(
                    stay.stop().id(),
                    stay.stop().station(),
                    stay.arrivalS(),
                    stay.departureS(),
                    distancesM[i],
                    repeated.get(i)));
        }
        return List.copyOf(calls);
    }

    void report(Notes notes) {
        notes.assume("Interpolated %s by distance.", interpolated, "blank time");
        notes.assume("Merged %s with the call before, at the same station.", merged, "repeated stop");
    }

    private static StopTime merge(StopTime first, StopTime next) {
        return withTimes(
                first, (first.isTimed() ? first : next).arrivalS(), (next.isTimed() ? next : first).departureS());
    }

    private void checkOrder(Trip trip, List<StopTime> rows) {
        StopTime lastTimed = rows.get(0);
        for (int i = 0; i < rows.size(); i++) {
            StopTime row = rows.get(i);
            if (i > 0 && row.sequence() == rows.get(i - 1).sequence()) {
                throw error(
                        row,
                        "stop_sequence",
                        "trip '" + trip.id() + "' has " + row.sequence() + " twice; it was first on line "
                                + rows.get(i - 1).line());
            }
            if (!row.isTimed() && (i == 0 || i == rows.size() - 1)) {
                throw error(
                        row,
                        i == 0 ? "departure_time" : "arrival_time",
                        "the " + (i == 0 ? "first" : "last") + " stop of trip '" + trip.id()
                                + "' needs a time; only those between may be blank");
            }
            if (row.departureS() < row.arrivalS()) {
                throw backwards(row, "departure_time", row.departureS(), "the arrival at " + Row.clock(row.arrivalS()));
            }
            if (i > 0 && row.isTimed() && row.arrivalS() < lastTimed.departureS()) {
                throw backwards(
                        row,
                        "arrival_time",
                        row.arrivalS(),
                        "the departure at " + Row.clock(lastTimed.departureS()) + " on line " + lastTimed.line());
            }
            lastTimed = row.isTimed() ? row : lastTimed;
        }
    }

    private void interpolate(List<StopTime> stays, double[] distancesM) {
        int from = 0;
        for (int to = 1; to < stays.size(); to++) {
            if (stays.get(to).isTimed()) {
                fillBetween(from, to, stays, distancesM);
                from = to;
            }
        }
    }

    private void fillBetween(int from, int to, List<StopTime> stays, double[] distancesM) {
        double totalM = 0;
        for (int i = from + 1; i <= to; i++) {
            totalM += distancesM[i];
        }
        int startS = stays.get(from).departureS();
        double coveredM = 0;
        for (int i = from + 1; i < to; i++) {
            coveredM += distancesM[i];
            double share = totalM > 0 ? coveredM / totalM : (double) (i - from) / (to - from);
            int timeS = startS + (int) Math.round(share * (stays.get(to).arrivalS() - startS));
            stays.set(i, withTimes(stays.get(i), timeS, timeS));
            interpolated++;
        }
    }

    private static StopTime withTimes(StopTime row, int arrivalS, int departureS) {
        return new StopTime(row.line(), row.sequence(), row.stop(), arrivalS, departureS, row.mark());
    }

    private BadInput backwards(StopTime row, String column, int timeS, String earlier) {
        return error(
                row,
                column,
                Row.clock(timeS) + " is before " + earlier
                        + "; times must not run backwards, and after midnight they count on from 24:00:00");
    }

    private BadInput error(StopTime row, String column, String problem) {
        return tables.place(Table.STOP_TIMES, row.line(), column).error(problem);
    }
}
