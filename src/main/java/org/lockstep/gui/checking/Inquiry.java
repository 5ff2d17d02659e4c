package org.lockstep.gui.checking;

import java.util.List;
import org.lockstep.gui.document.Edition;
import org.lockstep.gui.document.Subject;
import org.lockstep.refinement.Model;
import org.lockstep.workspace.Claim;

/**
 * All that decides which checks are wanted.
 *
 * @param concealed whether answers are kept from the user, who is working them out
 * @param round goes up each time that the question is to be checked afresh, however large its systems are
 */
record Inquiry(Edition edition, Posed posed, boolean concealed, int round) {
    Claim claim() {
        return posed.claim();
    }

    List<Subject> subjects() {
        return edition.subjects(claim());
    }

    /** Whether the two differ at most in their model and in the versions of their systems. */
    boolean asksTheSameAs(Inquiry other) {
        return round == other.round
                && claim().withModel(Model.USUAL).equals(other.claim().withModel(Model.USUAL))
                && posed.options().equals(other.posed.options());
    }

    /** Whether the answers to one, in all models, are those to the other. */
    boolean hasTheAnswersOf(Inquiry other) {
        return asksTheSameAs(other) && subjects().equals(other.subjects());
    }
}
