package org.lockstep.gui.model;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.lockstep.diagram.figure.View;
import org.lockstep.lts.Alphabet;
import org.lockstep.lts.Hiding;
import org.lockstep.lts.Lts;
import org.lockstep.refinement.Assertion;
import org.lockstep.refinement.CheckOptions;
import org.lockstep.refinement.Model;
import org.lockstep.refinement.Property;
import org.lockstep.workspace.Claim;
import org.lockstep.workspace.ScriptChecker;
import org.lockstep.workspace.Workspace;

/** What the window is asking: one claim about the workspace's systems, and how to check it. */
public final class Question {
    public static final String CONCEALED = "Hidden while you practise.";

    /** What is asked about in a script that names no process. */
    private static final String NOTHING = "STOP";

    private static final int REMEMBERED = 20;

    private final Document document;
    private final BooleanProperty concealed = new SimpleBooleanProperty();
    private final Scripts scripts;
    private final Library library;

    /** The last few claims that were asked, the latest first. */
    private final Deque<Claim> earlier = new ArrayDeque<>();

    /** Whether a script has been opened whose first assertion is to be asked once it is parsed. */
    private boolean awaitsScript;

    /** What the script asserted when it last asserted anything. */
    private List<Claim> asserted = List.of();

    /** The workspace that the claim names the systems of. */
    private Workspace seen;

    private final ObjectProperty<Posed> posed;

    /** The claim with its systems as they are now. */
    public record Posed(Claim claim, List<Availability> systems, CheckOptions options) {
        /** The name of the system that a view shows. A property's one system is in the implementation's view. */
        public String name(View view) {
            return view == View.IMPLEMENTATION
                    ? claim.implementation()
                    : claim.systems().get(0);
        }

        /** The systems before hiding, if all are ready. */
        public Optional<List<Lts>> given() {
            return Availability.all(systems);
        }

        /** Why the systems cannot be looked at now. */
        public Optional<String> obstacle() {
            return systems.stream()
                    .filter(system -> !(system instanceof Availability.Ready))
                    .findFirst()
                    .map(system -> system instanceof Availability.Unavailable missing ? missing.reason() : "Reading…");
        }

        /** The systems must be ready. Hiding takes time, so this is for a job. */
        public Assertion assertion() {
            return claim.about(given().orElseThrow());
        }

        public Assertion.Refinement refinement() {
            return (Assertion.Refinement) assertion();
        }

        /** The actions of the systems that remain after hiding, sorted. */
        public List<String> visibleActions() {
            return given().orElse(List.of()).stream()
                    .flatMap(lts -> lts.alphabet().visible().stream())
                    .map(claim.hiding()::remainder)
                    .filter(action -> !Alphabet.isInternal(action))
                    .distinct()
                    .sorted()
                    .toList();
        }

        public Availability system(View view) {
            return systems.get(view == View.IMPLEMENTATION ? systems.size() - 1 : 0);
        }
    }

    Question(Document document, Scripts scripts, Library library) {
        this.scripts = scripts;
        this.document = document;
        this.library = library;
        seen = document.workspace();
        posed = new SimpleObjectProperty<>(pose(firstClaim(), CheckOptions.DEFAULT));
        document.workspaceProperty().addListener((observable, old, workspace) -> follow());
        document.generation().addListener((observable, old, generation) -> {
            awaitsScript = scripts.program().isEmpty();
            asserted = scriptClaims();
            earlier.clear();
            posed.set(pose(firstClaim(), CheckOptions.DEFAULT));
        });
        scripts.parse().addListener((observable, old, parse) -> {
            if (awaitsScript && parse.program().isPresent()) {
                awaitsScript = false;
                ask(firstClaim());
            }
            followAssertions();
        });
        library.revision().addListener((observable, old, revision) -> follow());
    }

    public ReadOnlyObjectProperty<Posed> posedProperty() {
        return posed;
    }

    public Posed posed() {
        return posed.get();
    }

    public Claim claim() {
        return posed().claim();
    }

    /** The workspace's systems, and the processes that its script names. */
    public List<String> candidates() {
        return Stream.concat(
                        document.workspace().names().stream(),
                        scripts.program().stream().flatMap(program -> program.processes().stream()))
                .distinct()
                .toList();
    }

    /** Whether answers are kept from the user, who is working them out. */
    public BooleanProperty concealed() {
        return concealed;
    }

