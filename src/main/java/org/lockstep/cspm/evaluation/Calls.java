package org.lockstep.cspm.evaluation;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.lockstep.base.Words;
import org.lockstep.cspm.syntax.Definition;
import org.lockstep.cspm.syntax.Expr;

/** Applies functions. The arguments of a script's own function are evaluated when it needs them. */
final class Calls {
    static final int DEEPEST = 100_000;

    /** What may be spent on the arguments that a message shows. */
    private static final int MOST_CHECKPOINTS = 100;

    private final Evaluator evaluator;

    /** By name, how many calls of a function that gives a process are under way. */
    private final Map<String, Integer> making = new HashMap<>();

    private int depth;

    Calls(Evaluator evaluator) {
        this.evaluator = evaluator;
    }

    Value apply(Expr.Apply apply, Env env) {
        Value function = evaluator.value(apply.function(), env);
        Value[] arguments = new Value[apply.arguments().size()];
        for (int i = 0; i < arguments.length; i++) {
            Expr argument = apply.arguments().get(i);
            arguments[i] = function instanceof Callable.Defined
                    ? argument(argument, env)
                    : evaluator.handedOn(evaluator.value(argument, env));
        }
        if (function instanceof Callable.BuiltIn builtIn) {
            requireArity(builtIn, builtIn.arity(), arguments.length);
            return builtIn.body().apply(Arrays.asList(arguments));
        }
        if (!(function instanceof Callable.Defined defined)) {
            throw new Fault(apply.function().span().quoted() + " is not a function, so it takes no arguments");
        }
        return apply(defined, Arrays.asList(arguments));
    }

    Value apply(Value function, Value argument) {
        if (function instanceof Callable.BuiltIn builtIn && builtIn.arity() == 1) {
            return builtIn.body().apply(List.of(argument));
        }
        if (function instanceof Callable.Defined defined) {
            return apply(defined, List.of(argument));
        }
        throw Fault.expected("a function of one argument", function);
    }

    private Value apply(Callable.Defined function, List<Value> arguments) {
        List<List<Expr>> parameters = function.equations().clauses().get(0).parameters();
        requireArity(function, parameters.get(function.given().size()).size(), arguments.size());
        List<List<Value>> given = function.given().isEmpty()
                ? List.of(arguments)
                : Stream.concat(function.given().stream(), Stream.of(arguments)).toList();
        return given.size() < parameters.size()
                ? new Callable.Defined(function.equations(), given)
                : call(function.equations(), given);
    }

    /** A process holds on to the values that it uses, so one that is an argument in its own recursion waits until it is run. */
    private Value argument(Expr argument, Env env) {
        boolean recurs = argument instanceof Expr.Apply call
                && call.function() instanceof Expr.Name name
                && name.reach() == Expr.Reach.GLOBAL
                && making.getOrDefault(name.name(), 0) > 0
                && requireNonNull(evaluator.script.bindings().byName().get(name.name()))
                                .get(0)
                                .parameters()
                                .size()
                        == 1;
        return recurs ? evaluator.delay(argument, env) : evaluator.defer(argument, env);
    }

    private Value call(Callable.Equations function, List<List<Value>> given) {
        evaluator.monitor.checkpoint();
        if (depth == DEEPEST) {
            throw new TooDeep(
                    function.clauses()
                            .get(0)
                            .head()
                            .span()
                            .error(
                                    function.name() + " calls itself more than " + Words.number(DEEPEST)
                                            + " deep; a function needs a case that ends, and a process needs an event before it recurs"));
        }
        boolean makesProcess = function.identity() instanceof String
                && evaluator.script.processNames().contains(function.name());
        if (makesProcess) {
            making.merge(function.name(), 1, Integer::sum);
        }
        depth++;
        try {
            for (Definition clause : function.clauses()) {
                Env env = function.env().get();
                for (int i = 0; env != null && i < given.size(); i++) {
                    env = evaluator.matching.all(clause.parameters().get(i), given.get(i), env);
                }
                if (env != null) {
                    Value result = evaluator.value(clause.body(), env);
                    return clause.head() instanceof Expr.Name
                            ? evaluator.named(result, function.name(), given, clause)
                            : result;
                }
            }
        } finally {
            depth--;
            if (makesProcess) {
                making.merge(function.name(), -1, Integer::sum);
            }
        }
        throw new Fault("no equation of " + function.name() + " matches "
                + given.stream().map(Tuple::new).map(this::shown).collect(joining()));
    }

    private String shown(Tuple arguments) {
        return evaluator
                .monitor
                .attempt(MOST_CHECKPOINTS, () -> Display.of(arguments, Display.Depth.WHOLE, Values.USUAL_LENGTH))
                .orElseGet(() -> Values.show(arguments));
    }

    private static void requireArity(Callable function, int arity, int given) {
        if (given != arity) {
            throw new Fault(function + " takes " + Words.count(arity, "argument") + ", but is given " + given);
        }
    }
}
