package org.railfabric.app;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMethodCall;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Maven keeps each module from those below it. These hold the borders that it cannot see. */
class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(location -> !location.contains("test-classes"))
            .importPackages("org.railfabric");

    private static final String[] MODEL = {
        "org.railfabric.protocol..",
        "org.railfabric.chance..",
        "org.railfabric.radio..",
        "org.railfabric.railway..",
        "org.railfabric.scenario..",
        "org.railfabric.actors.."
    };

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            protocol | org.apache.pekko org.railfabric.railway org.railfabric.radio java.net java.util.concurrent
            radio    | org.apache.pekko org.railfabric.protocol org.railfabric.railway
            railway  | org.apache.pekko io.aeron org.railfabric.radio java.nio.file java.time java.net
            scenario | org.apache.pekko io.aeron
            actors   | io.aeron org.apache.pekko.cluster.typed org.apache.pekko.remote
            cluster  | org.railfabric.railway.onboard org.railfabric.railway.zone org.railfabric.railway.ats org.railfabric.railway.atlas org.railfabric.railway.truth

            railway.onboard | org.railfabric.railway.truth org.railfabric.railway.monitor org.railfabric.railway.zone
            railway.zone    | org.railfabric.railway.truth org.railfabric.railway.monitor org.railfabric.railway.ats org.railfabric.railway.timetable
            railway.etcs.cab | org.railfabric.railway.truth org.railfabric.railway.monitor org.railfabric.railway.zone
            railway.station | org.railfabric.railway.truth org.railfabric.railway.monitor
            railway.ats     | org.railfabric.railway.truth org.railfabric.railway.monitor
            railway.monitor | org.railfabric.railway.onboard org.railfabric.railway.zone org.railfabric.railway.telegram
            """)
    void aPartDoesNotKnow(String part, String strangers) {
        noClasses()
                .that()
                .resideInAPackage("org.railfabric." + part + "..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        Stream.of(strangers.split(" ")).map(name -> name + "..").toArray(String[]::new))
                .check(CLASSES);
    }

    /** A key goes from the file to its use, and a result from the run to the user; neither way leads back. */
    @Test
    void readingAndWritingGoOneWay() {
        noClasses()
                .that()
                .resideInAPackage("org.railfabric.scenario..")
                .and()
                .resideOutsideOfPackage("..scenario.reader")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("..scenario.reader")
                .check(CLASSES);
        slices().matching("org.railfabric.app.(*)..").should().beFreeOfCycles().check(CLASSES);
    }

    /** A railway has CBTC until it is given another system. */
    @Test
    void noSharedClassKnowsASignallingSystem() {
        String[] systems = {"..railway.cbtc..", "..railway.block..", "..railway.etcs.."};
        noClasses()
                .that()
                .resideOutsideOfPackages(systems)
                .and()
                .resideOutsideOfPackage("..scenario.mainline..")
                .and()
                .haveNameNotMatching(".*\\.(SystemChoice.*|Railway)")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(systems)
                .check(CLASSES);
    }

    @Test
    void nothingThatDiffersBetweenRunsOrProcessorsReachesTheModel() {
        String unrepeatable = "java.lang.Math.(log.*|exp.*|pow|a?(sin|cos|tan).*|cbrt|hypot|random)"
                + "|java.lang.System.(nanoTime|currentTimeMillis|identityHashCode)|java.time.*.now|java.util.*Random.*";
        noClasses()
                .that()
                .resideInAnyPackage(MODEL)
                .should()
                .callMethodWhere(DescribedPredicate.describe(
                        "the result can differ",
                        (JavaMethodCall call) ->
                                (call.getTargetOwner().getName() + "." + call.getName()).matches(unrepeatable)))
                .check(CLASSES);
    }
}
