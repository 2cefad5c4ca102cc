package org.railfabric.railway.truth;

import org.railfabric.railway.ById;
import org.railfabric.railway.Time;
import org.railfabric.railway.atlas.Atlas;
import org.railfabric.railway.journal.Totals;

/** Meters each traction section, which is one zone's track. What braking trains offer is reused only there, and at once. */
public final class Supply {
    private static final class Section {
        double drawnW;
        double offeredW;
        double tractionJ;
        double regeneratedJ;
        double reusedJ;
        double peakW;
    }

    private final Atlas atlas;
    private final ById<Section> sections = new ById<>();

    public Supply(Atlas atlas) {
        this.atlas = atlas;
    }

    /** A train is fed by the section that its front is in. */
    public void observe(Truth.TrainBody train) {
        if (train.powerW() == 0) {
            return;
        }
        int zone = atlas.leg(train.legs().get(train.legs().size() - 1)).edge().zone();
        Section section = sections.get(zone);
        if (section == null) {
            section = new Section();
            sections.add(zone, section);
        }
        section.drawnW += Math.max(0, train.powerW());
        section.offeredW += Math.max(0, -train.powerW());
    }

    public void endCycle() {
        for (int index = 0; index < sections.size(); index++) {
            Section section = sections.at(index);
            double reusedW = Math.min(section.drawnW, section.offeredW);
            section.tractionJ += section.drawnW * Time.CYCLE_S;
            section.regeneratedJ += section.offeredW * Time.CYCLE_S;
            section.reusedJ += reusedW * Time.CYCLE_S;
            section.peakW = Math.max(section.peakW, section.drawnW - reusedW);
            section.drawnW = 0;
            section.offeredW = 0;
        }
    }

    public void addTo(Totals totals) {
        for (int index = 0; index < sections.size(); index++) {
            Section section = sections.at(index);
            totals.supply()
                    .put(
                            sections.idAt(index),
                            new Totals.Meter(section.tractionJ, section.regeneratedJ, section.reusedJ, section.peakW));
        }
    }
}
