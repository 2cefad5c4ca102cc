package org.railfabric.railway.etcs.cab;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.railfabric.railway.Lapse;
import org.railfabric.railway.Railway;
import org.railfabric.railway.Time;
import org.railfabric.railway.etcs.Level;
import org.railfabric.railway.etcs.Scheme;
import org.railfabric.railway.etcs.Way;
import org.railfabric.railway.etcs.language.BaliseTelegram;
import org.railfabric.railway.etcs.language.Packet;
import org.railfabric.railway.etcs.language.RadioMessage;
import org.railfabric.railway.journal.EventType;
import org.railfabric.railway.onboard.BrakeCause;
import org.railfabric.railway.onboard.Cab;
import org.railfabric.railway.onboard.CabSignal;
import org.railfabric.railway.onboard.Guidance;
import org.railfabric.railway.onboard.Logbook;
import org.railfabric.railway.telegram.Comms;
import org.railfabric.railway.telegram.Message;

/** The onboard computer. Each cycle it takes what balises, loops and the radio have sent, and supervises the train by that. */
public final class VitalComputer implements CabSignal, Locator.Listener {
    private final int address;
    private final Railway railway;
    private final Scheme scheme;
    private final Senses senses;
    private final Logbook logbook;
    private final Locator locator;
    private final Transitions levels;
    private final Euroradio radio;
    private final ModeKeeper modes;
    private final TrainDriver driver;
    private final Ceilings ceilings;
    private final List<byte[]> inbox = new ArrayList<>();

    /** Null between two missions. */
    private @Nullable Way way;

    private transient @Nullable Situation now;
    private double lengthM;
    private int serial;
    private int loopGroup = RadioMessage.NO_GROUP;
    private double staffFromM;
    private boolean brakesToAStand;
    private String brakingFor = "";

    public VitalComputer(int address, Railway railway, Scheme scheme, Senses senses, Comms comms, Logbook logbook) {
        this.address = address;
        this.railway = railway;
        this.scheme = scheme;
        this.senses = senses;
        this.logbook = logbook;
        this.locator = new Locator(scheme.design(), railway.signalling(), senses, logbook);
        this.levels = new Transitions(scheme.areas(), senses, logbook);
        this.radio = new Euroradio(scheme.areas(), comms, logbook);
        this.modes = new ModeKeeper(senses, logbook);
        this.driver = new TrainDriver(railway, scheme.design(), senses);
        this.ceilings = new Ceilings(scheme.design().national());
    }

    @Override
    public boolean isPartOfProtection() {
        return true;
    }

    @Override
    public void receive(int peer, Message message, long nowUs) {
        if (message instanceof Message.Euroradio sent) {
            inbox.add(sent.bytes());
        }
    }

    @Override
    public void rest() {
        way = null;
        inbox.clear();
        radio.hangUp();
    }

    @Override
    public void guide(Situation situation, Guidance guidance) {
        now = situation;
        Cab cab = situation.cab();
        Way along = scheme.on(situation.odometry().route().id());
        if (way == null
                || way.route().id() != along.route().id()
                || cab.consist().lengthM() != lengthM) {
            startMission(along, situation);
        } else {
            locator.step(along, cab, this);
        }
        readLoop(along);
        readRadio(along, situation.nowUs());
        changeLevel();
        changeMode(situation);
        supervise(along, situation, guidance);
        report(along, situation);
    }

    private void startMission(Way along, Situation situation) {
        way = along;
        lengthM = situation.cab().consist().lengthM();
        serial = 0;
        staffFromM = Double.POSITIVE_INFINITY;
        loopGroup = RadioMessage.NO_GROUP;
        locator.start(along, situation.odometry());
        levels.startIn(
                scheme.areas().levelAt(along.route(), situation.odometry().estimateM()));
        modes.fallBackTo(EtcsMode.STAND_BY);
        driver.startAfresh();
        ceilings.forgetRestrictions();
        radio.reportNow();
        inbox.clear();
    }

    private void readLoop(Way along) {
        byte[] bytes = senses.loop();
        Way.Post post = along.post(loopGroup);
        if (bytes != null && post != null) {
            BaliseTelegram telegram = BaliseTelegram.of(bytes);
            if (telegram.loop() && telegram.group() == loopGroup) {
                takeAuthority(telegram.packets(), post.atM());
            }
        }
    }

