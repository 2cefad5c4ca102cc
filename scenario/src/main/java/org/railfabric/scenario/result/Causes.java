package org.railfabric.scenario.result;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.railfabric.railway.Signalling;
import org.railfabric.railway.Time;
import org.railfabric.railway.journal.EventType;
import org.railfabric.railway.journal.Observation;
import org.railfabric.railway.journal.Observation.Event;
import org.railfabric.railway.monitor.TelegramAudit;
import org.railfabric.railway.monitor.Violation;
import org.railfabric.railway.onboard.BrakeCause;
import org.railfabric.scenario.Scenario;
import org.railfabric.scenario.Words;
import org.railfabric.scenario.fault.Effect;
import org.railfabric.scenario.fault.Fault;
import org.railfabric.scenario.fault.Target;

/** Gives each emergency brake and violation its chain: what led to it, in plain words, the first cause first. */
final class Causes {
    static final String CHAIN = "chain";

    /** What a fault or a brake leaves behind, such as a queue or a wide interval, may do harm for this long. */
    private static final long AFTERMATH_US = 3 * 60 * Time.SECOND_US;

    private final Scenario scenario;
    private final Map<String, Event> lastBrakes = new HashMap<>();

    Causes(Scenario scenario) {
        this.scenario = scenario;
    }

    /** Any other observation is returned as it is. */
    Observation explain(Observation observation) {
        if (observation instanceof Event event && event.type() == EventType.EMERGENCY_BRAKE) {
            lastBrakes.put(event.entity(), event);
            return with(event, ofBrake(event));
        }
        return observation instanceof Event event && event.type() == EventType.VIOLATION
                ? with(event, ofViolation(event))
                : observation;
    }

    private static Event with(Event event, List<String> chain) {
        Map<String, Object> details = new LinkedHashMap<>(event.details());
        details.put(CHAIN, chain);
        return new Event(event.timeUs(), event.entity(), event.type(), event.cause(), details);
    }

    private List<String> ofBrake(Event brake) {
        Map<String, Object> facts = brake.details();
        List<String> chain = new ArrayList<>();
        boolean silence = brake.cause().equals(BrakeCause.RADIO_TIMEOUT.label());
        if (facts.get("fault") instanceof Integer fault && (!silence || lossesMatter(facts))) {
            chain.add(scenario.faults().get(fault).describe());
        }
        if (silence) {
            addSilence(brake, chain);
        } else if (brake.cause().equals(BrakeCause.LOST_POSITION.label())) {
            chain.add("the position could be out by " + Words.length(number(facts, "interval_m")));
        } else if (brake.cause().equals(BrakeCause.END_OF_AUTHORITY.label())) {
            addZoneFaults(brake, fault -> true, chain);
            chain.add("too fast to stop within its authority, which ended at: " + words(facts.get("obstacle")));
        } else {
            chain.add("protection tripped for " + words(brake.cause()));
        }
        return chain;
    }

    private void addSilence(Event brake, List<String> chain) {
        Map<String, Object> facts = brake.details();
        addZoneFaults(
                brake,
                fault ->
                        fault.effect() instanceof Effect.Crash && fault.target().hitsZone(addressOf(facts.get("zone"))),
                chain);
        if (facts.containsKey("handover_to") && lossesMatter(facts)) {
            chain.add("the " + facts.get("handover_radio") + " radio took " + Words.seconds(number(facts, "handover_s"))
                    + " to hand over"
                    + (facts.containsKey("handover_from") ? " from " + facts.get("handover_from") : "")
                    + " to " + facts.get("handover_to"));
        }
        if (lossesMatter(facts)) {
            long spoilt = (long) number(facts, "telegrams_spoilt");
            chain.add(Words.count((long) number(facts, "telegrams_lost"), "telegram") + " lost"
                    + (spoilt > 0 ? " and " + spoilt + " late or damaged" : "") + ", most to "
                    + words(facts.get("lost_to"))
                    + " at " + facts.get("access_point")
                    + (facts.containsKey("other_copy_lost_to")
                            ? ", and the other radio's copies to " + words(facts.get("other_copy_lost_to"))
                            : ""));
        }
        double ageS = number(facts, "authority_age_s");
        double timeoutS = Time.seconds(scenario.railway().signalling().radioTimeoutUs());
        chain.add(
                ageS > timeoutS
                        ? "the last authority from " + facts.get("zone") + " was " + Words.seconds(ageS) + " old"
                        : facts.get("zone") + " had not heard the train for over " + Words.seconds(timeoutS));
    }

