package org.railfabric.railway.onboard;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.railfabric.chance.Dice;
import org.railfabric.railway.Alarm;
import org.railfabric.railway.Defence;
import org.railfabric.railway.Digest;
import org.railfabric.railway.Railway;
import org.railfabric.railway.Signalling;
import org.railfabric.railway.Time;
import org.railfabric.railway.TrainType;
import org.railfabric.railway.atlas.Route;
import org.railfabric.railway.journal.EventType;
import org.railfabric.railway.system.SignallingSystem;
import org.railfabric.railway.telegram.Comms;
import org.railfabric.railway.telegram.Condition;
import org.railfabric.railway.telegram.Controller;
import org.railfabric.railway.telegram.Message;
import org.railfabric.railway.telegram.Message.MovementAuthority;
import org.railfabric.railway.telegram.TrainStatus;

/** A train's onboard unit. Each cycle it locates the train, works its duty, supervises, drives and reports. */
public final class Onboard implements Controller {
    private final Cab cab;
    private final Logbook logbook;
    private final SignallingSystem system;
    private final boolean blockWorkedInPlaces;
    private final @Nullable CabSignals cabSignals;
    private final CabDisplay display;
    private final boolean alwaysBlockWorked;
    private final Odometry odometry;
    private final Protection protection;
    private final Restrictions restrictions;
    private final Driver driver;
    private final Economy economy;
    private final HumanDriver human;
    private final ZoneContact zones;
    private final Dispatch dispatch;
    private final Diversions diversions;
    private final Departure departure;
    private final Duty duty;
    private final Relocation relocation;
    private final TrainAlarms alarms;
    private final Coupling coupling;
    private final Parking parking;
    private final Supervision supervision;
    private final Modes modes;
    private boolean begun;
    private boolean underOrders;

    /** In an ordinary cycle none of these holds, and the parts behind them are not fetched from memory. */
    private boolean alarmed;

    private boolean couples;
    private boolean dormant;

    /**
     * Where a train's day begins.
     *
     * @param frontM where it waits to enter {@code route}
     * @param timetable the address of the module that gives it its trips
     */
    public record Posting(int address, Route route, double frontM, int timetable) {}

    /** The dice are those of its driver and its passengers. */
    public Onboard(
            Railway railway,
            Posting posting,
            Cab cab,
            Comms radio,
            Logbook logbook,
            Dice dice,
            List<CabSignal> signals) {
        Signalling design = railway.signalling();
        VoiceFallback comms = new VoiceFallback(radio, design.restrictedAfterUs());
        TrainType train = cab.consist();
        this.cab = cab;
        this.logbook = logbook;
        this.system = railway.system();
        this.blockWorkedInPlaces = system.movingBlock() == SignallingSystem.Extent.IN_PLACES;
        this.alwaysBlockWorked = railway.isAlwaysBlockWorked(posting.address());
        this.odometry = new Odometry(design, train.lengthM(), posting.route(), posting.frontM());
        this.protection = new Protection(train, design, odometry);
        this.restrictions = new Restrictions(odometry, protection);
        this.driver = new Driver(design, odometry, protection);
        this.economy = new Economy(design, cab, odometry, protection);
        this.human = new HumanDriver(dice.about("driver"));
        this.zones = new ZoneContact(railway, odometry, comms);
        this.dispatch = new Dispatch(railway.timetable().patterns(), comms, posting.timetable());
        Bus bus = new Bus(railway, cab, comms, logbook, odometry, zones, dispatch);
        Itinerary itinerary = new Itinerary(dispatch);
        this.diversions = new Diversions(bus, itinerary);
        this.departure = new Departure(bus, dice.about("departures"));
        this.duty = new Duty(bus, economy, itinerary, diversions, departure);
        this.relocation = new Relocation(design.restrictedAfterUs(), odometry, cab, logbook);
        this.alarms = new TrainAlarms(bus);
        this.coupling = new Coupling(bus, duty);
        this.parking = new Parking(bus);
        this.cabSignals = signals.isEmpty() ? null : new CabSignals(signals, bus, protection, restrictions);
        Guidance guidance = cabSignals == null ? null : cabSignals.guidance();
        this.supervision = new Supervision(bus, protection, guidance);
        this.modes = new Modes(bus, protection);
        this.display = new CabDisplay(bus, protection, supervision, modes, guidance);
        if (!railway.has(Defence.POSITION_UNCERTAINTY)) {
            odometry.ignoreUncertainty();
        }
    }

