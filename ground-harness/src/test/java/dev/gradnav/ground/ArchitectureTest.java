package dev.gradnav.ground;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;
import org.orekit.annotation.DefaultDataContext;

class ArchitectureTest {
    private static final JavaClasses MAIN = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("dev.gradnav");

    @Test
    void theFlightSoftwareKnowsNoTruthAndNoUserFormat() {
        noClasses()
                .that()
                .resideInAPackage("dev.gradnav.flight..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "dev.gradnav.sim..",
                        "dev.gradnav.ground..",
                        "org.orekit..",
                        "org.yaml..",
                        "com.fasterxml..",
                        "picocli..",
                        "com.sun.net..",
                        "java.nio.file..")
                .check(MAIN);
    }

    @Test
    void theSimulatorSharesOnlyPacketsAndTheKernel() {
        noClasses()
                .that()
                .resideInAPackage("dev.gradnav.sim..")
                .should()
                .dependOnClassesThat(JavaClass.Predicates.resideInAPackage("dev.gradnav..")
                        .and(JavaClass.Predicates.resideOutsideOfPackages(
                                "dev.gradnav.sim..", "dev.gradnav.flight.packet..", "dev.gradnav.flight.gravity")))
                .check(MAIN);
    }

    @Test
    void theSimulatorsSharedClassesNameNoSensorPackage() {
        noClasses()
                .that()
                .resideInAPackage("dev.gradnav.sim.*")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("dev.gradnav.sim.instrument.*..")
                .check(MAIN);
    }

    @Test
    void simulatedSensorsDoNotKnowEachOther() {
        slices().matching("dev.gradnav.sim.instrument.(*)..")
                .should()
                .notDependOnEachOther()
                .check(MAIN);
    }

    @Test
    void theHarnessReachesItsSensorsThroughTheirList() {
        noClasses()
                .that()
                .resideInAnyPackage(
                        "dev.gradnav.ground.scenario..",
                        "dev.gradnav.ground.setup..",
                        "dev.gradnav.ground.score..",
                        "dev.gradnav.ground.report..",
                        "dev.gradnav.ground.run..",
                        "dev.gradnav.ground.live..",
                        "dev.gradnav.ground.campaign..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("dev.gradnav.ground.sensor..")
                .check(MAIN);
    }

    @Test
    void theFlightCoreNamesNoSensor() {
        noClasses()
                .that()
                .resideInAPackage("dev.gradnav.flight..")
                .and()
                .resideOutsideOfPackage("dev.gradnav.flight.aiding.*..")
                .should()
                .dependOnClassesThat(JavaClass.Predicates.resideInAPackage("dev.gradnav.flight.aiding.*..")
                        .and(JavaClass.Predicates.resideOutsideOfPackage("dev.gradnav.flight.aiding.builtin")))
                .check(MAIN);
        noClasses()
                .that()
                .resideInAnyPackage(
                        "dev.gradnav.flight.filter",
                        "dev.gradnav.flight.navigator",
                        "dev.gradnav.flight.executive",
                        "dev.gradnav.flight.health",
                        "dev.gradnav.flight.sample")
                .should()
                .dependOnClassesThat()
                .haveNameMatching(".*\\.(Gradi|Attitude|Accelerometer|Unsymmetrised|Refraction|Gnss)\\w*")
                .check(MAIN);
    }

    @Test
    void theSolversStandBesideTheFlights() {
        noClasses()
                .that()
                .resideInAnyPackage(
                        "..ground.batch..", "..ground.recovery..", "..ground.stored..", "..ground.operator..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("..ground.run..")
                .check(MAIN);
    }

    @Test
    void noAidingSourceKnowsAnother() {
        slices().matching("dev.gradnav.flight.aiding.(*)..")
                .that(com.tngtech.archunit.base.DescribedPredicate.describe(
                        "are sensors", slice -> !slice.getNamePart(1).equals("builtin")))
                .should()
                .notDependOnEachOther()
                .check(MAIN);
    }

    @Test
    void onlyTheCommandLineKnowsTheLivePage() {
        noClasses()
                .that()
                .resideOutsideOfPackages("..ground.cli..", "..ground.live..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("..ground.live..")
                .check(MAIN);
    }

    @Test
    void packagesFormNoCycle() {
        slices().matching("dev.gradnav.(*).(*)..").should().beFreeOfCycles().check(MAIN);
    }

    @Test
    void nothingUsesOrekitsGlobalContext() {
        noClasses()
                .should()
                .accessTargetWhere(com.tngtech.archunit.base.DescribedPredicate.describe(
                        "it needs the default data context",
                        access -> access.getTarget().isAnnotatedWith(DefaultDataContext.class)))
                .check(MAIN);
    }
}
