package org.railfabric.railway.onboard;

import org.jspecify.annotations.Nullable;
import org.railfabric.railway.Signalling;
import org.railfabric.railway.Time;
import org.railfabric.railway.atlas.Profile;

/**
 * Spends the timetable's slack on energy. It searches for the cruising speed that needs least, and coasts as soon as
 * that still brings the train in on time. Whatever makes the train late makes it plan again.
 */
final class Economy {
    /** Less than this is the rounding of the timetable. */
    private static final double LEAST_SPARE_S = 1.5;

    /** For the last metres, which ATO takes with more care than the model. */
    private static final double LAST_METRES_S = 0.9;

    /** Of ample spare time, a share is kept for what may hinder the train. */
    private static final double AMPLE_S = 25;

    private static final double KEPT_SHARE = 0.25;
    private static final double MOST_KEPT_S = 10;
    private static final double TOLERANCE_S = 0.4;
    private static final double SLOWEST_MS = 20 / 3.6;
    private static final int CRUISE_CHOICES = 12;
    private static final double LONGEST_LOOK_S = 4;
    private static final double NO_COASTING = Double.POSITIVE_INFINITY;

    private final Signalling design;
    private final Cab cab;
    private final Odometry odometry;
    private final Protection protection;
    private @Nullable RunModel model;
    private @Nullable Profile limitsMs;
    private double stopM;
    private long dueUs = Time.NEVER;
    private double cruiseMs = Double.POSITIVE_INFINITY;
    private boolean coasting;
    private long lookedUs;
    private long nextLookUs;
    private double lateS;

    Economy(Signalling design, Cab cab, Odometry odometry, Protection protection) {
        this.design = design;
        this.cab = cab;
        this.odometry = odometry;
        this.protection = protection;
    }

    void aim(double newStopM, long arrivalUs, long spareUs) {
        hurry();
        double spareS = Time.seconds(spareUs);
        if (spareS >= LEAST_SPARE_S && newStopM > odometry.estimateM() + 1) {
            stopM = newStopM;
            dueUs = arrivalUs
                    - Time.micros(LAST_METRES_S + Math.min(MOST_KEPT_S, KEPT_SHARE * Math.max(0, spareS - AMPLE_S)));
        }
    }

    /** Back to the fastest running. */
    void hurry() {
        dueUs = Time.NEVER;
        model = null;
        cruiseMs = Double.POSITIVE_INFINITY;
        coasting = false;
        nextLookUs = 0;
    }

    /** The speed up to which the train should use traction now. */
    double cruiseMs(long nowUs) {
        if (dueUs != Time.NEVER && nowUs >= nextLookUs) {
            look(nowUs);
        }
        return coasting ? SLOWEST_MS : cruiseMs;
    }

    @SuppressWarnings("ReferenceEquality") // A restriction always comes as a new profile.
    private void look(long nowUs) {
        double atM = odometry.estimateM();
        double speedMs = Math.max(0, cab.speedMs());
        double leftS = Time.seconds(dueUs - nowUs);
        if (stopM - atM < 1) {
            hurry();
            return;
        }
        Profile lowered = protection.loweredLimitsMs();
        if (model == null || lowered != limitsMs) {
            limitsMs = lowered;
            model = new RunModel(cab.consist(), design, odometry.route(), protection.limitsMs(), atM, stopM);
            plan(model, atM, speedMs, leftS);
        }
        double beforeS = lateS;
        lateS = model.timeS(atM, speedMs, SLOWEST_MS, atM, SLOWEST_MS) - leftS;
        coasting = lateS <= (coasting ? TOLERANCE_S : 0);
        if (!coasting
                && Double.isFinite(cruiseMs)
                && model.timeS(atM, speedMs, cruiseMs, NO_COASTING, 0) > leftS + TOLERANCE_S) {
            plan(model, atM, speedMs, leftS);
        }
        // The next look comes half way to where coasting will do, going by how fast that has been drawing near.
        double gain = (beforeS - lateS) / Time.seconds(Math.max(1, nowUs - lookedUs));
        double waitS = coasting ? LONGEST_LOOK_S / 2 : gain > 0 ? Math.min(LONGEST_LOOK_S, lateS / gain / 2) : 1;
        lookedUs = nowUs;
        nextLookUs = nowUs + Time.micros(waitS);
    }

    private void plan(RunModel run, double atM, double speedMs, double leftS) {
        double leastWork = Double.POSITIVE_INFINITY;
        double topMs = run.topMs();
        double meanMs = Math.max(SLOWEST_MS, (stopM - atM) / Math.max(1, leftS));
        cruiseMs = Double.POSITIVE_INFINITY;
        for (int choice = 0; choice <= CRUISE_CHOICES; choice++) {
            double triedMs = topMs - Math.max(0, topMs - meanMs) * choice / CRUISE_CHOICES;
            if (run.timeS(atM, speedMs, triedMs, NO_COASTING, 0) > leftS) {
                return;
            }
            double work = workWithEarliestCoast(run, atM, speedMs, triedMs, leftS);
            if (work < leastWork) {
                leastWork = work;
                cruiseMs = triedMs;
            }
        }
    }

    /** The model coasts only from the end of a step, so the work is read off between the two that bracket the time. */
    private double workWithEarliestCoast(RunModel run, double atM, double speedMs, double triedMs, double leftS) {
        double tooEarlyM = atM;
        double inTimeM = stopM;
        while (inTimeM - tooEarlyM > run.stepM()) {
            double coastM = (tooEarlyM + inTimeM) / 2;
            if (run.timeS(atM, speedMs, triedMs, coastM, SLOWEST_MS) > leftS) {
                tooEarlyM = coastM;
            } else {
                inTimeM = coastM;
            }
        }
        double lateTimeS = run.timeS(atM, speedMs, triedMs, tooEarlyM, SLOWEST_MS);
        double lateWork = run.workJPerKg();
        double timeS = run.timeS(atM, speedMs, triedMs, inTimeM, SLOWEST_MS);
        double share = lateTimeS > leftS ? (leftS - timeS) / (lateTimeS - timeS) : 1;
        return run.workJPerKg() + share * (lateWork - run.workJPerKg());
    }
}
