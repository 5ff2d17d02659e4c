package org.lockstep;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {
    private static final JavaClasses CODE = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.lockstep");

    private static final Map<String, List<String>> MAY_USE = Map.of(
            "lts", List.of(),
            "geometry", List.of(),
            "reduction", List.of("lts"),
            "refinement", List.of("lts", "reduction"),
            "format", List.of("lts"),
            "workspace", List.of("lts", "geometry", "reduction", "refinement", "format"),
            "diagram", List.of("lts", "geometry", "reduction", "refinement"),
            "cli", List.of("lts", "reduction", "refinement", "format", "workspace"),
            "gui", List.of("lts", "geometry", "reduction", "refinement", "format", "workspace", "diagram"));

    @Test
    void eachPackageUsesOnlyThoseBelowIt() {
        MAY_USE.forEach((user, allowed) -> noClasses()
                .that()
                .resideInAPackage("org.lockstep." + user + "..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(MAY_USE.keySet().stream()
                        .filter(other -> !other.equals(user) && !allowed.contains(other))
                        .map(other -> "org.lockstep." + other + "..")
                        .toArray(String[]::new))
                .check(CODE));
    }

    @ParameterizedTest
    @CsvSource({
        "javafx.., org.lockstep.gui..",
        "org.graphstream.., org.lockstep.gui.canvas..",
        "org.eclipse.., org.lockstep.diagram.."
    })
    void aHeavyLibraryHasOneHome(String library, String home) {
        noClasses()
                .that()
                .resideOutsideOfPackage(home)
                .should()
                .dependOnClassesThat()
                .resideInAPackage(library)
                .check(CODE);
    }

    @Test
    void theSharedModelsHaveNoControls() {
        noClasses()
                .that()
                .resideInAPackage("..gui.model")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("javafx.scene..")
                .check(CODE);
    }

    @Test
    void thePanelsDoNotDependOnEachOtherInCircles() {
        slices().matching("org.lockstep.gui.(*)..").should().beFreeOfCycles().check(CODE);
    }
}