    @Override
    public void receive(int peer, Message message, long nowUs) {
        if (message instanceof MovementAuthority authority) {
            zones.receive(peer, authority, nowUs);
        } else if (message instanceof Message.LoggedOff) {
            duty.loggedOff();
        } else if (message instanceof Message.Reset) {
            alarms.reset();
        } else if (message instanceof Message.ReleaseExits) {
            alarms.releaseExits();
        } else if (message instanceof Message.Couple order) {
            coupling.receive(order, nowUs);
            couples = true;
        } else if (message instanceof Message.Euroradio && cabSignals != null) {
            cabSignals.receive(peer, message, nowUs);
        } else {
            dispatch.receive(message);
        }
    }

    @Override
    public long step(long nowUs) {
        odometry.update(cab);
        if (odometry.missedBalises() > 0) {
            logbook.note(EventType.BALISE_MISSED, "not_read", "count", odometry.missedBalises());
        }
        if (!isPowered(nowUs)) {
            return nowUs + Time.CYCLE_US;
        }
        relocation.step(nowUs);
        followOrders();
        heedAlarms(nowUs);
        boolean unusual = alarmed || underOrders || couples;
        if (unusual) {
            detectLength(nowUs);
        }
        workDuty(nowUs);
        if (unusual) {
            coupling.step(
                    Alarm.VEHICLE_FAULT_A.isIn(alarms.raised()),
                    diversions.orders().couples(),
                    nowUs);
            couples = coupling.isAlert();
        }
        if (cabSignals != null) {
            driver.slow(cabSignals.step(duty, dormant, isCutOut(), isCoupling(), nowUs));
        }
        if (duty.hasLeftLine()) {
            return duty.isOver() ? Time.NEVER : nowUs + Time.CYCLE_US;
        }
        if (duty.isEntering()) {
            modes.enter(modeNow());
        } else {
            zones.watchSilence(cab.speedMs(), nowUs);
            modes.enter(modeNow());
            supervision.step(alarmed ? alarms.brakeCause() : null, isCutOut(), duty.doorsReleased(), nowUs);
            drive(nowUs);
        }
        report(nowUs);
        return nowUs + Time.CYCLE_US;
    }

    private boolean isPowered(long nowUs) {
        long parkedUntilUs = duty.parkedUntilUs();
        if (begun && !dormant && parkedUntilUs == 0) {
            return true;
        }
        if (!begun) {
            begun = true;
            parking.comeFromDepot(nowUs);
        }
        if (parking.step(parkedUntilUs, nowUs) && !duty.isEntering()) {
            supervision.park(nowUs);
        }
        dormant = !parking.isAwake();
        if (!parking.hasPower()) {
            modes.enter(Mode.NO_POWER);
        }
        return parking.hasPower();
    }

    private void heedAlarms(long nowUs) {
        alarmed = (alarmed || cab.alarms() != 0) && alarms.step(duty, nowUs);
        if (alarmed) {
            diversions.heed(alarms.raised());
            departure.holdForAlarm(alarms.holdsAtStation());
        }
    }

    private boolean isCoupling() {
        return couples && coupling.isApproaching();
    }

    private void detectLength(long nowUs) {
        TrainType consist = cab.consist();
        double gainedM = consist.lengthM() - protection.train().lengthM();
        if (gainedM != 0 && !duty.hasLeftLine()) {
            odometry.lengthen(gainedM);
            protection.reform(consist);
            logbook.note(EventType.TRAIN_REFORMED, gainedM > 0 ? "coupled" : "split", "length_m", consist.lengthM());
            coupling.reformed(nowUs);
        }
    }

    private void workDuty(long nowUs) {
        boolean wasAway = duty.hasLeftLine();
        duty.watchDeparture(nowUs);
        if (wasAway || (!dormant && !supervision.isParked() && !isCoupling())) {
            duty.step(nowUs);
        }
        // A unit that has been let go is on the line before any zone knows it.
        if (wasAway && !duty.hasLeftLine() && !duty.isEntering()) {
            supervision.park(nowUs);
        }
        dispatch.step();
    }

