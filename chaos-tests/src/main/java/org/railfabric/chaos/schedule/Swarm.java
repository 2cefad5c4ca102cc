package org.railfabric.chaos.schedule;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.railfabric.railway.Time;
import org.railfabric.railway.journal.EventType;
import org.railfabric.railway.journal.Observation.Event;
import org.railfabric.scenario.Scenario;

/**
 * Draws one run's faults. The run first draws its own taste: which types, how harsh, how long and how many. With every
 * type in every run, the loud ones would always stop the trains before the subtle ones could matter.
 */
final class Swarm {
    private static final double SHORTEST_S = 0.3;
    private static final List<Double> LONGEST_S = List.of(8.0, 45.0, 240.0, 240.0);
    private static final double SLOW_SPREAD = 7;
    private static final int MAX_EPISODES = 6;
    private static final int MAX_OVERLAP = 4;
    private static final long STEP_US = 100 * Time.MILLISECOND_US;

    /** After these, sessions have to be opened again. */
    private static final Set<String> SEVERING = Set.of("radio-blackout", "zone-crash", "backbone-cut");

    private final Schedules campaign;
    private final Scenario scenario;
    private final Draws draws;
    private final Dial dial;
    private final List<FaultType> palette = new ArrayList<>();
    private final double longestS;
    private final long untilUs;
    private final long ownKeyIntervalUs;
    private final long keyIntervalUs;
    private final List<Injection> faults = new ArrayList<>();

    Swarm(Schedules campaign, Draws draws) {
        this.campaign = campaign;
        this.scenario = campaign.scenario;
        this.draws = draws;
        this.dial = new Dial(draws, Math.min(1, draws.between(0.4, 1.4)), scenario);
        this.longestS = draws.oneOf(LONGEST_S);
        this.untilUs = (long) ((double) scenario.durationUs() * draws.between(0.3, 1));
        double share = draws.between(0.1, 0.6);
        campaign.types.stream()
                .filter(type -> draws.chance(share * type.weight))
                .forEach(palette::add);
        if (palette.isEmpty()) {
            palette.add(draws.oneOf(campaign.types));
        }
        long shortUs = draws.whole(5, 60) * Time.SECOND_US;
        this.ownKeyIntervalUs = scenario.railway().signalling().keyIntervalUs();
        this.keyIntervalUs = draws.chance(0.4) ? Math.min(shortUs, ownKeyIntervalUs) : ownKeyIntervalUs;
    }

    Schedule draw(long seed, List<Injection> own) {
        boolean lured = !campaign.lures.isEmpty() && draws.chance(0.75);
        for (int left = lured ? draws.whole(1, 3) : 0; left > 0; left--) {
            lay(draws.oneOf(campaign.lures));
        }
        for (int left = lured ? draws.whole(0, 2) : draws.whole(1, MAX_EPISODES); left > 0; left--) {
            spot(draws.oneOf(List.of(Moment.values())), untilUs).ifPresent(this::strike);
        }
        faults.addAll(own);
        faults.sort(Comparator.comparingLong(Injection::atUs));
        return new Schedule(
                seed,
                List.copyOf(faults),
                keyIntervalUs == ownKeyIntervalUs
                        ? Map.of()
                        : Map.of("signalling.key_interval", Injection.time(keyIntervalUs)));
    }

    /** Several faults at one spot; and often more, just as the links that they cut come back. */
    private void strike(Spot spot) {
        int first = faults.size();
        for (int left = draws.whole(1, MAX_OVERLAP); left > 0; left--) {
            inject(spot);
        }
        for (Injection fault : List.copyOf(faults.subList(first, faults.size()))) {
            if (SEVERING.contains(fault.type()) && draws.chance(0.5)) {
                inject(spot.later(fault.endUs() + Time.micros(draws.scale(0.2, 5)), Moment.RECONNECTION));
            }
        }
    }

