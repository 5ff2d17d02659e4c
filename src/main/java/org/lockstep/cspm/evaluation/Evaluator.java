package org.lockstep.cspm.evaluation;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lockstep.cspm.names.Scopes;
import org.lockstep.cspm.names.Script;
import org.lockstep.cspm.syntax.Definition;
import org.lockstep.cspm.syntax.Dialect;
import org.lockstep.cspm.syntax.Expr;
import org.lockstep.cspm.syntax.ScriptError;
import org.lockstep.cspm.syntax.ScriptWarning;
import org.lockstep.cspm.syntax.Span;
import org.lockstep.lts.Monitor;
import org.lockstep.lts.Relay;

/** Gives the expressions of one script their values. For one thread, which needs a deep stack. */
public final class Evaluator {
    final Script script;
    final Scopes scopes;
    final Relay monitor;
    final Processes processes;
    final Matching matching;
    final Objections objections;
    final Decisions decisions = new Decisions();
    final Calls calls = new Calls(this);
    final Globals globals;
    private final Computation computation = new Computation(this);

    /** The last name to have given a process. Names are left from the inside out, so this one is the outermost. */
    private @Nullable Call lastCall;

    private @Nullable Proc lastCalled;

    /** {@code main} is where built-in processes are said to be. */
    public Evaluator(Script script, Dialect dialect, Systems systems, Span main, Monitor monitor) {
        this.script = script;
        this.monitor = new Relay(monitor);
        scopes = script.scopes().extended();
        objections = new Objections(dialect);
        processes = new Processes(main);
        globals = new Globals(systems, main, this);
        matching = new Matching(globals.tags);
    }

    /** What further expressions must be resolved into. */
    public Scopes scopes() {
        return scopes;
    }

    /** Evaluates an expression at the top level. */
    public Mention process(Expr expr) {
        processes.standAt(expr.span());
        return mention(expr, Env.NONE);
    }

    /** A value as a script would write it. */
    public record Shown(String text, boolean isProcess) {}

    /** The value of an expression at the top level, up to a length. */
    public Shown show(Expr expr, int longest) {
        return evaluate(
                expr,
                Env.NONE,
                value -> new Shown(Display.of(value, Display.Depth.WHOLE, longest), value instanceof Proc));
    }

    /** What has been evaluated so far, though FDR would refuse it. */
    public List<ScriptWarning> warnings() {
        return objections.all();
    }

    /** What its work heeds. */
    public Relay relay() {
        return monitor;
    }

    /** About the number of objects that it holds on to. */
    public long size() {
        return processes.size();
    }

    public Value event(Expr expr) {
        return evaluate(expr, Env.NONE, Fields::event);
    }

    public boolean truth(Expr expr) {
        return evaluate(expr, Env.NONE, Values::truth);
    }

    /** Evaluates an expression and uses its value. If that is wrong for the use, the expression is to blame. */
    <T> T evaluate(Expr expr, Env env, Function<Value, T> use) {
        try {
            return use.apply(expr.accept(computation, env));
        } catch (Fault fault) {
            throw fault.at(expr.span());
        }
    }

    Value value(Expr expr, Env env) {
        try {
            return expr.accept(computation, env);
        } catch (Fault fault) {
            throw fault.at(expr.span());
        }
    }

    /** The start of an event. Whoever adds its fields sees that they fit. */
    Value eventStart(Expr expr, Env env) {
        return computation.dotted(expr, env);
    }

    /** Puts an expression off until it is needed, unless evaluating it costs less than that. */
    Value defer(Expr expr, Env env) {
        Value bound =
                expr instanceof Expr.Name name && name.reach() == Expr.Reach.LOCAL ? env.bound(name.name()) : null;
        if (bound != null) {
            return bound;
        }
        try {
            return isCheap(expr, env) ? handedOn(value(expr, env)) : new Thunk(this, expr, env);
        } catch (ScriptError mistake) {
            return new Value.Failed(mistake.span(), mistake.reason());
        }
    }

    /** Something that is equal for two environments if the expression has the same value in them. */
    List<Object> identity(Expr expr, Env env) {
        return new Identity(expr.span(), scopes.captures(expr.span()), env);
    }

    /** The process that an expression will turn out to be. */
    Proc delay(Expr expr, Env env) {
        return processes.intern(
                identity(expr, env),
                expr.span(),
                new Written(this, expr, env),
                self -> new Operators(this, self).of(expr, env));
    }

