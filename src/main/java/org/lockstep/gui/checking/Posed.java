package org.lockstep.gui.checking;

import java.util.List;
import java.util.Optional;
import org.lockstep.diagram.figure.View;
import org.lockstep.gui.document.Availability;
import org.lockstep.lts.Alphabet;
import org.lockstep.lts.Lts;
import org.lockstep.refinement.Assertion;
import org.lockstep.refinement.CheckOptions;
import org.lockstep.workspace.Claim;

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
