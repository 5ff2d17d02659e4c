package org.lockstep.network;

import java.util.List;
import java.util.function.UnaryOperator;
import org.lockstep.lts.Variable;

/**
 * Where a component stands in the text that defines it.
 *
 * @param sites those of the prefixes and choices that it is ready for
 * @param variables the local names that its future depends on
 */
public record Stance(List<Site> sites, List<Variable> variables) {
    public static final Stance NOWHERE = new Stance(List.of(), List.of());

    public Stance moved(UnaryOperator<Site> move) {
        return new Stance(sites.stream().map(move).toList(), variables);
    }
}
