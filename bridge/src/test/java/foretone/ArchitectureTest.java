package foretone;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.Set;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses SOURCE = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("foretone");

    @Test
    void packagesUseOnlyWhatTheTableAllows() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .ensureAllClassesAreContainedInArchitecture()
                .layer("music")
                .definedBy("foretone.music..")
                .layer("instrument")
                .definedBy("foretone.instrument..")
                .layer("playout")
                .definedBy("foretone.playout..")
                .layer("room")
                .definedBy("foretone.room..")
                .optionalLayer("media")
                .definedBy("foretone.media..")
                .layer("engine")
                .definedBy("foretone.engine..")
                .layer("io")
                .definedBy("foretone.io..")
                .layer("sim")
                .definedBy("foretone.sim..")
                .layer("cli")
                .definedBy("foretone.cli..")
                .whereLayer("music")
                .mayNotAccessAnyLayer()
                .whereLayer("instrument")
                .mayOnlyAccessLayers("music")
                .whereLayer("playout")
                .mayOnlyAccessLayers("music")
                .whereLayer("room")
                .mayOnlyAccessLayers("music")
                .whereLayer("media")
                .mayOnlyAccessLayers("music")
                .whereLayer("engine")
                .mayOnlyAccessLayers("music", "instrument", "playout", "room", "media")
                .whereLayer("sim")
                .mayOnlyBeAccessedByLayers("cli")
                .whereLayer("cli")
                .mayNotBeAccessedByAnyLayer()
                .check(SOURCE);
    }

    @Test
    void onlyTheOuterShellTouchesSocketsFilesDevicesOrThreads() {
        noClasses()
                .that()
                .resideOutsideOfPackages("foretone.io..", "foretone.cli..")
                .should()
                .dependOnClassesThat()
                .haveNameMatching("java\\.nio\\.(file|channels)\\..*|java\\.util\\.concurrent\\..*|javax\\.sound\\..*"
                        + "|java\\.net\\.\\w*Socket|java\\.io\\.(File\\w*|PrintStream)|java\\.lang\\.Thread"
                        + "|java\\.time\\.(Clock|Instant)")
                .check(SOURCE);
    }

    @Test
    void onlyTheOuterShellReadsAClock() {
        noClasses()
                .that()
                .resideOutsideOfPackages("foretone.io..", "foretone.cli..")
                .should()
                .callMethodWhere(describe(
                        "reads a clock",
                        call -> Set.of("nanoTime", "currentTimeMillis").contains(call.getName())))
                .check(SOURCE);
    }

    @Test
    void onlyTheRegistryAndItsOwnCommandsNameAnInstrument() {
        noClasses()
                .that()
                .resideOutsideOfPackages(
                        "foretone.instrument..", "foretone.cli.benchmark", "foretone.cli.duet", "foretone.cli.tabla")
                .and()
                .doNotHaveSimpleName("Instruments")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("foretone.instrument.*")
                .check(SOURCE);
        slices().matching("foretone.instrument.(*)..").should().beFreeOfCycles().check(SOURCE);
    }
}
