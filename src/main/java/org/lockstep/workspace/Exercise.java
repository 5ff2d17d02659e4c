package org.lockstep.workspace;

import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lockstep.format.ReadOptions;
import org.lockstep.geometry.Placement;

/**
 * A task that a lecturer has set, and the student's answer so far.
 *
 * @param claim its systems. A process that only has to meet assertions is its own specification
 * @param given the part of the workspace that it is about, as that was when it was set. Answers are marked against this
 */
public record Exercise(Kind kind, Claim.Refines claim, Brief brief, Workspace given, Optional<Response> response) {
    /** What the student is to do. */
    public enum Kind {
        PREDICT("predict", "Predict the verdicts"),
        COUNTEREXAMPLE("counterexample", "Give a counterexample"),
        NORMAL_FORM("normal-form", "Build the normal form"),
        REPAIR("repair", "Repair the implementation"),
        WRITE("write", "Write a process"),
        DRAW("draw", "Draw a process");

        private final String id;
        private final String title;

        Kind(String id, String title) {
            this.id = id;
            this.title = title;
        }

        /** The name in files. */
        public String id() {
            return id;
        }

        public String title() {
            return title;
        }

        /** Whether the answer is the implementation itself, as the student has left it. */
        public boolean isAnsweredBySystem() {
            return this == REPAIR || this == WRITE || this == DRAW;
        }

        /** Whether it can be set on any two drawings, and so on generated ones. */
        public boolean suitsPuzzles() {
            return this != WRITE && this != DRAW;
        }
    }

    /**
     * What the lecturer says of it. Each text may be empty.
     *
     * @param solution for the answer key
     * @param varied whether each student gets a puzzle of their own
     * @param student in a handout, whose variant this is
     */
    public record Brief(String instructions, BigDecimal points, String solution, boolean varied, String student) {
        public static final Brief PLAIN = new Brief("", BigDecimal.ONE, "", false, "");

        public Brief {
            points = total(Stream.of(points));
        }

        /** A sum of points, which prints without an exponent or trailing zeros. */
        public static BigDecimal total(Stream<BigDecimal> points) {
            return new BigDecimal(points.reduce(BigDecimal.ZERO, BigDecimal::add)
                    .stripTrailingZeros()
                    .toPlainString());
        }

        boolean isWorthOne() {
            return points.compareTo(BigDecimal.ONE) == 0;
        }

        public String pointsInWords() {
            return points.toPlainString() + (isWorthOne() ? " point" : " points");
        }
    }

    /** On the systems as they are now in a workspace. */
    public static Exercise set(Kind kind, Claim.Refines claim, Brief brief, Workspace workspace) {
        Workspace given = Workspace.EMPTY;
        List<Claim> claims = workspace.claims().stream()
                .filter(each -> kind.isAnsweredBySystem() && each.systems().contains(claim.implementation()))
                .toList();
        Set<String> names = Stream.concat(Stream.of(claim), claims.stream())
                .flatMap(each -> each.systems().stream())
                .collect(Collectors.toCollection(HashSet::new));
        if (names.stream().anyMatch(workspace::isProcess)) {
            ScriptText script = workspace.script().orElseThrow();
            given = given.withScript(new ScriptText(script.file(), script.text(), script.dialect()));
            names.addAll(new OwnSystems(workspace, String.join("\n", names), ReadOptions.DEFAULT, file -> {}).names());
        }
        for (Workspace.Entry entry : workspace.systems()) {
            if (names.contains(entry.name())) {
                given = given.with(
                        entry.name(),
                        entry.source() instanceof Drawing drawing
                                ? drawing.withPlacement(Placement.NONE)
                                : entry.source());
            }
        }
        for (Claim each : claims) {
            given = given.withClaim(each);
        }
        return new Exercise(kind, claim, brief, given, Optional.empty());
    }

    /** The same task on the systems as they are now. */
    public Exercise setAnew(Workspace workspace) {
        return set(kind, claim, brief, workspace);
    }

    public Exercise answered(Optional<Response> next) {
        return new Exercise(kind, claim, brief, given, next);
    }

    public boolean hasSpecification() {
        return kind != Kind.WRITE || !claim.specification().equals(claim.implementation());
    }

    public String title() {
        return switch (kind) {
            case PREDICT -> kind.title() + ": " + claim.specification() + " ⊑ " + claim.implementation();
            case NORMAL_FORM -> kind.title() + ": " + claim.specification();
            case COUNTEREXAMPLE, REPAIR -> kind.title() + ": " + claim.title();
            case WRITE -> "Write " + claim.implementation();
            case DRAW -> "Draw " + claim.specification();
        };
    }

    /** Whether a file of version 1 holds all of it, beside the rest of a workspace. */
    boolean isPlainIn(Workspace workspace) {
        return kind.suitsPuzzles()
                && equals(set(kind, claim, new Brief(brief.instructions(), BigDecimal.ONE, "", false, ""), workspace));
    }

    /** Its own script would go on using the old name, so one that is named there keeps it. */
    Exercise renamed(String system, String newName) {
        boolean inScript = given.script()
                .filter(script -> Cspm.mentions(script.text(), system))
                .isPresent();
        return inScript || given.source(newName).isPresent()
                ? this
                : new Exercise(
                        kind,
                        claim.renamed(each -> each.equals(system) ? newName : each),
                        brief,
                        given.renamed(system, newName),
                        response);
    }
}
