package org.railfabric.railway.planning;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import org.railfabric.railway.Railway;
import org.railfabric.railway.atlas.Lie;
import org.railfabric.railway.atlas.Platform;
import org.railfabric.railway.atlas.Route;
import org.railfabric.railway.atlas.Switch;
import org.railfabric.railway.control.PlainTrack;
import org.railfabric.railway.control.PlainTracks;
import org.railfabric.railway.planning.Occupation.Kind;
import org.railfabric.railway.planning.Occupation.Spot;
import org.railfabric.railway.timetable.Ending;
import org.railfabric.railway.timetable.StoppingPattern;
import org.railfabric.railway.timetable.Trip;

/** Works out when trips use which platforms, tracks and merging switches. */
public final class Occupations {
    /** As an occupation, but timed from the trip's first departure. */
    private record Use(Spot place, boolean way, boolean whole, boolean terminus, long fromUs, long toUs) {}

    private final Railway railway;
    private final IntPredicate zones;
    private final Map<Integer, List<Use>> usesByPattern = new HashMap<>();

    /** Only places in these zones count. */
    public Occupations(Railway railway, IntPredicate zones) {
        this.railway = railway;
        this.zones = zones;
    }

    /** Those of a trip that runs so late, which touch a span of time. */
    public List<Occupation> of(Trip trip, long delayUs, long fromUs, long toUs) {
        List<Occupation> occupations = new ArrayList<>();
        long startUs = trip.departureUs() + delayUs;
        for (Use use : usesByPattern.computeIfAbsent(trip.pattern().id(), id -> usesOf(trip.pattern()))) {
            long endUs = startUs + use.toUs();
            if (use.terminus() && trip.ending() == Ending.AT_PLATFORM) {
                endUs = Math.max(endUs, railway.timetable().trip(trip.next()).departureUs());
            }
            if (endUs >= fromUs && startUs + use.fromUs() < toUs) {
                occupations.add(
                        new Occupation(use.place(), trip, use.way(), use.whole(), startUs + use.fromUs(), endUs));
            }
        }
        return occupations;
    }

    private List<Use> usesOf(StoppingPattern pattern) {
        List<Use> uses = new ArrayList<>();
        for (int index = 0; index < pattern.calls().size(); index++) {
            StoppingPattern.Call call = pattern.calls().get(index);
            Platform platform = call.stop().platform();
            if (zones.test(railway.atlas().zoneOf(platform))) {
                uses.add(new Use(
                        new Spot(Kind.PLATFORM, 0, platform.name()),
                        true,
                        true,
                        index == pattern.calls().size() - 1,
                        Math.min(call.arrivalUs(), call.departureUs() - call.dwellUs()),
                        call.departureUs()));
            }
        }
        for (int stage = 0; stage < pattern.stages().size(); stage++) {
            addTracksAndSwitches(pattern, stage, uses);
        }
        return uses;
    }

    private void addTracksAndSwitches(StoppingPattern pattern, int stage, List<Use> uses) {
        StoppingPattern.Stage part = pattern.stages().get(stage);
        double startM = part.start().atM();
        double endM = pattern.calls().get(part.lastCall()).stop().atM();
        double trainM = railway.train().lengthM();
        for (PlainTracks.Visit visit : railway.controlTable().tracks().visits(part.route())) {
            PlainTrack track = visit.track();
            // On a track shorter than the train, its switches and platform say it all.
            if (visit.toM() > startM
                    && visit.fromM() < endM
                    && track.lengthM() > trainM
                    && zones.test(track.legs().get(0).edge().zone())) {
                uses.add(new Use(
                        new Spot(Kind.TRACK, track.id(), track.name()),
                        visit.forward(),
                        visit.fromM() > startM && visit.toM() < endM,
                        false,
                        pattern.passingUs(stage, visit.fromM()),
                        pattern.passingUs(stage, visit.toM())));
            }
        }
        for (Route.Passage passage : part.route().passages()) {
            Switch turnout = passage.turnout();
            if (!passage.facing() && passage.fromM() > startM && passage.toM() < endM && zones.test(turnout.zone())) {
                long passingUs = pattern.passingUs(stage, passage.toM());
                Spot spot = new Spot(Kind.SWITCH, turnout.id(), turnout.name());
                uses.add(new Use(spot, passage.lie() == Lie.LEFT, true, false, passingUs, passingUs));
            }
        }
    }
}
