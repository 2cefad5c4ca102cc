package org.railfabric.railway.truth;

import java.util.ArrayList;
import java.util.List;
import org.railfabric.railway.atlas.AxleSections;
import org.railfabric.railway.atlas.AxleSections.Section;
import org.railfabric.railway.atlas.Leg;

/** Tells the axle counters of each section that a train's body enters or leaves. */
public final class Wheels {
    /** Takes the news to a zone's counters. */
    public interface Rails {
        void tell(int zone, Truth axles);
    }

    private record Place(int zone, int section) {}

    private final AxleSections sections;
    private List<Place> places = new ArrayList<>();

    /** How far the train can move before either end could be in another section. */
    private double freeM;

    public Wheels(AxleSections sections) {
        this.sections = sections;
    }

    public void roll(Vehicle vehicle, Rails rails) {
        freeM -= Math.abs(vehicle.trueTravelledM());
        if (freeM > 0) {
            return;
        }
        Footprint body = vehicle.footprint();
        freeM = Math.min(toBoundaryM(body.frontLeg(), body.frontM()), toBoundaryM(body.rearLeg(), body.rearM()));
        List<Place> covered = new ArrayList<>();
        List<Leg> legs = body.legs();
        for (int i = 0; i < legs.size(); i++) {
            double toM = i == legs.size() - 1 ? body.frontM() : legs.get(i).lengthM();
            for (AxleSections.Piece piece : sections.on(legs.get(i)).between(i == 0 ? body.rearM() : 0, toM)) {
                Section section = piece.section();
                covered.add(new Place(section.zone(), section.index()));
            }
        }
        cover(covered, rails);
    }

    /** The train has left the line. */
    public void lift(Rails rails) {
        if (!places.isEmpty()) {
            cover(new ArrayList<>(), rails);
        }
    }

    private double toBoundaryM(Leg leg, double atM) {
        AxleSections.Piece piece = sections.on(leg).get(sections.on(leg).indexAt(atM));
        return Math.min(atM - piece.fromM(), piece.toM() - atM);
    }

    private void cover(List<Place> covered, Rails rails) {
        if (!covered.equals(places)) {
            tellOfThoseOnlyIn(covered, places, true, rails);
            tellOfThoseOnlyIn(places, covered, false, rails);
            places = covered;
        }
    }

    private static void tellOfThoseOnlyIn(List<Place> these, List<Place> others, boolean entered, Rails rails) {
        these.stream()
                .distinct()
                .filter(place -> !others.contains(place))
                .forEach(place -> rails.tell(place.zone(), new Truth.Axles(place.section(), entered)));
    }
}