    private Mode modeNow() {
        if (dormant) {
            return Mode.SLEEP;
        } else if (isCutOut()) {
            return Mode.CUT_OUT;
        } else if (isCoupling()) {
            return Mode.COUPLING;
        }
        boolean blockWorked = alwaysBlockWorked || (blockWorkedInPlaces && !system.hasMovingBlock(zones.zoneAtFront()));
        return modes.inService(zones.isRestricted(), dispatch.sweeps(), blockWorked, duty);
    }

    /** Without an authority the train stands, and may have taken another route. A hold outlasts that. */
    private void followOrders() {
        MovementAuthority authority = zones.authority();
        if (!underOrders && (authority == null || authority.orders().isEmpty())) {
            return;
        }
        if (cabSignals == null) {
            driver.slow(restrictions.follow(
                    authority == null ? List.of() : authority.orders().restrictions(), cab.speedMs()));
        }
        if (authority != null) {
            underOrders = !authority.orders().isEmpty();
            departure.hold(authority.orders().hold());
            diversions.follow(authority.orders().calling());
        }
    }

    private void drive(long nowUs) {
        MovementAuthority authority = zones.authority();
        boolean comesUp = isCoupling();
        if (authority == null || !supervision.mayMove() || !(comesUp ? coupling.mayMove() : duty.isStarted())) {
            if (authority != null && duty.hasYetToMoveOff() && supervision.mayMove()) {
                noteIfHeld(authority);
            }
            cab.drive(driver.holdMs2());
            return;
        }
        noteIfHeld(authority);
        driver.keepUnder(comesUp ? coupling.ceilingMs() : Double.POSITIVE_INFINITY);
        if (modes.isDrivenByHand()) {
            human.steer(
                    driver, cab.speedMs(), protection.limitUnderTrainMs(protection.limitsMs(), odometry.safeFrontM()));
        } else {
            driver.steer(economy.cruiseMs(nowUs), 1);
        }
        double endM =
                cabSignals == null ? authority.endM() : cabSignals.guidance().endM();
        cab.drive(driver.effortMs2(
                cab.speedMs(), comesUp ? coupling.targetM() : duty.targetM(), endM, supervision.dangerM()));
    }

    private void noteIfHeld(MovementAuthority authority) {
        if (authority.obstacleTrain() != Message.NO_TRAIN && authority.endM() < duty.targetM()) {
            logbook.heldBy(authority.obstacleTrain());
        }
    }

    private void report(long nowUs) {
        if (zones.isReportDue(nowUs)) {
            zones.keepSessions();
            if (dispatch.hasTrip() && !(dormant && duty.isEntering())) {
                zones.report(cab, status(), duty.working(nowUs), condition(), nowUs);
            }
        }
    }

    private TrainStatus status() {
        if (duty.isEntering()) {
            return TrainStatus.ENTERING;
        }
        return relocation.isFresh() ? TrainStatus.RELOCATED : TrainStatus.SUPERVISED;
    }

    private Condition condition() {
        return alwaysBlockWorked || alarmed || couples
                ? new Condition(
                        isOffRadio(), coupling.awaitsAnother(), coupling.partner(), alarms.raised(), alarms.causes())
                : Condition.ORDINARY;
    }

    /** Whether it has no use of CBTC, and goes by the signals. */
    public boolean isOffRadio() {
        return alwaysBlockWorked || isCutOut();
    }

    private boolean isCutOut() {
        return alarmed && alarms.isCutOut();
    }

    public @Nullable MovementAuthority authority() {
        return zones.authority();
    }

    /**
     * The end of the track that the train counts as its own. After an authority is shortened, that is the old end
     * until the train stands.
     */
    public double protectedM() {
        MovementAuthority authority = zones.authority();
        if (authority == null) {
            return Double.NaN;
        }
        double neededM = Math.max(supervision.zonesDangerM(), odometry.safeFrontM());
        return cab.speedMs() == 0 ? Math.min(neededM, authority.protectedM()) : authority.protectedM();
    }

    /** When the last authority came. */
    public long heardUs() {
        return zones.heardUs();
    }

    public Indication indication(long nowUs) {
        return display.read(nowUs);
    }

    public Route route() {
        return odometry.route();
    }

    @Override
    public void addStateTo(Digest digest) {
        digest.addReal(odometry.estimateM()).addReal(odometry.intervalM()).add(zones.heardUs());
        digest.addFlag(supervision.isEmergencyBraked());
        duty.addStateTo(digest);
    }
}
