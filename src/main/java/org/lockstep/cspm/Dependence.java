package org.lockstep.cspm;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import org.lockstep.cspm.names.Footprint;
import org.lockstep.cspm.names.Footprints;
import org.lockstep.cspm.syntax.Expr;
import org.lockstep.cspm.syntax.Span;
import org.lockstep.network.Site;

/** What the expressions of one program depend on, so that a result can outlast an edit elsewhere. Any thread may ask. */
final class Dependence {
    private final Footprints footprints;

    /** By name, the operands of the assertions. */
    private final Map<String, Expr> asserted;

    private final Map<String, Footprint> known = new ConcurrentHashMap<>();

    Dependence(Footprints footprints, Map<String, Expr> asserted) {
        this.footprints = footprints;
        this.asserted = asserted;
        asserted.keySet().forEach(this::of);
    }

    /** A name has the same footprint whether or not something is asserted of it. */
    Footprint of(String expression) {
        Expr operand = asserted.get(expression);
        boolean plain = operand instanceof Expr.Name name && name.name().equals(expression);
        return known.computeIfAbsent(
                expression, unused -> operand == null || plain ? footprints.of(expression) : footprints.of(operand));
    }

    /** Takes a place of this program to where it is in a later one. One that has changed stays. */
    UnaryOperator<Site> towards(Dependence later) {
        IdentityHashMap<Expr, Expr> operands = new IdentityHashMap<>();
        asserted.forEach((name, operand) ->
                Optional.ofNullable(later.asserted.get(name)).ifPresent(other -> operands.put(operand, other)));
        Map<Site, Site> moves = new HashMap<>();
        footprints.pair(later.footprints, operands, (old, now) -> moves.put(site(old), site(now)));
        return site -> moves.getOrDefault(site, site);
    }

    private static Site site(Span span) {
        return new Site(span.source().name(), span.line(), span.from(), span.to());
    }
}
