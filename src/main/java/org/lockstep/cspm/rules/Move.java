package org.lockstep.cspm.rules;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** One application of a rule. The words for it are found only when they are wanted. */
record Move(Rule rule, Form from, Act act, Form to, List<Move> premises, Supplier<String> condition) {
    Derivation derivation() {
        List<Derivation> above = premises.stream().map(Move::derivation).toList();
        // The rule for names is applied below to whatever has one.
        Derivation own = rule == Rule.NAME
                ? above.get(0)
                : new Derivation(rule, from.body(), act.text(), Optional.of(to.text()), above, condition.get());
        return from.isNamed() && !own.from().equals(from.text())
                ? new Derivation(Rule.NAME, from.text(), act.text(), own.to(), List.of(own), "")
                : own;
    }
}
