package org.lockstep;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.base.DescribedPredicate;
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

    private static final Map<String, List<String>> MAY_USE = Map.ofEntries(
            uses("lts", ""),
            uses("geometry", ""),
            uses("reduction", "lts"),
            uses("refinement", "lts reduction"),
            uses("format", "lts"),
            uses("cspm", "lts refinement"),
            uses("workspace", "lts geometry reduction refinement format cspm"),
            uses("teaching", "lts geometry reduction refinement format cspm workspace"),
            uses("diagram", "lts geometry reduction refinement"),
            uses("export", "lts geometry reduction refinement format cspm workspace diagram"),
            uses("cli", "lts geometry reduction refinement format cspm workspace diagram export"),
            uses("gui", "lts geometry reduction refinement format cspm workspace teaching diagram export"));

    private static Map.Entry<String, List<String>> uses(String user, String allowed) {
        return Map.entry(user, List.of(allowed.split(" ")));
    }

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
        "org.apache.., org.lockstep.export..",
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

    @ParameterizedTest
    @CsvSource({
        "jobs, jobs",
        "document, jobs|document",
        "checking, jobs|document|checking",
        "guide, jobs|document|checking|guide"
    })
    void aSharedModelHasNoControlsAndUsesOnlyThoseBeforeIt(String model, String allowed) {
        noClasses()
                .that()
                .resideInAPackage("org.lockstep.gui." + model)
                .should()
                .dependOnClassesThat()
                .haveNameMatching("javafx\\.(scene|stage)\\..*|org\\.lockstep\\.gui\\.(?!(" + allowed + ")\\.).*")
                .check(CODE);
    }

    @Test
    void onlyWhatPutsTheWindowTogetherSeesAllItsModels() {
        noClasses()
                .that()
                .haveNameNotMatching(".*\\.gui\\.(Workbench|DesktopApplication|MainWindow|Menus|BottomTabs)")
                .should()
                .dependOnClassesThat()
                .haveSimpleName("Workbench")
                .check(CODE);
    }

    @Test
    void theWindowRunsItsChecksInOnePlace() {
        noClasses()
                .that()
                .resideInAPackage("org.lockstep.gui..")
                .and()
                .haveNameNotMatching(".*\\.checking\\.Decider.*")
                .should()
                .callCodeUnitWhere(DescribedPredicate.describe(
                        "a checker is made",
                        call -> call.getName().equals("<init>")
                                && call.getTargetOwner().getSimpleName().matches("(Script)?Checker")))
                .check(CODE);
    }

    @Test
    void thePanelsDoNotDependOnEachOtherInCircles() {
        slices().matching("org.lockstep.gui.(*)..").should().beFreeOfCycles().check(CODE);
    }
}
