package org.lockstep.refinement;

import java.util.IdentityHashMap;
import org.lockstep.base.Both;
import org.lockstep.lts.Lts;
import org.lockstep.lts.Monitor;
import org.lockstep.reduction.Equivalence;
import org.lockstep.reduction.Minimiser;
import org.lockstep.reduction.Quotient;

/** Minimises the systems of checks, each at most once, and two at a time on two cores. */
final class Quotients {
    private final Monitor monitor;
    private final IdentityHashMap<Lts, Quotient> known = new IdentityHashMap<>();

    Quotients(Monitor monitor) {
        this.monitor = monitor;
    }

    boolean has(Lts lts) {
        return known.containsKey(lts);
    }

    Quotient of(Lts lts) {
        return known.computeIfAbsent(lts, this::minimise);
    }

    Both<Quotient> of(Lts first, Lts second) {
        if (!first.equals(second) && !has(first) && !has(second)) {
            Both<Quotient> both = Both.run(() -> minimise(first), () -> minimise(second));
            known.put(first, both.first());
            known.put(second, both.second());
        }
        return new Both<>(of(first), of(second));
    }

    private Quotient minimise(Lts lts) {
        return Minimiser.minimise(lts, Equivalence.DP_BRANCHING, monitor);
    }
}
