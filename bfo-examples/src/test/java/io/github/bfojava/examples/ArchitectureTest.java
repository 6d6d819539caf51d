package io.github.bfojava.examples;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.GeneralCodingRules.ACCESS_STANDARD_STREAMS;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.dependencies.SliceAssignment;
import com.tngtech.archunit.library.dependencies.SliceIdentifier;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final String ROOT = "io.github.bfojava";
    private static final String[] PROGRAMS = {ROOT + ".cli..", ROOT + ".examples.."};

    /** What each module may use besides itself and the API. The examples may use all. */
    private static final Map<String, Set<String>> ARROWS = Map.of(
            "multilevel", Set.of("engine"),
            "report", Set.of("files"),
            "profiles", Set.of("files", "report"),
            "training", Set.of("engine", "multilevel", "files", "report", "profiles"),
            "cli", Set.of("engine", "multilevel", "files", "report", "profiles", "training", "problems.sif"));

    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .withImportOption(location -> !location.contains("jmh_generated"))
            .importPackages(ROOT);

    private static String module(JavaClass type) {
        return type.getPackageName().replaceFirst(ROOT + "\\.((problems\\.)?\\w+).*", "$1");
    }

    @Test
    void modulesUseOnlyWhatLiesBelowThem() {
        assertThat(CLASSES.stream().map(ArchitectureTest::module)).contains("api", "engine", "profiles", "cli");
        assertThat(CLASSES.stream()
                        .filter(type -> !module(type).equals("examples"))
                        .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                        .filter(use -> use.getTargetClass().getPackageName().startsWith(ROOT))
                        .filter(use -> !mayUse(module(use.getOriginClass()), module(use.getTargetClass()))))
                .isEmpty();
    }

    private static boolean mayUse(String user, String used) {
        return used.equals(user)
                || used.equals("api")
                || ARROWS.getOrDefault(user, Set.of()).contains(used);
    }

    @Test
    void theApiNeedsNoLibrary() {
        noClasses()
                .that()
                .resideInAPackage(ROOT + ".api..")
                .should()
                .dependOnClassesThat()
                .resideOutsideOfPackages(ROOT + ".api..", "java..", "org.jspecify..")
                .check(CLASSES);
    }

    @Test
    void packagesHaveNoCycles() {
        slices().matching(ROOT + ".(**)").should().beFreeOfCycles().check(CLASSES);
    }

    @Test
    void theEnginesClassesHaveNoCycles() {
        SliceAssignment outermostClass = new SliceAssignment() {
            @Override
            public SliceIdentifier getIdentifierOf(JavaClass type) {
                return module(type).equals("engine")
                        ? SliceIdentifier.of(type.getName().replaceFirst("\\$.*", ""))
                        : SliceIdentifier.ignore();
            }

            @Override
            public String getDescription() {
                return "the engine's classes";
            }
        };

        slices().assignedFrom(outermostClass).should().beFreeOfCycles().check(CLASSES);
    }

    @Test
    void librariesLeaveTheStreamsTheLoggingAndTheProcessToPrograms() {
        noClasses()
                .that()
                .resideOutsideOfPackages(PROGRAMS)
                .should(ACCESS_STANDARD_STREAMS)
                .orShould()
                .callMethod(System.class, "exit", int.class)
                .orShould()
                .dependOnClassesThat()
                .resideInAPackage("ch.qos.logback..")
                .check(CLASSES);
    }
}