    private void inject(Spot spot) {
        FaultType type = draws.oneOf(palette);
        List<Aim> aims = type.aims.stream().filter(aim -> aim.suits(spot)).toList();
        if (aims.isEmpty()) {
            return;
        }
        double forS = type.leastS > 0
                ? draws.scale(type.leastS, SLOW_SPREAD * type.leastS)
                : draws.scale(SHORTEST_S, longestS);
        // It covers the instant. Mostly it has only just begun; sometimes it is about to end.
        double earlyS = draws.between(0, draws.chance(0.75) ? Math.min(forS, 1.5) : forS);
        if (spot.moment() == Moment.RECONNECTION) {
            earlyS = 0;
        }
        Map<String, Object> keys = draws.oneOf(aims).keys(spot, draws);
        keys.putAll(type.settings.apply(dial));
        add(type.name, spot.timeUs() - Time.micros(earlyS), forS, keys, spot.moment());
    }

    private void lay(Lure lure) {
        spot(lure.moment(), scenario.durationUs()).ifPresent(spot -> {
            long atUs = spot.timeUs() + Time.micros(draws.between(0, lure.withinS()));
            for (Lure.Part part : lure.parts()) {
                Map<String, Object> keys = part.aim().keys(spot, draws);
                keys.putAll(part.settings().apply(dial));
                add(part.type(), atUs, draws.scale(part.leastS(), part.mostS()), keys, spot.moment());
            }
        });
    }

    private void add(String type, long atUs, double forS, Map<String, Object> keys, Moment moment) {
        long startUs = Math.max(0, atUs) / STEP_US * STEP_US;
        faults.add(new Injection(type, startUs, Time.roundUp(Time.micros(forS), STEP_US), keys, moment));
    }

    /** Any spot, if there is no such moment. */
    private Optional<Spot> spot(Moment moment, long beforeUs) {
        Optional<Spot> aimed =
                switch (moment) {
                    case ZONE_HANDOVER ->
                        event(EventType.ZONE_HANDOVER, beforeUs).flatMap(this::atHandover);
                    case SWITCH_THROWN ->
                        event(EventType.SWITCH_THROWN, beforeUs).flatMap(this::atSwitch);
                    case KEY_CHANGE -> campaign.whereabouts.any(beforeUs, draws).flatMap(this::atKeyChange);
                    case ANY, RECONNECTION -> Optional.empty();
                };
        return aimed.or(() -> campaign.whereabouts.any(beforeUs, draws));
    }

    private Optional<Event> event(EventType type, long beforeUs) {
        List<Event> events = campaign.delicate.stream()
                .filter(event -> event.type() == type && event.timeUs() < beforeUs)
                .toList();
        return events.isEmpty() ? Optional.empty() : Optional.of(draws.oneOf(events));
    }

    private Optional<Spot> atHandover(Event event) {
        String zone = String.valueOf(event.details().get(draws.word("from", "to")));
        return campaign.whereabouts
                .of(event.entity(), event.timeUs(), draws)
                .map(spot -> spot.as(Moment.ZONE_HANDOVER, zone, spot.turnout()));
    }

    private Optional<Spot> atSwitch(Event event) {
        String turnout = String.valueOf(event.details().get("switch"));
        return campaign.whereabouts
                .of(String.valueOf(event.details().get("train")), event.timeUs(), draws)
                .map(spot -> spot.as(Moment.SWITCH_THROWN, event.entity(), turnout));
    }

    /** Keys change at intervals from when a session opened. A train's first sessions open as it is switched on. */
    private Optional<Spot> atKeyChange(Spot near) {
        long openedUs = requireNonNull(scenario.roster().named(near.train())).startUs() + 2 * Time.CYCLE_US;
        long leavesZoneUs = campaign.delicate.stream()
                .filter(event -> event.entity().equals(near.train()))
                .mapToLong(Event::timeUs)
                .findFirst()
                .orElse(near.timeUs());
        int changes = (int) ((leavesZoneUs - openedUs) / keyIntervalUs);
        return changes < 1
                ? Optional.empty()
                : campaign.whereabouts
                        .of(near.train(), openedUs + draws.whole(1, changes) * keyIntervalUs, draws)
                        .map(spot -> spot.later(spot.timeUs(), Moment.KEY_CHANGE));
    }
}
