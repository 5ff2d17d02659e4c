package org.lockstep.cspm.evaluation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.lockstep.base.Words;
import org.lockstep.cspm.syntax.Expr;
import org.lockstep.lts.Monitor;

/** Goes through the ways to satisfy the statements of a comprehension or of a replicated operator. */
record Generators(Evaluator evaluator, List<Expr.Statement> statements) {
    /** A range is made in pieces of this length. */
    private static final int PIECE = 256;

    /** More than a set may have members, since many ways may give the same one. */
    private static final int MOST_WAYS = 4 * ValueSet.MOST_MEMBERS;

    /** What a generator of a sequence has yet to give, and what the earlier ones have. Each step makes a new one. */
    private record Remaining(
            int statement, Env env, Seq values, @Nullable Remaining earlier) {}

    /** The numbers from one to another. */
    static Seq range(long from, long to, Monitor monitor) {
        monitor.checkpoint();
        List<Value> front = LongStream.rangeClosed(from, Math.min(to, from + PIECE - 1))
                .<Value>mapToObj(number -> new Value.Int((int) number))
                .toList();
        return to < from + PIECE ? new Seq(front) : Seq.of(front, () -> range(from + PIECE, to, monitor));
    }

    /** An environment for each way. The generators draw from sets or from sequences. */
    List<Env> all(Expr.Brackets brackets, Env env) {
        List<Env> found = new ArrayList<>();
        collect(
                0,
                brackets == Expr.Brackets.SEQUENCE
                        ? source -> Values.sequence(source).members()
                        : source -> Values.set(source).members(),
                env,
                found);
        return found;
    }

    /** The items for each way, which is not looked for before it is needed. */
    Seq sequence(List<Expr> items, Env env) {
        return Seq.of(List.of(), () -> next(items, 0, env, null));
    }

    private void collect(int index, Function<Value, List<Value>> members, Env env, List<Env> found) {
        if (index == statements.size()) {
            found.add(env);
            if (found.size() > MOST_WAYS) {
                throw new Fault("this ranges over more than " + Words.count(MOST_WAYS, "combination"));
            }
            return;
        }
        evaluator.monitor.checkpoint();
        Expr.Statement statement = statements.get(index);
        if (statement.pattern().isEmpty()) {
            if (evaluator.evaluate(statement.value(), env, Values::truth)) {
                collect(index + 1, members, env, found);
            }
            return;
        }
        for (Value value : evaluator.evaluate(statement.value(), env, members)) {
            Env inner = evaluator.matching.match(statement.pattern().get(), value, env);
            if (inner != null) {
                collect(index + 1, members, inner, found);
            }
        }
    }

    /** Goes on from a statement, or without an environment from what remains. */
    private Seq next(List<Expr> items, int first, @Nullable Env start, @Nullable Remaining before) {
        int index = first;
        Env env = start;
        Remaining remaining = before;
        while (env == null || index < statements.size()) {
            evaluator.monitor.checkpoint();
            if (env != null) {
                Expr.Statement statement = statements.get(index++);
                if (statement.pattern().isPresent()) {
                    remaining = new Remaining(
                            index - 1, env, evaluator.evaluate(statement.value(), env, Values::sequence), remaining);
                }
                env = statement.pattern().isEmpty() && evaluator.evaluate(statement.value(), env, Values::truth)
                        ? env
                        : null;
            } else if (remaining == null) {
                return Seq.EMPTY;
            } else if (remaining.values().isEmpty()) {
                remaining = remaining.earlier();
            } else {
                env = evaluator.matching.match(
                        statements.get(remaining.statement()).pattern().orElseThrow(),
                        remaining.values().front().get(0),
                        remaining.env());
                index = remaining.statement() + 1;
                remaining = new Remaining(
                        remaining.statement(),
                        remaining.env(),
                        remaining.values().drop(1),
                        remaining.earlier());
            }
        }
        Env found = env;
        Remaining later = remaining;
        return Seq.of(
                items.stream().map(item -> evaluator.defer(item, found)).toList(), () -> next(items, 0, null, later));
    }
}
