package org.railfabric.scenario.result;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.railfabric.railway.Time;
import org.railfabric.railway.journal.EventType;
import org.railfabric.railway.journal.Observation;
import org.railfabric.railway.journal.Observation.Call;
import org.railfabric.railway.journal.Observation.Event;
import org.railfabric.railway.timetable.Trip;
import org.railfabric.scenario.Scenario;

/**
 * Charges delay to emergency brakes. A brake answers for the time that its train lost up to the next station, and for
 * what each train lost that was held behind it, directly or down the queue.
 */
final class KnockOn {
    /** An account is closed once nothing has been charged to it for this long. */
    private static final long OPEN_US = 10 * 60 * Time.SECOND_US;

    /** Less than this is the ordinary scatter of running times. */
    private static final long LEAST_US = 2 * Time.SECOND_US;

    private static final class Account {
        final Event brake;
        final Set<String> held = new TreeSet<>();
        long ownUs = Time.NEVER;
        long passedOnUs;
        long chargedUs;

        Account(Event brake) {
            this.brake = brake;
        }
    }

    private static final class Train {
        long delayUs;

        /** Its own brakes since its last arrival. */
        final List<Account> own = new ArrayList<>();

        /** What it passes on to a train that it holds, and what held it as it left its last call. */
        @Nullable
        Account passes;

        @Nullable
        Account heldFor;
    }

    private final Scenario scenario;
    private final Map<String, Train> trains = new HashMap<>();
    private final List<Account> open = new ArrayList<>();

    KnockOn(Scenario scenario) {
        this.scenario = scenario;
    }

    /** Gives out an event for each account that this closes. */
    void add(Observation observation, Consumer<Observation> output) {
        if (observation instanceof Event event && event.type() == EventType.EMERGENCY_BRAKE) {
            Train train = train(event.entity());
            open.add(new Account(event));
            train.own.add(open.get(open.size() - 1));
            train.passes = train.own.get(0);
        } else if (observation instanceof Call call) {
            charge(call);
            close(
                    account -> account.ownUs != Time.NEVER && call.timeUs() - account.chargedUs > OPEN_US,
                    call.timeUs(),
                    output);
        }
    }

    private void charge(Call call) {
        Train train = train(call.train());
        Account ahead = call.heldBy() < 0
                ? null
                : train(scenario.roster().get(call.heldBy()).name()).passes;
        Account culprit = ahead != null && open.contains(ahead) ? ahead : null;
        if (call.arrivalUs() != Time.NEVER) {
            Trip trip = scenario.railway().timetable().trip(call.trip());
            long delayUs = Math.max(
                    0,
                    call.arrivalUs()
                            - trip.departureUs()
                            - trip.pattern().calls().get(call.call()).arrivalUs());
            charge(call, train, Math.max(0, delayUs - train.delayUs), culprit == null ? train.heldFor : culprit);
            train.delayUs = delayUs;
        }
        train.heldFor = culprit;
        train.passes = culprit != null && train.own.isEmpty() ? culprit : train.passes;
    }

    /** Of several brakes between two stations, the first answers for all. */
    private static void charge(Call call, Train train, long lostUs, @Nullable Account culprit) {
        long leftUs = lostUs;
        while (!train.own.isEmpty() && train.own.get(0).brake.timeUs() <= call.arrivalUs()) {
            Account account = train.own.remove(0);
            account.ownUs = leftUs;
            account.chargedUs = call.timeUs();
            leftUs = 0;
        }
        if (culprit != null && leftUs >= LEAST_US) {
            culprit.passedOnUs += leftUs;
            culprit.held.add(call.train());
            culprit.chargedUs = call.timeUs();
        }
    }

    void finish(long endUs, Consumer<Observation> output) {
        close(account -> true, endUs, output);
    }

    private void close(Predicate<Account> which, long nowUs, Consumer<Observation> output) {
        for (Account account : open.stream().filter(which).toList()) {
            open.remove(account);
            Map<String, Object> details = new LinkedHashMap<>();
            details.put("brake_s", Time.seconds(account.brake.timeUs()));
            if (account.ownUs != Time.NEVER) {
                details.put("own_delay_s", Time.seconds(account.ownUs));
            }
            details.put("trains_held", account.held.size());
            details.put("passed_on_s", Time.seconds(account.passedOnUs));
            output.accept(
                    new Event(nowUs, account.brake.entity(), EventType.DELAY_CAUSED, account.brake.cause(), details));
        }
    }

    private Train train(String name) {
        return trains.computeIfAbsent(name, unused -> new Train());
    }
}
