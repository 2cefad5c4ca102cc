package org.railfabric.railway.atlas;

/** Gradients (rise over run, positive uphill) and the heights that follow from them. A train's mass is spread evenly. */
public final class Slopes {
    private static final Slopes LEVEL = new Slopes(Profile.constant(0));

    private final Profile gradients;
    private final boolean isLevel;
    private final double[] heightsM;
    private final double[] areasM2;

    /** All level track shares one, which so stays in the processor's cache. */
    static Slopes of(Profile gradients) {
        return isLevel(gradients) ? LEVEL : new Slopes(gradients);
    }

    private static boolean isLevel(Profile gradients) {
        return gradients.steps() == 1 && gradients.value(0) == 0;
    }

    public Slopes(Profile gradients) {
        this.gradients = gradients;
        this.isLevel = isLevel(gradients);
        this.heightsM = new double[gradients.steps()];
        this.areasM2 = new double[gradients.steps()];
        for (int step = 1; step < gradients.steps(); step++) {
            heightsM[step] = heightM(step - 1, gradients.startM(step));
            areasM2[step] = areaM2(step - 1, gradients.startM(step));
        }
    }

    public Profile gradients() {
        return gradients;
    }

    /** The height above the profile's start. */
    public double heightM(double positionM) {
        return isLevel ? 0 : heightM(gradients.stepAt(positionM), positionM);
    }

    public double gradientUnder(double frontM, double lengthM) {
        return isLevel ? 0 : (heightM(frontM) - heightM(frontM - lengthM)) / lengthM;
    }

    /** The height of a train's centre of mass. */
    public double heightOfTrainM(double frontM, double lengthM) {
        if (isLevel) {
            return 0;
        }
        double rearM = frontM - lengthM;
        return (areaM2(gradients.stepAt(frontM), frontM) - areaM2(gradients.stepAt(rearM), rearM)) / lengthM;
    }

    private double heightM(int step, double positionM) {
        return heightsM[step] + gradients.value(step) * (positionM - gradients.startM(step));
    }

    private double areaM2(int step, double positionM) {
        double runM = positionM - gradients.startM(step);
        return areasM2[step] + runM * (heightsM[step] + gradients.value(step) * runM / 2);
    }
}
