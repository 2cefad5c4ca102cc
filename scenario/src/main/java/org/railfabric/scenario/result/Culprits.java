package org.railfabric.scenario.result;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.railfabric.railway.Signalling;
import org.railfabric.railway.Time;
import org.railfabric.railway.journal.Observation.Event;
import org.railfabric.railway.monitor.TelegramAudit;
import org.railfabric.railway.telegram.ObstacleKind;
import org.railfabric.scenario.Scenario;
import org.railfabric.scenario.fault.BackboneCut;
import org.railfabric.scenario.fault.Effect;
import org.railfabric.scenario.fault.Fault;
import org.railfabric.scenario.fault.MainLineFaults;
import org.railfabric.scenario.fault.StationIncidents;
import org.railfabric.scenario.fault.Target;

/** Picks the faults that fit an event by kind, place and time, where no entity could tell which it was. */
final class Culprits {
    /** What a fault or a brake leaves behind, such as a queue or a wide interval, may do harm for this long. */
    static final long AFTERMATH_US = 3 * 60 * Time.SECOND_US;

    private final Scenario scenario;

    Culprits(Scenario scenario) {
        this.scenario = scenario;
    }

    /** The crashes that kept the train's zone from answering. */
    List<Fault> ofSilence(Event brake) {
        int zone = addressOf(brake.details().get("zone"));
        Stream<Fault> channels = before(brake, noticeUs())
                .filter(fault -> fault.effect() instanceof Effect.ChannelFailure
                        && fault.target().hitsZone(zone));
        return Stream.concat(stoppages(brake, zone), channels).toList();
    }

    /** An authority falls back when a section turns suspect, or the next zone is lost. */
    List<Fault> ofShortenedAuthority(Event brake) {
        List<Integer> zones = zonesAround(brake);
        Object obstacle = brake.details().get("obstacle");
        if (ObstacleKind.STATION_ALARM.label().equals(obstacle)
                || ObstacleKind.CLOSURE.label().equals(obstacle)) {
            return before(brake, noticeUs())
                    .filter(fault -> fault.effect() instanceof StationIncidents.Trips || fault.closesTrack())
                    .filter(fault -> touches(fault, zones))
                    .toList();
        }
        if (ObstacleKind.CROSSING.label().equals(obstacle)) {
            return near(brake, MainLineFaults.OnCrossing.class);
        }
        boolean ofSection = ObstacleKind.OCCUPIED_SECTION.label().equals(obstacle);
        Stream<Fault> others = before(brake, noticeUs())
                .filter(fault -> fault.effect() instanceof BackboneCut cut
                        ? cut.a() && cut.b()
                        : ofSection && fault.effect() instanceof Effect.BadCounters)
                .filter(fault -> touches(fault, zones));
        return Stream.concat(zones.stream().flatMap(zone -> stoppages(brake, zone)), others)
                .distinct()
                .toList();
    }

    /** Those with this effect, in or beside the event's zone. */
    List<Fault> near(Event event, Class<? extends Effect> effect) {
        return before(event, noticeUs())
                .filter(fault -> effect.isInstance(fault.effect()) && touches(fault, zonesAround(event)))
                .toList();
    }

    /** A standby's takeover is a short gap, unless a second crash finds that it has none left. */
    private Stream<Fault> stoppages(Event event, int zone) {
        List<Fault> crashes = before(event, noticeUs())
                .filter(fault -> fault.isZoneCrash() && fault.target().hitsZone(zone))
                .toList();
        long sinceUs = event.timeUs() - scenario.railway().signalling().radioTimeoutUs() - Time.SECOND_US;
        return crashes.stream()
                .filter(crash -> !hasStandby(crash)
                        || crash.startUs() >= sinceUs
                        || crashes.stream().filter(Culprits::hasStandby).count() > 1);
    }

    private static boolean hasStandby(Fault fault) {
        return fault.effect() instanceof Effect.Crash crash && crash.standby() && !crash.stale();
    }

    /** How long after a fault has ended a link may still be down for it. */
    private long noticeUs() {
        return Signalling.WIRED_SILENCE_US + scenario.railway().signalling().sessionTimeoutUs();
    }

    List<Fault> ofViolation(Event violation, List<String> parties) {
        Stream<Fault> recent = before(violation, AFTERMATH_US)
                .filter(fault ->
                        parties.stream().anyMatch(party -> fault.target().hitsTrain(addressOf(party))));
        if (violation.details().get("flaw") instanceof String flaw) {
            return recent.filter(fault -> canCause(fault, TelegramAudit.Flaw.valueOf(flaw.toUpperCase(Locale.ROOT))))
                    .toList();
        }
        List<Integer> zones = zonesAround(violation);
        // What a restart has left in doubt stays so for as long as the trains there stand.
        Stream<Fault> restarts = zones.stream()
                .flatMap(zone -> before(violation, violation.timeUs())
                        .filter(fault -> fault.isZoneCrash()
                                && !hasStandby(fault)
                                && fault.target().hitsZone(zone))
                        .max(Comparator.comparingLong(Fault::startUs))
                        .stream());
        return Stream.concat(
                        restarts,
                        recent.filter(fault ->
                                fault.target().train() != Target.ANY || (isOfTheTrack(fault) && touches(fault, zones))))
                .distinct()
                .sorted(Comparator.comparingLong(Fault::startUs))
                .toList();
    }

    private static boolean isOfTheTrack(Fault fault) {
        return fault.effect() instanceof Effect.OnVehicle
                || fault.effect() instanceof Effect.BadCounters
                || fault.effect() instanceof Effect.StuckSwitch
                || fault.effect() instanceof MainLineFaults.OnCrossing;
    }

    private static boolean canCause(Fault fault, TelegramAudit.Flaw flaw) {
        return fault.effect() instanceof Effect.OnFrames effect
                ? effect.canCause(flaw)
                : fault.effect() instanceof Effect.ClockDrift && flaw == TelegramAudit.Flaw.TOO_OLD;
    }

    private boolean touches(Fault fault, List<Integer> zones) {
        return zones.stream()
                .filter(fault.target()::hitsZone)
                .flatMap(zone -> scenario.railway().sections().of(zone).stream())
                .anyMatch(section -> fault.target().overlaps(section.edge(), section.lowM(), section.highM()));
    }

    private List<Integer> zonesAround(Event event) {
        int zone = addressOf(event.details().get("zone"));
        return Stream.concat(Stream.of(zone), scenario.railway().atlas().neighboursOf(zone).stream())
                .toList();
    }

    private Stream<Fault> before(Event event, long lingerUs) {
        return scenario.faults().stream()
                .filter(fault -> !fault.isWithdrawn()
                        && fault.startUs() <= event.timeUs()
                        && event.timeUs() - lingerUs < fault.endUs());
    }

    private int addressOf(@Nullable Object name) {
        return scenario.roster().addressOf(String.valueOf(name));
    }
}
