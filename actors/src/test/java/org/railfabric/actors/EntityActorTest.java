package org.railfabric.actors;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import com.typesafe.config.ConfigFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.pekko.actor.testkit.typed.javadsl.ActorTestKit;
import org.apache.pekko.actor.testkit.typed.javadsl.TestProbe;
import org.apache.pekko.actor.typed.ActorRef;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.railfabric.actors.frame.Antennas;
import org.railfabric.actors.frame.Frame;
import org.railfabric.actors.frame.Mailroom;
import org.railfabric.actors.frame.Outbox;
import org.railfabric.actors.frame.TelegramFrame;
import org.railfabric.railway.Time;
import org.railfabric.railway.journal.Totals;
import org.railfabric.scenario.Roster;
import org.railfabric.scenario.Scenario;
import org.railfabric.scenario.reader.ScenarioReader;

class EntityActorTest {
    private static final ActorTestKit KIT =
            ActorTestKit.create(ConfigFactory.parseString("pekko.stdout-loglevel = OFF"));
    private static final Scenario SCENARIO = ScenarioReader.read(Path.of("../examples/metro-line.yaml"), List.of());

    private final TestProbe<String> turns = KIT.createTestProbe();
    private final ActorRef<EntityActor.Command> actor = KIT.spawn(EntityActor.create());
    private final Turn turn = new Turn(new Cast(SCENARIO, false, new Probes(SCENARIO, Watch.NOTHING), null));
    private final Mailroom mailroom = new Mailroom(new int[SCENARIO.roster().size()], 0, 1);

    @AfterAll
    static void stop() {
        KIT.shutdownTestKit();
    }

    private void give(Turn given) {
        actor.tell(given);
        turns.awaitAssert(() -> assertThat(given.isOver()).isTrue());
    }

    private void begin(String name) {
        give(turn.toBegin(SCENARIO.roster().named(name), null));
    }

    private List<Frame> step(long nowUs) {
        mailroom.sortOut(0, 1, nowUs);
        turn.inbox().fill(mailroom, 0);
        give(turn.toStep(nowUs));
        Outbox outbox = turn.outbox();
        List<Frame> frames = new ArrayList<>();
        for (int at = 0;
                at < outbox.length();
                at += frames.get(frames.size() - 1).length()) {
            frames.add(new Frame().wrap(outbox.bytes(), at));
        }
        return frames;
    }

    @Test
    void aTrainSendsEachTelegramOverBothRadiosToAnAccessPoint() {
        begin("Blue-T1");

        List<Frame> telegrams = step(0).stream()
                .filter(frame -> frame.kind() == Frame.Kind.TELEGRAM)
                .toList();

        assertThat(telegrams)
                .allMatch(frame -> SCENARIO.roster().get(frame.destination()).kind() == Roster.Kind.ACCESS_POINT)
                .extracting(
                        frame -> SCENARIO.roster()
                                .get(TelegramFrame.receiver(frame))
                                .name(),
                        Frame::path)
                .containsExactlyInAnyOrder(
                        tuple("Blue-Z1", 0),
                        tuple("Blue-Z1", 1),
                        tuple("Blue-ATS-timetable", 0),
                        tuple("Blue-ATS-timetable", 1));
    }

    @Test
    void anAccessPointRelaysTheBytesUntouchedAndThenSleeps() {
        begin("Blue-AP3");
        int train = SCENARIO.roster().named("Blue-T1").address();
        int zone = SCENARIO.roster().named("Blue-Z1").address();
        byte[] telegram = {1, 2, 3, 4, 5};
        Outbox sent = new Outbox().openFor(train, 0);
        Antennas strong = new Antennas(1);
        strong.associate(0, train, SCENARIO.roster().named("Blue-AP3").address(), false, -40);
        strong.place(0, 1, 0, -120);
        TelegramFrame.postByAir(sent, zone, telegram, telegram.length, 0, strong);
        mailroom.add(sent.bytes(), 0, sent.length());

        assertThat(step(0)).singleElement().satisfies(frame -> {
            int offset = TelegramFrame.telegramOffset(frame);
            assertThat(Arrays.copyOfRange(frame.bytes(), offset, offset + TelegramFrame.telegramLength(frame)))
                    .isEqualTo(telegram);
            assertThat(frame.destination()).isEqualTo(zone);
            assertThat(frame.sender()).isEqualTo(train);
            assertThat(frame.arrivalUs()).isGreaterThanOrEqualTo(5000);
        });
        assertThat(turn.wakeUs()).isEqualTo(Time.NEVER);
    }

    @Test
    void aFinishedEntityGivesUpItsTotalsAndStops() {
        begin("Blue-T1");
        step(0);

        give(turn.toFinish(Time.CYCLE_US));
        turns.expectTerminated(actor);
        assertThat(turn.totals().get(Totals.Count.SENT)).isEqualTo(2);
    }

    @Test
    void anActorWithNoStateFailsTheRunAndDoesNotStartAfresh() {
        give(turn.toStep(0));

        assertThat(turn.failure()).hasMessage("its actor has no state");
        turns.expectTerminated(actor);
    }

    @Test
    void anActorStopsWithTheCycleThatLocatedIt() {
        TestProbe<EntityActor.Located> cycle = KIT.createTestProbe();
        actor.tell(new EntityActor.Locate(7, cycle.ref(), cycle.ref()));
        cycle.expectMessage(new EntityActor.Located(7, actor));

        cycle.stop();

        turns.expectTerminated(actor);
    }
}