    private void readRadio(Way along, long nowUs) {
        for (byte[] bytes : inbox) {
            if (RadioMessage.of(bytes) instanceof RadioMessage.FromCentre message) {
                radio.heard(message.acknowledge(), nowUs);
                Way.Post post = along.post(message.group());
                if (post != null) {
                    takeOrders(message.packets(), post.atM());
                    takeAuthority(message.packets(), post.atM());
                }
            }
        }
        inbox.clear();
    }

    @Override
    public void read(Way.Post post, List<Packet> packets) {
        takeOrders(packets, post.atM());
        if (find(packets, Packet.Loop.class) != null) {
            loopGroup = post.group().id();
        }
        BrakeCause cause = tripFor(post, packets);
        if (cause != null) {
            trip(cause);
        }
        takeAuthority(packets, post.atM());
        changeLevel();
    }

    private @Nullable BrakeCause tripFor(Way.Post post, List<Packet> packets) {
        Way along = requireNonNull(way);
        if (modes.current() == EtcsMode.SHUNTING) {
            return packets.contains(Packet.Flag.STOP_IF_SHUNTING) ? BrakeCause.STOP_IF_SHUNTING : null;
        }
        Way.Mast mast = along.mastAfter(post.atM());
        if (mast == null
                || mast.signal().group() != post.group().id()
                || driver.overrides(along, mast, requireNonNull(now))) {
            return null;
        }
        if (modes.current() == EtcsMode.STAFF_RESPONSIBLE && packets.contains(Packet.Flag.STOP_IF_STAFF_RESPONSIBLE)) {
            return BrakeCause.STOP_IF_STAFF_RESPONSIBLE;
        }
        if (!levels.heeds(Level.LEVEL_1)) {
            return null;
        }
        return packets.contains(Packet.Flag.DEFAULT_INFORMATION)
                ? BrakeCause.DEFAULT_TELEGRAM
                : packets.contains(Packet.Authority.STOP) ? BrakeCause.STOP_PASSED : null;
    }

    @Override
    public void notFound(Packet.Reaction reaction) {
        if (reaction == Packet.Reaction.TRIP && levels.level().isEtcs()) {
            trip(BrakeCause.LINKING);
        }
        brakesToAStand |= reaction == Packet.Reaction.SERVICE_BRAKE;
        radio.reportNow();
    }

    private void trip(BrakeCause cause) {
        modes.trip(cause);
        locator.distrust();
        driver.warn();
    }

    private void takeOrders(List<Packet> packets, double fromM) {
        boolean shunts = modes.current() == EtcsMode.SHUNTING;
        for (Packet packet : packets) {
            if (packet instanceof Packet.LevelTransition order) {
                levels.take(order, fromM, requireNonNull(now).nowUs());
            } else if (packet instanceof Packet.Session order && !shunts) {
                radio.obey(order);
            } else if (packet instanceof Packet.Text text) {
                logbook.note(EventType.TEXT_MESSAGE, "plain", "text", text.words());
            } else if (packet instanceof Packet.NationalValues || !shunts) {
                ceilings.take(packet, fromM);
            }
        }
    }

    /** Full supervision needs an authority, its speeds and its gradient. Infill only changes an authority that the train has. */
    private void takeAuthority(List<Packet> packets, double fromM) {
        Packet.Authority given = find(packets, Packet.Authority.class);
        Packet.Speeds speeds = find(packets, Packet.Speeds.class);
        Packet.OnSight sight = find(packets, Packet.OnSight.class);
        Situation situation = requireNonNull(now);
        EtcsMode mode = modes.current();
        if (given == null || speeds == null || find(packets, Packet.Gradient.class) == null) {
            return;
        }
        boolean byRadio = given.number() == Packet.Authority.LEVEL_2;
        if (!levels.heeds(byRadio ? Level.LEVEL_2 : Level.LEVEL_1)
                || mode.isTripped()
                || mode == EtcsMode.SHUNTING
                || situation.coupling()
                || (byRadio && given.serial() < serial)
                || (find(packets, Packet.Infill.class) != null && !mode.hasAuthority())
                || (byRadio && modes.isStarting() && (sight == null || senses.has(Lapse.UNRESPONSIVE)))) {
            return;
        }
        Permit permit = Permit.of(
                given, speeds, fromM, requireNonNull(way), situation.cab().consist(), railway.signalling());
        if (!mode.hasAuthority()
                && (driver.refuses(permit)
                        || permit.stopM() < situation.odometry().estimateM())) {
            return;
        }
        serial = byRadio ? given.serial() : serial;
        modes.grant(
                permit,
                sight == null ? Double.NaN : fromM + sight.untilM(),
                levels.level().isEtcs());
        Packet.Linking linking = find(packets, Packet.Linking.class);
        if (linking != null) {
            locator.links.announce(linking, fromM);
        }
    }

