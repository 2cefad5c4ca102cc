package org.railfabric.railway.planning;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;

/** One train's unhindered run along one route: how far ahead it needs track, and what it has left behind, by time. */
final class Timeline {
    private record Moment(double timeS, double frontM, double neededM, double clearedM) {}

    private final List<Moment> moments = new ArrayList<>();

    /** Track that has once been needed stays so. */
    void add(double timeS, double frontM, double neededM, double clearedM) {
        Moment last = moments.isEmpty() ? null : moments.get(moments.size() - 1);
        moments.add(new Moment(
                timeS,
                frontM,
                last == null ? neededM : Math.max(neededM, last.neededM()),
                last == null ? clearedM : Math.max(clearedM, last.clearedM())));
    }

    /** NaN if never; likewise below. */
    double neededAtS(double atM) {
        return firstS(moment -> moment.neededM() > atM);
    }

    double clearedAtS(double atM) {
        return firstS(moment -> moment.clearedM() >= atM);
    }

    private double firstS(Predicate<Moment> reached) {
        int index = -1 - Collections.binarySearch(moments, null, (moment, unused) -> reached.test(moment) ? 1 : -1);
        return index < moments.size() ? moments.get(index).timeS() : Double.NaN;
    }

    /** The front's position and the time, about once a second. */
    List<double[]> path() {
        List<double[]> path = new ArrayList<>();
        for (int index = 0; index < moments.size(); index++) {
            Moment moment = moments.get(index);
            boolean last = index == moments.size() - 1;
            if (path.isEmpty() || last || moments.get(index + 1).timeS() > path.get(path.size() - 1)[1] + 1.1) {
                path.add(new double[] {moment.frontM(), moment.timeS()});
            }
        }
        return path;
    }
}
