package org.railfabric.chaos.schedule;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.railfabric.chaos.Variant;
import org.railfabric.railway.Defence;
import org.railfabric.railway.Time;
import org.railfabric.railway.journal.EventType;
import org.railfabric.railway.journal.Observation.Event;
import org.railfabric.scenario.Scenario;
import org.railfabric.scenario.fault.Faults;
import org.railfabric.scenario.reader.ScenarioReader;

class SchedulesTest {
    private static final long HANDOVER_US = 171_400_000;
    private static final List<Event> DELICATE = List.of(new Event(
            HANDOVER_US, "Blue-T1", EventType.ZONE_HANDOVER, "border", Map.of("from", "Blue-Z1", "to", "Blue-Z2")));

    private static Scenario example(String name, String... settings) {
        return ScenarioReader.read(
                Path.of("../examples/" + name + ".yaml"),
                Stream.concat(Stream.of("duration=15min", "faults=[]"), Stream.of(settings))
                        .toList());
    }

    private static List<Schedule> draw(Scenario scenario, List<String> types, int runs) {
        Schedules schedules = new Schedules(scenario, types, DELICATE);
        return IntStream.rangeClosed(1, runs).mapToObj(schedules::of).toList();
    }

    private static List<Schedule> draw(String... settings) {
        Scenario scenario = example("metro-line", settings);
        return draw(scenario, FaultType.names(scenario, false), 200);
    }

    private static List<Injection> faultsOf(List<Schedule> schedules) {
        return schedules.stream().flatMap(each -> each.faults().stream()).toList();
    }

    @Test
    void aScheduleDependsOnTheSeedAndItsNumberAndNotOnTheRunsBefore() {
        List<Schedule> campaign = draw();

        assertThat(new Schedules(example("metro-line"), FaultType.names(example("metro-line"), false), DELICATE).of(57))
                .isEqualTo(campaign.get(56));
        assertThat(campaign).extracting(Schedule::seed).doesNotHaveDuplicates();
        assertThat(draw("seed=2")).doesNotContainAnyElementsOf(campaign);
    }

    @ParameterizedTest
    @ValueSource(strings = {"metro-line", "single-track", "etcs-level-1", "etcs-level-2", "level-crossings"})
    void whateverIsDrawnMakesAValidScenarioAndEveryTypeIsDrawn(String name) {
        Scenario scenario = example(name);
        Set<String> read = new HashSet<>();

        for (Schedule schedule : draw(scenario, FaultType.names(scenario, true), 150)) {
            Variant variant = schedule.applyTo(Variant.of(scenario), schedule.quietUs() + 60 * Time.SECOND_US);
            Scenario built = ScenarioReader.read(variant.files());
            built.faults().forEach(fault -> read.add(fault.type()));
            assertThat(built.expectations()).isEmpty();
        }

        assertThat(read).containsExactlyInAnyOrderElementsOf(FaultType.names(scenario, true));
    }

    @Test
    void aCampaignDrawsEveryTypeThatHasSomethingToActOn() {
        assertThat(FaultType.names()).containsExactlyInAnyOrderElementsOf(Faults.types());
        assertThat(FaultType.names(example("metro-line"), true))
                .doesNotContain("leu-failure", "rbc-crash", "crossing-dark");
        assertThat(FaultType.names(example("etcs-level-1"), false))
                .contains("leu-failure")
                .doesNotContain("rbc-crash", "driver-overrun");
        assertThat(FaultType.names(example("etcs-level-2"), false))
                .contains("rbc-crash", "stale-map", "national-module-failure");
    }

    @Test
    void byDefaultNothingBreaksTheDesignsAssumptions() {
        assertThat(faultsOf(draw()))
                .extracting(Injection::type)
                .doesNotContain("brake-loss", "short-length", "axle-counter-blind");
    }

    @Test
    void eachRunHasASubsetOfTypesOfItsOwn() {
        List<Set<String>> subsets = draw().stream()
                .filter(schedule -> schedule.faults().size() >= 12)
                .map(schedule -> schedule.faults().stream().map(Injection::type).collect(Collectors.toSet()))
                .toList();

        // Twelve draws from all 17 types would be of three or fewer less than once in a million.
        assertThat(subsets).anyMatch(types -> types.size() <= 3);
        assertThat(Set.copyOf(subsets)).hasSizeGreaterThan(subsets.size() / 2);
    }

    @Test
    void faultsLastFromUnderASecondToMinutesAndOftenOverlapOnOneTrain() {
        List<Schedule> schedules = draw();

        assertThat(faultsOf(schedules))
                .anyMatch(fault -> fault.forUs() < Time.SECOND_US)
                .anyMatch(fault -> fault.forUs() > 180 * Time.SECOND_US);
        assertThat(schedules.stream().filter(SchedulesTest::overlapsOnATrain)).hasSizeGreaterThan(60);
    }

    private static boolean overlapsOnATrain(Schedule schedule) {
        List<Injection> faults = schedule.faults();
        return IntStream.range(1, faults.size())
                .anyMatch(i -> faults.get(i).atUs() < faults.get(i - 1).endUs()
                        && faults.get(i).keys().containsKey("train")
                        && faults.get(i)
                                .keys()
                                .get("train")
                                .equals(faults.get(i - 1).keys().get("train")));
    }

    @Test
    void aFaultThatIsAimedAtAHandoverCoversIt() {
        assertThat(faultsOf(draw()))
                .filteredOn(fault -> fault.moment() == Moment.ZONE_HANDOVER)
                .hasSizeGreaterThan(100)
                .allMatch(fault -> fault.atUs() <= HANDOVER_US && HANDOVER_US < fault.endUs() + Time.CYCLE_US)
                .allMatch(fault -> fault.keys().getOrDefault("train", "Blue-T1").equals("Blue-T1"));
    }

    @Test
    void aFaultThatIsAimedAtAReconnectionBeginsJustAfterAnotherHasEnded() {
        List<Schedule> schedules = draw(example("metro-line"), List.of("radio-blackout"), 30);

        assertThat(faultsOf(schedules)).anyMatch(fault -> fault.moment() == Moment.RECONNECTION);
        for (Schedule schedule : schedules) {
            assertThat(schedule.faults())
                    .filteredOn(fault -> fault.moment() == Moment.RECONNECTION)
                    .allMatch(fault -> schedule.faults().stream()
                            .map(cut -> fault.atUs() - cut.endUs())
                            .anyMatch(afterUs -> afterUs > 0 && afterUs <= 5 * Time.SECOND_US));
        }
    }

    @Test
    void everyDefenceHasFaultsThatAreDrawnMoreOftenWithoutIt() {
        Predicate<Schedule> forges = schedule -> schedule.faults().stream()
                .anyMatch(fault -> "masquerade".equals(fault.keys().get("kind")));

        assertThat(Lure.ALL)
                .extracting(Lure::defence)
                .containsAll(Stream.of(Defence.values()).map(Defence::label).toList());
        assertThat(draw().stream().filter(forges)).hasSizeLessThan(30);
        assertThat(draw("disable=[authentication]").stream().filter(forges)).hasSizeGreaterThan(130);
    }

    @Test
    void theScenariosOwnFaultsStayButEnd() {
        Injection own = new Injection(
                "train-stall", 600 * Time.SECOND_US, 300 * Time.SECOND_US, Map.of("train", "Blue-T2"), Moment.ANY);

        assertThat(draw("faults=[{type: train-stall, train: Blue-T2, at: 10min}]"))
                .allMatch(schedule -> schedule.faults().contains(own));
    }
}