    private static <P extends Packet> @Nullable P find(List<Packet> packets, Class<P> type) {
        return packets.stream()
                .filter(type::isInstance)
                .map(type::cast)
                .findFirst()
                .orElse(null);
    }

    private void changeLevel() {
        if (levels.step(
                requireNonNull(way).route(),
                locator.reckoning.estimateM(),
                requireNonNull(now).nowUs())) {
            modes.changeTo(levels.level());
            if (!modes.current().hasAuthority()) {
                locator.links.forget();
            }
        }
    }

    private void changeMode(Situation situation) {
        Level level = levels.level();
        EtcsMode mode = modes.current();
        double speedMs = situation.cab().speedMs();
        Permit permit = modes.permit();
        if (permit != null && speedMs > 0 && locator.hasPassed(permit.endM())) {
            trip(BrakeCause.STOP_PASSED);
        } else if (level.isEtcs() && speedMs == 0 && !mode.isTripped() && driver.commits(Lapse.SHUNTS)) {
            fallBackTo(EtcsMode.SHUNTING);
            radio.hangUp();
        } else if ((mode == EtcsMode.SHUNTING && speedMs == 0)
                || (mode == EtcsMode.STAND_BY
                        && !(level == Level.LEVEL_2 && scheme.design().trusted()))
                || (situation.coupling() && (mode == EtcsMode.STAND_BY || mode.hasAuthority()))) {
            fallBackTo(EtcsMode.without(level));
        }
        modes.step(level, locator.reckoning.estimateM(), speedMs, situation.nowUs());
    }

    private void fallBackTo(EtcsMode mode) {
        modes.fallBackTo(mode);
        locator.links.forget();
    }

    private void supervise(Way along, Situation situation, Guidance guidance) {
        EtcsMode mode = modes.current();
        Permit permit = modes.permit();
        double frontM = situation.odometry().safeFrontM();
        double stopM = driver.drive(along, permit, locator.reckoning.mostM() - frontM, levels, situation, guidance);
        staffFromM = mode == EtcsMode.STAFF_RESPONSIBLE ? Math.min(staffFromM, frontM) : Double.POSITIVE_INFINITY;
        stopM = Math.min(stopM, staffFromM + ceilings.national().staffDistanceM());
        boolean silent = permit != null
                && levels.level() == Level.LEVEL_2
                && radio.silenceUs(situation.nowUs()) > ceilings.national().contactS() * Time.SECOND_US;
        brakesToAStand &= situation.cab().speedMs() != 0;
        brake(silent, situation.nowUs(), guidance);
        stopM = mode == EtcsMode.STAND_BY || mode.isTripped() ? frontM : stopM;
        guidance.stopAt(stopM);
        if (mode == EtcsMode.TRIP) {
            guidance.trip(modes.trippedFor());
        } else if (mode != EtcsMode.POST_TRIP
                && driver.isOrderedOn(along, silent ? frontM : stopM, silent, situation)) {
            logbook.note(EventType.OVERRIDE, silent ? "radio_failure" : "order");
            staffFromM = frontM;
            fallBackTo(mode == EtcsMode.SHUNTING ? mode : EtcsMode.without(levels.level()));
        }
        ceilings.impose(mode, permit, levels, situation.odometry(), guidance);
        if (mode != EtcsMode.NATIONAL_SYSTEM) {
            guidance.show(mode.label(), permit == null ? guidance.endM() : permit.endM());
        }
    }

    private void brake(boolean outOfContact, long nowUs, Guidance guidance) {
        String cause = outOfContact
                ? "contact_lost"
                : levels.isOverdue(nowUs) ? "unacknowledged" : brakesToAStand ? "linking" : "";
        if (!cause.isEmpty()) {
            guidance.applyServiceBrake();
            if (!cause.equals(brakingFor)) {
                logbook.note(EventType.SERVICE_BRAKE, cause);
            }
        }
        brakingFor = cause;
    }

    private void report(Way along, Situation situation) {
        boolean inLevel2 = levels.level() == Level.LEVEL_2 && modes.current() != EtcsMode.SHUNTING;
        if (radio.isDue(along.route(), locator.reckoning.estimateM(), inLevel2, situation.nowUs())) {
            RadioMessage.Report report =
                    locator.report(address, along, situation.cab(), modes.isStarting(), situation.nowUs());
            if (report != null) {
                radio.send(report);
            }
        }
    }
}
