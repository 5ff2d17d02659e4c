package org.lockstep.network;

import java.util.List;
import java.util.function.UnaryOperator;

/**
 * What in a script makes one move.
 *
 * @param site the prefix or the choice
 * @param decisions the conditions that then settle how the process goes on, in the order in which they are met
 */
public record Firing(Site site, List<Decision> decisions) {
    /** A condition as it is written, and with values in place of its variables. */
    public record Decision(Site site, String written, String evaluated, boolean holds) {
        /** As in "v > l is false (2 > 2)". */
        public String text() {
            return written + " is " + holds
                    + (evaluated.equals(written) || evaluated.equals(Boolean.toString(holds))
                            ? ""
                            : " (" + evaluated + ")");
        }
    }

    public Firing moved(UnaryOperator<Site> move) {
        return new Firing(
                move.apply(site),
                decisions.stream()
                        .map(each -> new Decision(move.apply(each.site), each.written, each.evaluated, each.holds))
                        .toList());
    }
}
