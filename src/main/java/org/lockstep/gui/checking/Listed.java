package org.lockstep.gui.checking;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.lockstep.cspm.syntax.Span;
import org.lockstep.gui.document.Edition;
import org.lockstep.refinement.Model;
import org.lockstep.workspace.Claim;
import org.lockstep.workspace.ScriptChecker;

/**
 * An assertion of the workspace or of its script, and how it stands.
 *
 * @param claims all of which must hold; none for a condition
 * @param place where it stands, if it is the script's
 */
public record Listed(String title, List<Claim> claims, Optional<Span> place, Goal goal, Outcome outcome) {
    /** The script's come first, in its order. None has been checked. */
    static List<Listed> allIn(Edition edition) {
        Outcome pending = new Outcome.Pending();
        return Stream.concat(
                        edition.assertions().stream()
                                .map(each -> new Listed(
                                        each.span().text(),
                                        ScriptChecker.claims(each),
                                        Optional.of(each.span()),
                                        Goal.OfScript.in(edition, each),
                                        pending)),
                        edition.workspace().claims().stream()
                                .map(claim -> new Listed(
                                        claim.title(),
                                        List.of(claim),
                                        Optional.empty(),
                                        Goal.OfClaim.in(edition, claim),
                                        pending)))
                .toList();
    }

    Listed with(Outcome known) {
        return new Listed(title, claims, place, goal, known);
    }

    /** The one to show: that which has decided it, or else the first. */
    public Optional<Claim> claim() {
        Optional<Model> deciding = outcome instanceof Outcome.Decided decided ? decided.model() : Optional.empty();
        return claims.stream()
                .filter(claim -> deciding.equals(Optional.of(claim.model())))
                .findFirst()
                .or(() -> claims.stream().findFirst());
    }
}
