package org.lockstep;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.domain.JavaPackage;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {
    private static final JavaClasses CODE = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.lockstep");

    private static final String ENGINE = "base lts reduction refinement";

    private static final Map<String, List<String>> MAY_USE = Map.ofEntries(
            uses("base", ""),
            uses("lts", "base"),
            uses("geometry", "base"),
            uses("reduction", "base lts"),
            uses("network", "base lts reduction"),
            uses("refinement", "base lts reduction network"),
            uses("account", ENGINE + " network"),
            uses("format", "base lts"),
            uses("cspm", "base lts network refinement"),
            uses("workspace", ENGINE + " network geometry format cspm"),
            uses("teaching", ENGINE + " network geometry format cspm workspace"),
            uses("course", ENGINE + " network geometry format cspm workspace teaching"),
            uses("script", ENGINE + " network account format cspm workspace"),
            uses("diagram", ENGINE + " network account geometry"),
            uses("export", ENGINE + " network account geometry format cspm workspace teaching course diagram"),
            uses("cli", ENGINE + " network account geometry format cspm workspace teaching course diagram export"),
            uses("gui", ENGINE + " network account geometry format cspm workspace teaching course diagram export"));

    /** Public without a user in another package: what Java starts, the API of scripts, and what the benchmark of the window does. */
    private static final String ENTRY_POINTS = "Lockstep|MainWindow|Workbench|CspScript|Component";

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
        "refinement, model normal search witness inspect onthefly",
        "cspm, syntax names types assist evaluation process rules",
        "diagram, figure layout paint chart story"
    })
    void eachSubpackageUsesOnlyThoseBeforeIt(String parent, String order) {
        List<String> names = Stream.of(order.split(" "))
                .map(name -> "org.lockstep." + parent + "." + name)
                .toList();
        assertThat(CODE.getPackage("org.lockstep." + parent).getSubpackages())
                .extracting(JavaPackage::getName)
                .containsExactlyInAnyOrderElementsOf(names);
        for (int i = 0; i < names.size() - 1; i++) {
            noClasses()
                    .that()
                    .resideInAPackage(names.get(i))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(names.subList(i + 1, names.size()).toArray(String[]::new))
                    .check(CODE);
        }
    }

    @Test
    void aNetworkKnowsNothingOfItsReductions() {
        noClasses()
                .that()
                .resideInAPackage("org.lockstep.network")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.lockstep.network.reduce")
                .check(CODE);
    }

    @Test
    void aTypeIsPublicOnlyIfAnotherPackageUsesIt() {
        assertThat(CODE.stream()
                        .filter(type ->
                                type.isTopLevelClass() && type.getModifiers().contains(JavaModifier.PUBLIC))
                        .filter(type -> !type.getSimpleName().matches(ENTRY_POINTS) && !isUsedElsewhere(type))
                        .map(JavaClass::getName))
                .isEmpty();
    }

    /** By name, or as what a member that is used there takes or gives. */
    private static boolean isUsedElsewhere(JavaClass type) {
        Predicate<JavaClass> foreign = user -> !user.getPackageName().equals(type.getPackageName());
        return CODE.stream()
                        .filter(each -> each.equals(type) || each.getName().startsWith(type.getName() + "$"))
                        .flatMap(each -> each.getDirectDependenciesToSelf().stream())
                        .map(Dependency::getOriginClass)
                        .anyMatch(foreign)
                || CODE.stream()
                        .filter(foreign)
                        .flatMap(user -> user.getCodeUnitAccessesFromSelf().stream())
                        .flatMap(access -> access.getTarget().resolveMember().stream())
                        .anyMatch(member -> member.getAllInvolvedRawTypes().contains(type));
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
