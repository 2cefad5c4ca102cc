package org.railfabric.protocol;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CommandsTest {
    private final Bench bench = new Bench().open();
    private final Party train = bench.train;
    private final Party zone = bench.zone;

    @Test
    void lostCommandIsResentAndHoldsBackThoseAfterIt() {
        bench.command(zone, 1);
        zone.intercept();
        bench.command(zone, 2);
        bench.run(600);
        assertThat(train.commands).isEmpty();
        bench.step();
        assertThat(train.commands).containsExactly(1, 2);
    }

    @Test
    void lostStateIsNotResent() {
        bench.state(zone, 1);
        zone.intercept();
        bench.run(5000);
        assertThat(train.states).isEmpty();
    }

    @Test
    void lostAcknowledgementDoesNotRepeatTheCommand() {
        bench.lose(sent -> sent.from() == train);
        bench.command(zone, 1);
        bench.run(2000);
        assertThat(bench.sentOfType(Wire.COMMAND)).hasSize(4);
        assertThat(train.commands).containsExactly(1);
    }

    @Test
    void commandOnAnIdleLinkIsAcknowledgedBeforeItIsDueAgain() {
        bench.command(zone, 1);
        bench.run(5000);
        assertThat(bench.sentOfType(Wire.COMMAND)).hasSize(1);
    }

    @Test
    void fullBufferFailsTheSessionOpenlyAndNothingCarriesOver() {
        bench.lose(sent -> sent.type() == Wire.COMMAND);
        assertThat(IntStream.range(0, 17).filter(value -> bench.command(zone, value)))
                .hasSize(16);
        assertThat(zone.events).containsExactly("opened", "COMMAND_OVERFLOW 16");
        bench.step();
        bench.heal();
        bench.run(2000);
        bench.command(zone, 99);
        bench.step();
        assertThat(train.events).containsExactly("opened", "CLOSED_BY_PEER 0", "opened");
        assertThat(train.commands).containsExactly(99);
    }

    @Test
    void channelThatDeletesOnlyCommandsFailsTheSessionOpenly() {
        bench.lose(sent -> sent.type() == Wire.COMMAND);
        bench.command(zone, 1);
        bench.exchangeStates(20_200 / Bench.STEP_MS);
        assertThat(zone.events).containsExactly("opened", "COMMAND_TIMEOUT 1");
    }

    @Test
    void commandNumbersWrapAtSixteenBits() {
        Commands sender = new Commands();
        Commands receiver = new Commands();
        Telegram telegram = Wire.blank();
        int delivered = 0;
        for (int i = 0; i < 70_000; i++) {
            sender.add(new byte[0], 0).writeBody(telegram, 0);
            delivered += receiver.take(telegram) ? 1 : 0;
            delivered += receiver.take(telegram) ? 1 : 0;
            receiver.writeAcknowledgement(telegram);
            sender.readAcknowledgement(telegram);
        }
        assertThat(delivered).isEqualTo(70_000);
        assertThat(sender.pendingCount()).isZero();
    }

    @Test
    void acknowledgementOfWhatWasNeverSentIsIgnored() {
        Commands sender = new Commands();
        sender.add(new byte[0], 0);
        Telegram telegram = Wire.blank();
        telegram.putShort(Telegram.ACKNOWLEDGED, 2);
        sender.readAcknowledgement(telegram);
        assertThat(sender.pendingCount()).isEqualTo(1);
    }
}
