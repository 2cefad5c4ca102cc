package org.railfabric.scenario.fault;

import java.util.List;
import java.util.stream.Stream;
import org.railfabric.chance.Dice;
import org.railfabric.railway.Labelled;
import org.railfabric.railway.Signalling;
import org.railfabric.railway.Time;
import org.railfabric.railway.monitor.TelegramAudit;
import org.railfabric.scenario.file.Section;

/** One of the seven threats of EN 50159, on a share of the frames. */
record Threat(Kind kind, double rate, long reportPeriodUs, long maxAgeUs) implements Effect.OnFrames {
    enum Kind implements Labelled {
        REPETITION,
        DELETION,
        INSERTION,
        RESEQUENCING,
        CORRUPTION,
        DELAY,
        MASQUERADE
    }

    static Threat read(Section fault, Signalling design) {
        List<String> kinds = Stream.of(Kind.values()).map(Kind::label).toList();
        Kind kind = Kind.values()[kinds.indexOf(fault.choice("kind", null, kinds))];
        return new Threat(kind, fault.share("rate", "0.01"), design.reportPeriodUs(), design.maxAgeUs());
    }

    @Override
    public boolean canCause(TelegramAudit.Flaw flaw) {
        return switch (kind) {
            case DELETION -> false;
            case INSERTION, CORRUPTION, MASQUERADE -> flaw == TelegramAudit.Flaw.NEVER_SENT;
            case REPETITION, RESEQUENCING, DELAY -> flaw != TelegramAudit.Flaw.NEVER_SENT;
        };
    }

    @Override
    public String title(String type) {
        return kind.label() + " " + type;
    }

    @Override
    public void act(Transit frame, Dice dice) {
        Dice luck = dice.about(kind.ordinal()).about(frame.draw());
        if (luck.uniform(0) >= rate) {
            return;
        }
        double scale = luck.between(1, 2, 1);
        switch (kind) {
            case REPETITION -> frame.repeat((long) (2 * (scale - 1) * (double) maxAgeUs));
            case DELETION -> frame.drop();
            case INSERTION -> frame.insert();
            // Long enough for the next telegram to overtake it.
            case RESEQUENCING -> frame.delay(Time.CYCLE_US + (long) (scale * (double) reportPeriodUs));
            case CORRUPTION -> frame.corrupt(luck.bits(2));
            case DELAY -> frame.delay((long) (scale * (double) maxAgeUs));
            case MASQUERADE -> frame.forge();
        }
    }
}