    /** A few lost telegrams cannot have filled the timeout, so something else did. */
    private boolean lossesMatter(Map<String, Object> facts) {
        Signalling design = scenario.railway().signalling();
        double failed = number(facts, "telegrams_lost") + number(facts, "telegrams_spoilt");
        return 3 * failed * (double) design.reportPeriodUs() >= (double) design.radioTimeoutUs();
    }

    /** The train cannot know of these, so they are named for being in force, or having just been. */
    private void addZoneFaults(Event event, Predicate<Fault> which, List<String> chain) {
        long noticeUs =
                Signalling.WIRED_SILENCE_US + scenario.railway().signalling().sessionTimeoutUs();
        faultsBefore(event, noticeUs)
                .filter(fault -> fault.hitsZones() && which.test(fault))
                .forEach(fault -> chain.add(fault.describe()));
    }

    /** The monitor sees only what happened, so this names what was in force and could bear on it. */
    private List<String> ofViolation(Event violation) {
        List<String> parties = Stream.of(violation.entity(), violation.details().get("other"))
                .filter(Objects::nonNull)
                .map(String::valueOf)
                .toList();
        boolean ofTelegram = violation.cause().equals(Violation.BAD_TELEGRAM_ACCEPTED.label());
        List<String> chain = new ArrayList<>();
        scenario.disabled().forEach(defence -> chain.add(defence + " is switched off"));
        faultsBefore(violation, AFTERMATH_US)
                .filter(fault ->
                        parties.stream().anyMatch(party -> fault.target().hitsTrain(addressOf(party))))
                .filter(fault -> ofTelegram
                        ? canSpoil(fault, violation)
                        : fault.target().train() != Target.ANY || !(fault.effect() instanceof Effect.OnFrames))
                .forEach(fault -> chain.add(fault.describe()));
        for (String party : parties) {
            Event brake = lastBrakes.get(party);
            if (!ofTelegram && brake != null && violation.timeUs() - brake.timeUs() < AFTERMATH_US) {
                chain.add(party + " had braked at " + Words.clock(brake.timeUs()) + " for " + words(brake.cause()));
            }
        }
        chain.add(
                ofTelegram
                        ? violation.entity() + " accepted a telegram in the name of " + parties.get(1) + ": "
                                + words(violation.details().get("flaw"))
                        : "the monitor found " + words(violation.cause()) + " of " + String.join(" and ", parties));
        return chain;
    }

    private static boolean canSpoil(Fault fault, Event violation) {
        TelegramAudit.Flaw flaw = TelegramAudit.Flaw.valueOf(
                String.valueOf(violation.details().get("flaw")).toUpperCase(Locale.ROOT));
        return fault.effect() instanceof Effect.OnFrames effect
                ? effect.canCause(flaw)
                : fault.effect() instanceof Effect.ClockDrift && flaw == TelegramAudit.Flaw.TOO_OLD;
    }

    private Stream<Fault> faultsBefore(Event event, long lingerUs) {
        return scenario.faults().stream()
                .filter(fault -> fault.startUs() <= event.timeUs() && event.timeUs() - lingerUs < fault.endUs());
    }

    private int addressOf(@Nullable Object name) {
        return requireNonNull(scenario.roster().named(String.valueOf(name))).address();
    }

    private static double number(Map<String, Object> facts, String key) {
        return facts.get(key) instanceof Number number ? number.doubleValue() : 0;
    }

    private static String words(@Nullable Object label) {
        return String.valueOf(label).replace('_', ' ');
    }
}