    /** Why nothing can be said of the systems' behaviour now. */
    public Optional<String> obstacle() {
        return concealed.get() ? Optional.of(CONCEALED) : posed().obstacle();
    }

    public Optional<String> obstacleToRefinement() {
        return claim() instanceof Claim.Has
                ? Optional.of("This is about refinement. Choose Refinement in the bar above.")
                : obstacle();
    }

    /** Another claim as it stands now, without asking it. */
    public Posed pose(Claim claim) {
        return pose(claim, CheckOptions.DEFAULT);
    }

    public void ask(Claim claim) {
        if (!claim.equals(claim())) {
            earlier.addFirst(claim());
            if (earlier.size() > REMEMBERED) {
                earlier.removeLast();
            }
        }
        library.concentrateOn(claim.systems());
        posed.set(pose(claim, posed().options()));
    }

    public void setOptions(CheckOptions options) {
        posed.set(pose(claim(), options));
    }

    /** Shows a system as the specification or as the implementation. */
    public void use(String name, View view) {
        Claim claim = claim();
        if (view == View.SPECIFICATION) {
            ask(new Claim.Refines(name, claim.model(), claim.implementation(), claim.hiding()));
        } else if (claim instanceof Claim.Refines refines) {
            ask(new Claim.Refines(refines.specification(), claim.model(), name, claim.hiding()));
        } else {
            ask(claim.renamed(old -> name));
        }
    }

    /** Asks for a property of the implementation or, given none, for a refinement again. */
    public void askFor(Optional<Property> property) {
        Claim claim = claim();
        if (property.isPresent()) {
            ask(new Claim.Has(claim.implementation(), property.get(), claim.model(), claim.hiding()));
        } else if (claim instanceof Claim.Has) {
            use(otherThan(claim.implementation()), View.SPECIFICATION);
        }
    }

    public void swap() {
        if (claim() instanceof Claim.Refines refines) {
            ask(refines.reversed());
        }
    }

    private Posed pose(Claim claim, CheckOptions options) {
        return new Posed(claim, claim.systems().stream().map(library::require).toList(), options);
    }

    private Claim firstClaim() {
        Workspace workspace = document.workspace();
        String first = candidates().stream().findFirst().orElse(NOTHING);
        return Stream.concat(workspace.claims().stream(), scriptClaims().stream())
                .findFirst()
                .orElse(new Claim.Refines(first, Model.FAILURES_DIVERGENCES, otherThan(first), Hiding.NOTHING));
    }

    private List<Claim> scriptClaims() {
        return scripts.program().stream()
                .flatMap(program -> program.assertions().stream())
                .flatMap(each -> ScriptChecker.claims(each).stream())
                .toList();
    }

    /** An assertion of the script that is being asked, and is edited away, gives way to the one now in its place. */
    private void followAssertions() {
        List<Claim> now = scriptClaims();
        if (now.isEmpty()) {
            return;
        }
        int place = asserted.indexOf(claim());
        place = place >= 0
                ? place
                : asserted.stream().map(Claim::systems).toList().indexOf(claim().systems());
        boolean gone = place >= 0 && !now.contains(asserted.get(place));
        asserted = now;
        if (gone) {
            ask(now.get(Math.min(place, now.size() - 1)));
        }
    }

    private String otherThan(String name) {
        return candidates().stream()
                .filter(other -> !other.equals(name))
                .findFirst()
                .orElse(name);
    }

    /** When a system is deleted, what was asked before it is asked again. Else it gives way to the one now in its place. */
    private void follow() {
        Workspace old = seen;
        Workspace workspace = document.workspace();
        seen = workspace;
        List<String> names = workspace.names();
        boolean deleted = old.names().containsAll(names)
                && claim().systems().stream().anyMatch(name -> old.names().contains(name) && !names.contains(name));
        Optional<Claim> before = earlier.stream()
                .filter(claim -> deleted && names.containsAll(claim.systems()))
                .findFirst();
        if (before.isPresent()) {
            ask(before.get());
            return;
        }
        ask(claim().renamed(name -> names.contains(name)
                        || (isOfSameScript(old, workspace) && !old.names().contains(name))
                ? name
                : names.isEmpty()
                        ? NOTHING
                        : names.get(Math.max(0, Math.min(old.names().indexOf(name), names.size() - 1)))));
    }

    private static boolean isOfSameScript(Workspace old, Workspace workspace) {
        return old.script().isPresent() && workspace.script().isPresent();
    }
}
