package org.lockstep.cspm.evaluation;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.lockstep.cspm.syntax.Combinator;
import org.lockstep.cspm.syntax.Expr;

/** Evaluates the expression of a process as far as its outermost operator. */
record Operators(Evaluator evaluator, Proc self) implements Expr.ProcessVisitor<Operator, Env> {
    Operator of(Expr expr, Env env) {
        return expr instanceof Expr.OfProcess process
                ? process.acceptProcess(this, env)
                : new Operator.Same(process(expr, env));
    }

    @Override
    public Operator visit(Expr.Prefix prefix, Env env) {
        return Communication.of(self, prefix, env, evaluator);
    }

    @Override
    public Operator visit(Expr.Hide hide, Env env) {
        return new Operator.Hide(evaluator.mention(hide.process(), env), events(hide.events(), env));
    }

    @Override
    public Operator visit(Expr.Rename rename, Env env) {
        return new Operator.Rename(evaluator.mention(rename.process(), env), relation(rename.pairing(), env));
    }

    @Override
    public Operator visit(Expr.Compose compose, Env env) {
        Combinator combinator = compose.combinator();
        List<Mention> parts = new ArrayList<>();
        for (Expr operand : compose.operands()) {
            parts.add(
                    combinator.takesTurns() && !parts.isEmpty()
                            ? Mention.of(evaluator.delay(operand, env))
                            : evaluator.mention(operand, env));
        }
        return combine(combinator, parts, List.of(env));
    }

    @Override
    public Operator visit(Expr.Replicate each, Env env) {
        Combinator combinator = each.combinator();
        List<Env> envs = new Generators(evaluator, each.statements())
                .all(combinator.isOrdered() ? Expr.Brackets.SEQUENCE : Expr.Brackets.SET, env);
        if (envs.isEmpty()) {
            return new Operator.Same(unit(combinator, env));
        }
        List<Mention> parts = envs.stream()
                .map(inner -> combinator.takesTurns()
                        ? Mention.of(evaluator.delay(each.body(), inner))
                        : evaluator.mention(each.body(), inner))
                .toList();
        if (!combinator.isOrdered()) {
            return combine(combinator, parts, combinator.isIndexed() ? envs : List.of(env));
        }
        Mention rest = parts.get(parts.size() - 1);
        for (int i = parts.size() - 2; i >= 0; i--) {
            List<Mention> pair = List.of(parts.get(i), rest);
            List<Env> left = List.of(envs.get(i));
            rest = Mention.of(evaluator.processes.part(self, i, unused -> combine(combinator, pair, left)));
        }
        return new Operator.Same(rest.process());
    }

    /** What an operator gives when it is replicated over nothing. */
    private Proc unit(Combinator combinator, Env env) {
        Optional<Value> tock = tock(combinator, env);
        Processes processes = evaluator.processes;
        return switch (combinator.kind()) {
            case EXTERNAL_CHOICE, SYNCHRONISING_CHOICE ->
                tock.map(processes.timed::stop).orElse(processes.stop);
            // As in FDR, in a Timed section this is STOP, not SKIP.
            case INTERLEAVING, SHARED, ALPHABETISED ->
                tock.map(processes.timed::stop).orElse(processes.skip);
            case SEQUENCE -> tock.map(processes.timed::skip).orElse(processes.skip);
            case INTERNAL_CHOICE, LINKED, TIMEOUT, INTERRUPT, SYNCHRONISING_INTERRUPT, THROW ->
                throw new Fault("this operator needs at least one process, but what it ranges over is empty");
        };
    }

    private Optional<Value> tock(Combinator combinator, Env env) {
        return combinator.timing().map(timing -> evaluator.evaluate(timing.tock(), env, Fields::event));
    }

    /** The operator's sets are evaluated in each of the environments, and its links in the first. */
    private Operator combine(Combinator combinator, List<Mention> mentions, List<Env> envs) {
        List<Proc> parts = new ArrayList<>(mentions.size());
        mentions.forEach(each -> parts.add(each.process()));
        List<ValueSet> sets = new ArrayList<>();
        envs.forEach(env -> combinator.sets().forEach(set -> sets.add(events(set, env))));
        // In a Timed section, time passes for all the operands together.
        UnaryOperator<ValueSet> shared = set -> tock(combinator, envs.get(0))
                .map(tock -> SetAlgebra.with(set, tock))
                .orElse(set);
        ValueSet first = sets.isEmpty() ? Sets.EMPTY : sets.get(0);
        return switch (combinator.kind()) {
            case EXTERNAL_CHOICE, SYNCHRONISING_CHOICE -> new Operator.External(parts, shared.apply(first));
            case INTERNAL_CHOICE -> new Operator.Internal(parts);
            case SEQUENCE -> new Operator.Sequence(parts.get(0), parts.get(1));
            case TIMEOUT -> new Operator.Timeout(parts.get(0), parts.get(1));
            case INTERRUPT, SYNCHRONISING_INTERRUPT ->
                new Operator.Interrupt(parts.get(0), parts.get(1), shared.apply(first));
            case THROW -> new Operator.Throw(parts.get(0), first, parts.get(1));
            case INTERLEAVING, SHARED -> new Operator.Shared(mentions, shared.apply(first));
            case ALPHABETISED ->
                new Operator.Alphabetised(mentions, sets.stream().map(shared).toList());
            case LINKED -> new Operator.Linked(mentions, links(combinator.links(), envs.get(0)));
        };
    }

    private Map<Value, List<Value>> links(Expr.Pairing pairing, Env env) {
        Map<Value, List<Value>> links = relation(pairing, env);
        Set<Value> partners = new HashSet<>();
        links.forEach((event, own) -> own.stream()
                .filter(partner -> own.size() > 1 || !partners.add(partner))
                .findFirst()
                .ifPresent(partner -> evaluator.objections.add(
                        pairing.pairs().get(0).span(),
                        Values.show(own.size() > 1 ? event : partner)
                                + " is linked twice; an event may stand only once on each side")));
        return links;
    }

    /** A pair of channels stands for the pairs of their events with the same data. */
    private Map<Value, List<Value>> relation(Expr.Pairing pairing, Env env) {
        Map<Value, List<Value>> relation = new LinkedHashMap<>();
        for (Env inner : new Generators(evaluator, pairing.statements()).all(Expr.Brackets.SET, env)) {
            for (Expr.Tuple pair : pairing.pairs()) {
                evaluator.evaluate(pair, inner, value -> relate(((Tuple) value).items(), relation));
            }
        }
        return relation;
    }

    private static Map<Value, List<Value>> relate(List<Value> pair, Map<Value, List<Value>> relation) {
        for (Value data : Fields.rest(pair.get(0)).members()) {
            Value image = Fields.event(pair.get(1).dot(data));
            List<Value> images = relation.computeIfAbsent(pair.get(0).dot(data), unused -> new ArrayList<>());
            if (!images.contains(image)) {
                images.add(image);
            }
        }
        return relation;
    }

    private Proc process(Expr expr, Env scope) {
        return evaluator.evaluate(expr, scope, Values::process);
    }

    private ValueSet events(Expr expr, Env scope) {
        return evaluator.evaluate(expr, scope, Fields::events);
    }
}
