package org.railfabric.actors;

import static java.util.Objects.requireNonNull;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.railfabric.actors.frame.Frame;
import org.railfabric.actors.frame.Loss;
import org.railfabric.actors.frame.TelegramFrame;
import org.railfabric.chance.Dice;
import org.railfabric.protocol.Sabotage;
import org.railfabric.radio.Fate;
import org.railfabric.railway.Time;
import org.railfabric.railway.journal.Telemetry;
import org.railfabric.scenario.fault.Fault;
import org.railfabric.scenario.fault.Transit;

/** Carries frames through one access point, and lets faults do to their bytes what they will. */
final class Relay implements Transit {
    private static final byte[] WRONG_KEY = "no key of this railway".getBytes(StandardCharsets.US_ASCII);

    private final Desk desk;

    /** The last frames that passed, each for another receiver. They are kept only once an insertion has asked for one. */
    private final List<byte[]> overheard = new ArrayList<>();

    private boolean listens;
    private long frames;

    /** By the radio model's reason; those that a fault took are under {@link Fate#DELIVERED}. */
    private final long[] lostByFate = new long[Fate.values().length];

    private transient @Nullable Frame frame;
    private int train;
    private long draw;
    private int culprit;
    private int fault;
    private boolean dropped;
    private long delayUs;
    private long repeatUs;
    private int corruptBit;
    private boolean inserts;
    private boolean forges;

    Relay(Desk desk) {
        this.desk = desk;
    }

    void begin(Frame arriving, int trainAddress) {
        frame = arriving;
        train = trainAddress;
        draw = Dice.mix(((long) desk.scenario.roster().nameHash(arriving.sender()) << Integer.SIZE)
                + 2 * arriving.counter()
                + arriving.path());
        culprit = Loss.NO_FAULT;
        dropped = false;
        delayUs = 0;
        repeatUs = Time.NEVER;
        corruptBit = -1;
        inserts = false;
        forges = false;
    }

    /** What is done to the frame from now on is this fault's doing. */
    Transit hitBy(Fault acting) {
        fault = acting.index();
        return this;
    }

    /** Passes the frame on, unless a fault or the air has taken it. The train is told of whatever may silence it. */
    void end(Fate fate, long arrivalUs) {
        boolean lost = dropped || fate != Fate.DELIVERED;
        frames++;
        if (lost) {
            lostByFate[(dropped ? Fate.DELIVERED : fate).ordinal()]++;
        } else {
            deliver(arrivalUs + delayUs);
        }
        if (lost || culprit != Loss.NO_FAULT) {
            new Loss(desk.address, dropped || !lost ? culprit : Loss.NO_FAULT, fate, lost)
                    .post(desk.outbox(), frame())
                    .routeTo(train, desk.nowUs);
        }
        desk.digest.add(draw).add(culprit).add(fate.ordinal());
    }

    Telemetry.Reception reception() {
        Map<String, Long> lost = new TreeMap<>();
        for (Fate fate : Fate.values()) {
            if (lostByFate[fate.ordinal()] > 0) {
                lost.put(
                        fate == Fate.DELIVERED ? "fault" : fate.name().toLowerCase(Locale.ROOT),
                        lostByFate[fate.ordinal()]);
            }
        }
        return new Telemetry.Reception(desk.nowUs, desk.address, frames, lost);
    }

    private void deliver(long arrivalUs) {
        Frame copy = TelegramFrame.relay(desk.outbox(), frame(), arrivalUs);
        if (corruptBit >= 0) {
            TelegramFrame.flipBit(copy, corruptBit);
        }
        if (repeatUs != Time.NEVER) {
            TelegramFrame.relay(desk.outbox(), frame(), arrivalUs + repeatUs);
        }
        if (forges) {
            Frame fake = TelegramFrame.relay(desk.outbox(), frame(), arrivalUs + 1);
            int offset = TelegramFrame.telegramOffset(fake);
            byte[] forged = Sabotage.forgeNext(fake.bytes(), offset, TelegramFrame.telegramLength(fake), WRONG_KEY);
            System.arraycopy(forged, 0, fake.bytes(), offset, forged.length);
        }
        if (listens) {
            overhear(arrivalUs);
        }
    }

    private void overhear(long arrivalUs) {
        int receiver = TelegramFrame.receiver(frame());
        overheard.removeIf(bytes -> TelegramFrame.receiver(new Frame().wrap(bytes, 0)) == receiver);
        if (inserts && !overheard.isEmpty()) {
            TelegramFrame.relay(desk.outbox(), new Frame().wrap(overheard.get(overheard.size() - 1), 0), arrivalUs)
                    .routeTo(receiver, arrivalUs);
        }
        overheard.add(Arrays.copyOfRange(frame().bytes(), frame().offset(), frame().offset() + frame().length()));
        if (overheard.size() > 2) {
            overheard.remove(0);
        }
    }

    private Frame frame() {
        return requireNonNull(frame);
    }

    private void touch(boolean spoils) {
        desk.totals.feel(fault);
        culprit = spoils && culprit == Loss.NO_FAULT ? fault : culprit;
    }

    @Override
    public long nowUs() {
        return desk.nowUs;
    }

    @Override
    public boolean isUplink() {
        return frame().sender() == train;
    }

    @Override
    public int radio() {
        return frame().path();
    }

    @Override
    public long link() {
        return 4L * desk.scenario.roster().nameHash(train) + 2L * radio() + (isUplink() ? 1 : 0);
    }

    @Override
    public long draw() {
        return draw;
    }

    @Override
    public void drop() {
        culprit = dropped ? culprit : Loss.NO_FAULT;
        dropped = true;
        touch(true);
    }

    @Override
    public void delay(long byUs) {
        delayUs += byUs;
        touch(delayUs >= Time.CYCLE_US);
    }

    @Override
    public void repeat(long afterUs) {
        repeatUs = afterUs;
        touch(false);
    }

    @Override
    public void corrupt(long choice) {
        corruptBit = (int) (choice >>> (Integer.SIZE + 1));
        touch(true);
    }

    @Override
    public void insert() {
        listens = true;
        inserts = true;
        touch(false);
    }

    @Override
    public void forge() {
        forges = true;
        touch(false);
    }
}
