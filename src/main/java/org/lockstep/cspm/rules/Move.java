package org.lockstep.cspm.rules;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** One application of a rule. The words for it are found only when they are wanted. */
record Move(Rule rule, Form from, Act act, Form to, List<Move> premises, Supplier<String> condition) {
    Derivation derivation() {
        List<Derivation> above = premises.stream().map(Move::derivation).toList();
        return from.unfolded(
                rule == Rule.NAME
                        ? above.get(0)
                        : new Derivation(
                                rule, from.body(), act.text(), Optional.of(to.text()), above, condition.get()));
    }
}
