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
import org.railfabric.actors.frame.Antenna;
import org.railfabric.actors.frame.Frame;
import org.railfabric.actors.frame.Outbox;
import org.railfabric.actors.frame.TelegramFrame;
import org.railfabric.railway.Time;
import org.railfabric.railway.journal.Totals;
import org.railfabric.scenario.Roster;
import org.railfabric.scenario.Scenario;
import org.railfabric.scenario.ScenarioReader;

class EntityActorTest {
    private static final ActorTestKit KIT =
            ActorTestKit.create(ConfigFactory.parseString("pekko.stdout-loglevel = OFF"));
    private static final Scenario SCENARIO = ScenarioReader.read(Path.of("../examples/metro-line.yaml"), List.of());

    private final TestProbe<String> turns = KIT.createTestProbe();
    private final ActorRef<EntityActor.Command> actor = KIT.spawn(EntityActor.create());

    private final Turn.Barrier barrier = new Turn.Barrier() {
        @Override
        public void arrive() {
            turns.ref().tell("done");
        }

        @Override
        public void fail(String entity, Throwable cause) {
            turns.ref().tell(entity + " failed");
        }
    };

    @AfterAll
    static void stop() {
        KIT.shutdownTestKit();
    }

    private Turn begin(String name) {
        Roster.Member member = SCENARIO.roster().named(name);
        actor.tell(new EntityActor.Begin(new Cast(SCENARIO, false, null), member, null, barrier));
        return new Turn(member, barrier);
    }

    private List<Frame> step(Turn turn, long nowUs) {
        actor.tell(turn.toStep(nowUs));
        turns.expectMessage("done");
        Outbox outbox = turn.result().outbox();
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
        List<Frame> telegrams = step(begin("Blue-T1"), 0).stream()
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
        Turn turn = begin("Blue-AP3");
        int train = SCENARIO.roster().named("Blue-T1").address();
        int zone = SCENARIO.roster().named("Blue-Z1").address();
        byte[] telegram = {1, 2, 3, 4, 5};
        Outbox sent = new Outbox(train);
        Antenna strong = new Antenna(train, SCENARIO.roster().named("Blue-AP3").address(), 1, false, 0, -120, -40);
        TelegramFrame.postByAir(sent, zone, telegram, telegram.length, 0, new Antenna[] {strong});
        turn.inbox().add(new Frame().wrap(sent.bytes(), 0));

        assertThat(step(turn, 0)).singleElement().satisfies(frame -> {
            int offset = TelegramFrame.telegramOffset(frame);
            assertThat(Arrays.copyOfRange(frame.bytes(), offset, offset + TelegramFrame.telegramLength(frame)))
                    .isEqualTo(telegram);
            assertThat(frame.destination()).isEqualTo(zone);
            assertThat(frame.sender()).isEqualTo(train);
            assertThat(frame.arrivalUs()).isGreaterThanOrEqualTo(5000);
        });
        assertThat(turn.result().wakeUs()).isEqualTo(Time.NEVER);
    }

    @Test
    void aFinishedEntityGivesUpItsTotalsAndStops() {
        Turn turn = begin("Blue-T1");
        step(turn, 0);

        actor.tell(turn.toFinish(Time.CYCLE_US));

        turns.expectMessage("done");
        turns.expectTerminated(actor);
        assertThat(turn.result().totals().get(Totals.Count.SENT)).isEqualTo(2);
    }

    @Test
    void anActorWithNoStateFailsTheRunAndDoesNotStartAfresh() {
        actor.tell(new Turn(SCENARIO.roster().named("Blue-Z1"), barrier).toStep(0));

        assertThat(turns.receiveMessage()).isEqualTo("Blue-Z1 failed");
        turns.expectTerminated(actor);
    }
}
