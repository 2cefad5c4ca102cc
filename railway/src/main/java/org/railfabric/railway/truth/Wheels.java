package org.railfabric.railway.truth;

import java.util.ArrayList;
import java.util.List;
import org.railfabric.railway.atlas.AxleSections;
import org.railfabric.railway.atlas.AxleSections.Section;
import org.railfabric.railway.atlas.Leg;

/** Tells the axle counters of each section that a train's body enters or leaves. */
public final class Wheels {
    /** Takes a truth to another entity. */
    public interface Rails {
        void tell(int entity, Truth truth);
    }

    private static final double ROUNDING_M = 1e-9;

    private record Place(int zone, int section) {}

    private final AxleSections sections;
    private List<Place> places = new ArrayList<>();

    // How far the train can move each way before either end could be in another section.
    private double freeAheadM;
    private double freeBehindM;
    private int layings;

    public Wheels(AxleSections sections) {
        this.sections = sections;
    }

    public void roll(Vehicle vehicle, Rails rails) {
        freeAheadM -= vehicle.trueTravelledM();
        freeBehindM += vehicle.trueTravelledM();
        if (freeAheadM > ROUNDING_M && freeBehindM > ROUNDING_M && layings == vehicle.layings()) {
            return;
        }
        Footprint body = vehicle.footprint();
        AxleSections.Piece front = pieceAt(body.frontLeg(), body.frontM());
        AxleSections.Piece rear = pieceAt(body.rearLeg(), body.rearM());
        freeAheadM = Math.min(front.toM() - body.frontM(), rear.toM() - body.rearM());
        freeBehindM = Math.min(body.frontM() - front.fromM(), body.rearM() - rear.fromM());
        layings = vehicle.layings();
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

    private AxleSections.Piece pieceAt(Leg leg, double atM) {
        return sections.on(leg).get(sections.on(leg).indexAt(atM));
    }

    private void cover(List<Place> covered, Rails rails) {
        if (!covered.equals(places)) {
            tellOfThoseOnlyIn(covered, places, true, rails);
            tellOfThoseOnlyIn(places, covered, false, rails);
            places = covered;
        }
    }

    private static void tellOfThoseOnlyIn(List<Place> these, List<Place> others, boolean entered, Rails rails) {
        for (int i = 0; i < these.size(); i++) {
            Place place = these.get(i);
            if (these.indexOf(place) == i && !others.contains(place)) {
                rails.tell(place.zone(), new Truth.Axles(place.section(), entered));
            }
        }
    }
}
