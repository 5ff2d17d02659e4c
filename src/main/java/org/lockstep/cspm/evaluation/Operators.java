package org.lockstep.cspm.evaluation;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.lockstep.cspm.syntax.Combinator;
import org.lockstep.cspm.syntax.Expr;

/** Evaluates the expression of a process as far as its outermost operator. */
record Operators(Evaluator evaluator, Proc self, Env env) {
    Operator of(Expr expr) {
        if (expr instanceof Expr.Prefix prefix) {
            return Communication.of(self, prefix, env, evaluator);
        } else if (expr instanceof Expr.Hide hide) {
            return new Operator.Hide(process(hide.process(), env), events(hide.events(), env));
        } else if (expr instanceof Expr.Rename rename) {
            return new Operator.Rename(process(rename.process(), env), relation(rename.pairing()));
        } else if (expr instanceof Expr.Replicate each) {
            return replicated(each);
        } else if (expr instanceof Expr.Compose compose) {
            Combinator combinator = compose.combinator();
            // What comes second in time may be an error that is never reached.
            boolean later = combinator.kind() == Combinator.Kind.SEQUENCE || combinator.kind() == Combinator.Kind.THROW;
            List<Proc> parts = new ArrayList<>();
            compose.operands()
                    .forEach(operand -> parts.add(
                            later && !parts.isEmpty() ? evaluator.delay(operand, env) : process(operand, env)));
            return combine(
                    combinator,
                    parts,
                    combinator.sets().stream().map(set -> events(set, env)).toList());
        }
        return new Operator.Same(process(expr, env));
    }

    private Operator replicated(Expr.Replicate each) {
        Combinator combinator = each.combinator();
        Combinator.Kind kind = combinator.kind();
        boolean ordered = kind == Combinator.Kind.SEQUENCE || kind == Combinator.Kind.LINKED;
        List<Env> envs =
                evaluator.satisfying(each.statements(), ordered ? Expr.Brackets.SEQUENCE : Expr.Brackets.SET, env);
        if (envs.isEmpty() && (kind == Combinator.Kind.INTERNAL_CHOICE || kind == Combinator.Kind.LINKED)) {
            throw new Fault("this operator needs at least one process, but what it ranges over is empty");
        }
        if (envs.isEmpty()) {
            return new Operator.Same(
                    kind == Combinator.Kind.EXTERNAL_CHOICE ? evaluator.processes.stop : evaluator.processes.skip);
        }
        List<Proc> parts = envs.stream()
                .map(inner -> kind == Combinator.Kind.SEQUENCE
                        ? evaluator.delay(each.body(), inner)
                        : process(each.body(), inner))
                .toList();
        if (!ordered) {
            return combine(
                    combinator,
                    parts,
                    (kind == Combinator.Kind.ALPHABETISED ? envs : List.of(env))
                            .stream()
                                    .flatMap(inner -> combinator.sets().stream().map(set -> events(set, inner)))
                                    .toList());
        }
        Proc rest = parts.get(parts.size() - 1);
        for (int i = parts.size() - 2; i >= 0; i--) {
            List<Proc> pair = List.of(parts.get(i), rest);
            Operators left = new Operators(evaluator, self, envs.get(i));
            rest = evaluator.processes.part(self, i, unused -> left.combine(combinator, pair, List.of()));
        }
        return new Operator.Same(rest);
    }

    private Operator combine(Combinator combinator, List<Proc> parts, List<ValueSet> sets) {
        return switch (combinator.kind()) {
            case EXTERNAL_CHOICE -> new Operator.External(parts);
            case INTERNAL_CHOICE -> new Operator.Internal(parts);
            case SEQUENCE -> new Operator.Sequence(parts.get(0), parts.get(1));
            case TIMEOUT -> new Operator.Timeout(parts.get(0), parts.get(1));
            case INTERRUPT -> new Operator.Interrupt(parts.get(0), parts.get(1));
            case THROW -> new Operator.Throw(parts.get(0), sets.get(0), parts.get(1));
            case INTERLEAVING -> new Operator.Shared(parts, Sets.EMPTY);
            case SHARED -> new Operator.Shared(parts, sets.get(0));
            case ALPHABETISED -> new Operator.Alphabetised(parts, sets);
            case LINKED -> new Operator.Linked(parts, relation(combinator.links()));
        };
    }

    /** A pair of channels stands for the pairs of their events with the same data. */
    private Map<Value, List<Value>> relation(Expr.Pairing pairing) {
        Map<Value, List<Value>> relation = new LinkedHashMap<>();
        for (Env inner : evaluator.satisfying(pairing.statements(), Expr.Brackets.SET, env)) {
            for (Expr.Tuple pair : pairing.pairs()) {
                evaluator.evaluate(pair, inner, value -> relate(((Value.Tuple) value).items(), relation));
            }
        }
        return relation;
    }

    private static Map<Value, List<Value>> relate(List<Value> pair, Map<Value, List<Value>> relation) {
        for (Value data : Communication.rest(pair.get(0)).members()) {
            Value image = Communication.event(pair.get(1).dot(data));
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
        return evaluator.evaluate(expr, scope, Communication::events);
    }
}