    /** Evaluates a process, and notes what the expression calls it. */
    Mention mention(Expr expr, Env env) {
        lastCalled = null;
        Proc process = evaluate(expr, env, Values::process);
        return new Mention(
                process,
                ownName(process)
                        .or(() -> Optional.ofNullable(process.usualName()))
                        .orElse(null),
                expr.span());
    }

    /** A process that has just been evaluated keeps its name on the way into a function, a tuple or a list. */
    Value handedOn(Value value) {
        if (value instanceof Proc process) {
            ownName(process).ifPresent(process::passAs);
        }
        return value;
    }

    /** The value of a name, given its equations. The names of one pattern share its match, which is kept in {@code matches}. */
    Supplier<Value> define(
            String name,
            List<Definition> equations,
            Supplier<Env> env,
            Object identity,
            Map<Span, Supplier<Env>> matches) {
        Definition first = equations.get(0);
        if (first.isFunction()) {
            Value function = new Callable.Defined(new Callable.Equations(name, equations, env, identity), List.of());
            return () -> function;
        }
        Supplier<ScriptError> circular = () -> first.head().span().error(name + " is defined in terms of itself");
        if (first.head() instanceof Expr.Name) {
            Lazy<Value> constant =
                    new Lazy<>(() -> value(first.body(), env.get()), () -> circular(first.body(), env.get(), circular));
            return () -> named(constant.get(), name, List.of(), first);
        }
        Supplier<Env> match = matches.computeIfAbsent(
                first.head().span(),
                unused -> new Lazy<>(
                        () -> evaluate(
                                first.body(),
                                env.get(),
                                value -> Optional.ofNullable(matching.match(first.head(), value, Env.NONE))
                                        .orElseThrow(() -> first.head()
                                                .span()
                                                .error("this pattern does not match " + Values.show(value)))),
                        () -> {
                            throw circular.get();
                        }));
        return () -> match.get().get(name);
    }

    /** An expression that needs its own value can only be a process, and is put off. */
    Value circular(Expr expr, Env env, Supplier<ScriptError> otherwise) {
        if (expr instanceof Expr.Operation
                || expr instanceof Expr.Unary
                || expr instanceof Expr.Ambiguous
                || expr instanceof Expr.Gathering
                || expr instanceof Expr.Range
                || expr instanceof Expr.Tuple) {
            throw otherwise.get();
        }
        return delay(expr, env);
    }

    Env enter(Expr.Let let, Env outer) {
        List<Object> identity = identity(let, outer);
        Env[] inner = {outer};
        Map<Span, Supplier<Env>> matches = new HashMap<>();
        let.bindings().byName().forEach((name, equations) -> {
            List<Object> own = List.of(name, identity);
            inner[0] = inner[0].with(name, new Env.Local(define(name, equations, () -> inner[0], own, matches), own));
        });
        return inner[0];
    }

    Value named(Value value, String name, List<List<Value>> arguments, Definition equation) {
        return value instanceof Proc process
                ? named(process, new Call(name, arguments, equation.head().span()))
                : value;
    }

    /** Notes that a call has given a process. */
    Proc named(Proc process, Call call) {
        lastCall = call;
        lastCalled = process;
        process.nameUnlessNamed(call);
        return process;
    }

    /** What has just been evaluated to a process, if that was a name for it. */
    private Optional<Call> ownName(Proc process) {
        return process.equals(lastCalled)
                ? Optional.ofNullable(lastCall).filter(call -> !call.takesProcess())
                : Optional.empty();
    }

    /** Whether it needs no call, and nothing that has been put off. */
    private static boolean isCheap(Expr expr, Env env) {
        if (expr instanceof Expr.Name name) {
            Value bound = name.reach() == Expr.Reach.LOCAL ? env.bound(name.name()) : null;
            return name.reach() == Expr.Reach.TAG || (bound != null && !(bound instanceof Thunk));
        } else if (expr instanceof Expr.Operation both) {
            return !both.sign().compares() && isCheap(both.left(), env) && isCheap(both.right(), env);
        }
        return expr instanceof Expr.Numeral
                || expr instanceof Expr.Truth
                || expr instanceof Expr.Letter
                || expr instanceof Expr.Tuple
                || expr instanceof Expr.Lambda
                || (expr instanceof Expr.Gathering items
                        && items.brackets() == Expr.Brackets.SEQUENCE
                        && items.statements().isEmpty());
    }
}
