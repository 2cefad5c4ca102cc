package org.railfabric.scenario.result;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.railfabric.railway.Signalling;
import org.railfabric.railway.Time;
import org.railfabric.railway.journal.EventType;
import org.railfabric.railway.journal.Observation;
import org.railfabric.railway.journal.Observation.Event;
import org.railfabric.railway.monitor.Violation;
import org.railfabric.railway.onboard.BrakeCause;
import org.railfabric.scenario.Scenario;
import org.railfabric.scenario.Words;
import org.railfabric.scenario.fault.MainLineFaults;

/** Gives each emergency brake and violation its chain: what led to it, in plain words, the first cause first. */
final class Causes {
    static final String CHAIN = "chain";

    private final Scenario scenario;
    private final Culprits culprits;
    private final Map<String, Event> lastBrakes = new HashMap<>();

    Causes(Scenario scenario) {
        this.scenario = scenario;
        this.culprits = new Culprits(scenario);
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
            chain.add(scenario.faults().get(fault).describePlan());
        }
        if (silence) {
            addSilence(brake, chain);
        } else if (brake.cause().equals(BrakeCause.LOST_POSITION.label())) {
            chain.add("the position could be out by " + Words.length(number(facts, "interval_m")));
        } else if (brake.cause().equals(BrakeCause.END_OF_AUTHORITY.label())) {
            culprits.ofShortenedAuthority(brake).forEach(fault -> chain.add(fault.describePlan()));
            chain.add("too fast to stop within its authority, which ended at: " + words(facts.get("obstacle")));
        } else if (brake.cause().equals(BrakeCause.VITAL_OUTPUT.label())) {
            chain.add("both onboard computers had failed");
        } else if (brake.cause().equals(BrakeCause.DEFAULT_TELEGRAM.label())) {
            culprits.near(brake, MainLineFaults.DeadLinesideUnit.class)
                    .forEach(fault -> chain.add(fault.describePlan()));
            chain.add("a signal's balise sent its default telegram, which means stop");
        } else if (brake.cause().equals(BrakeCause.LINKING.label())) {
            chain.add("an announced balise group was not found within its window");
        } else if (brake.cause().equals(BrakeCause.DEVICE_SILENT.label())) {
            chain.add("its external onboard unit stopped answering");
        } else {
            chain.add("protection tripped for " + words(brake.cause()));
        }
        return chain;
    }

    private void addSilence(Event brake, List<String> chain) {
        Map<String, Object> facts = brake.details();
        culprits.ofSilence(brake).forEach(fault -> chain.add(fault.describePlan()));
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

    /** The monitor sees only what happened, so this names what was in force and could bear on it. */
    private List<String> ofViolation(Event violation) {
        List<String> parties = Stream.of(violation.entity(), violation.details().get("other"))
                .filter(Objects::nonNull)
                .map(String::valueOf)
                .toList();
        boolean ofTelegram = violation.cause().equals(Violation.BAD_TELEGRAM_ACCEPTED.label());
        List<String> chain = new ArrayList<>();
        scenario.disabled().forEach(defence -> chain.add(defence + " is switched off"));
        culprits.ofViolation(violation, parties).forEach(fault -> chain.add(fault.describePlan()));
        for (String party : parties) {
            Event brake = lastBrakes.get(party);
            if (!ofTelegram && brake != null && violation.timeUs() - brake.timeUs() < Culprits.AFTERMATH_US) {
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

    private static double number(Map<String, Object> facts, String key) {
        return facts.get(key) instanceof Number number ? number.doubleValue() : 0;
    }

    private static String words(@Nullable Object label) {
        return String.valueOf(label).replace('_', ' ');
    }
}
