package org.lockstep.cspm.types;

import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.lockstep.base.Words;
import org.lockstep.cspm.names.Scopes;
import org.lockstep.cspm.syntax.Expr;
import org.lockstep.cspm.syntax.Patterns;
import org.lockstep.cspm.syntax.Prelude;
import org.lockstep.cspm.syntax.Signature.Constraint;
import org.lockstep.cspm.syntax.Signature.Form;
import org.lockstep.cspm.syntax.Span;
import org.lockstep.cspm.syntax.UnarySign;

/** The type of each kind of expression. */
final class Inference implements Expr.Visitor<Type, Locals> {
    private static final List<String> ORDINALS = List.of("first", "second", "third", "fourth", "fifth");

    final Checks checks;
    final Equations equations;
    private final Globals globals;
    private final ProcessInference processes = new ProcessInference(this);

    Inference(Globals globals, Scopes scopes, Checks checks) {
        this.globals = globals;
        this.checks = checks;
        equations = new Equations(this, globals, scopes);
    }

    Type of(Expr expr, Locals locals) {
        return expr.accept(this, locals);
    }

    void expect(Expr expr, Type expected, Locals locals) {
        checks.expect(
                expr.span(),
                expected,
                expr instanceof Expr.Ambiguous either && expected.known() == Type.Basic.BOOL
                        ? condition(either, locals)
                        : of(expr, locals));
    }

    /** A type for each variable of some patterns. */
    static Locals bind(List<Expr> patterns, Locals locals) {
        Locals inner = locals;
        for (Expr pattern : patterns) {
            for (Expr.Name name : Patterns.variables(pattern)) {
                Type type = Type.fresh();
                inner = inner.with(name.name(), () -> type);
            }
        }
        return inner;
    }

    /** The generators draw from sets, or from what {@code collection} makes. */
    Locals statements(List<Expr.Statement> statements, UnaryOperator<Type> collection, Locals locals) {
        Locals inner = locals;
        for (Expr.Statement statement : statements) {
            if (statement.pattern().isEmpty()) {
                expect(statement.value(), Type.Basic.BOOL, inner);
                continue;
            }
            Type source = of(statement.value(), inner);
            inner = bind(List.of(statement.pattern().get()), inner);
            checks.match(
                    statement.value().span(),
                    collection.apply(of(statement.pattern().get(), inner)),
                    source,
                    () -> "here");
        }
        return inner;
    }

    /** In a declaration, sets that are dotted or in a tuple stand for the set of all such values. This is the type of those. */
    Type member(Expr field, Locals locals) {
        return member(field.span(), checks.settled(field.span(), of(field, locals)));
    }

    @Override
    public Type visit(Expr.Numeral expr, Locals locals) {
        return Type.Basic.INT;
    }

    @Override
    public Type visit(Expr.Truth expr, Locals locals) {
        return Type.Basic.BOOL;
    }

    @Override
    public Type visit(Expr.Letter expr, Locals locals) {
        return Type.Basic.CHAR;
    }

    @Override
    public Type visit(Expr.Name expr, Locals locals) {
        if (expr.reach() != Expr.Reach.LOCAL) {
            return globals.typeOf(expr);
        }
        Type type = locals.typeOf(expr.name());
        checks.locals.put(expr.span(), type);
        return type;
    }

    @Override
    public Type visit(Expr.Wildcard expr, Locals locals) {
        return Type.fresh();
    }

    @Override
    public Type visit(Expr.Mistake expr, Locals locals) {
        return Type.fresh();
    }

    @Override
    public Type visit(Expr.Apply expr, Locals locals) {
        if (expr.function() instanceof Expr.Name name && name.name().equals(Prelude.own(Prelude.AS_TYPE))) {
            Type member = member(expr.arguments().get(0), locals);
            checks.require(expr.span(), Constraint.COMPLETE, member);
            return Type.set(member);
        }
        List<Type> parameters =
                expr.arguments().stream().<Type>map(unused -> Type.fresh()).toList();
        Type result = Type.fresh();
        Type function = of(expr.function(), locals);
        String name = expr.function().span().quoted();
        if (checks.unifier
                .attempt(() -> checks.unifier.unify(Type.function(parameters, result), function))
                .isPresent()) {
            checks.fault(
                    expr.span(),
                    function.is(Form.FUNCTION)
                            ? name + " takes "
                                    + Words.count(
                                            ((Type.Built) function.known())
                                                            .parts()
                                                            .size()
                                                    - 1L,
                                            "argument") + ", but is given " + parameters.size()
                            : name + " is " + Wording.one(function) + ", so it takes no arguments"
                                    + (function.is(Form.LACKING)
                                            ? "; its data comes after a dot, as in " + name + ".x"
                                            : ""));
        }
        List<Type> arguments =
                expr.arguments().stream().map(argument -> of(argument, locals)).toList();
        for (int i = 0; i < arguments.size(); i++) {
            // The script shows no function where the parser has put one, as round the trace of has trace.
            boolean isImplied = expr.function().span().from()
                    == expr.arguments().get(i).span().from();
            String which = arguments.size() == 1
                    ? "the argument"
                    : i < ORDINALS.size() ? "the " + ORDINALS.get(i) + " argument" : "argument " + (i + 1);
            checks.match(
                    expr.arguments().get(i).span(),
                    parameters.get(i),
                    arguments.get(i),
                    () -> isImplied ? "here" : "as " + which + " of " + name);
        }
        return result;
    }

    @Override
    public Type visit(Expr.Lambda expr, Locals locals) {
        Locals inner = bind(expr.parameters(), locals);
        Type result = of(expr.body(), inner);
        return Type.function(
                expr.parameters().stream().map(pattern -> of(pattern, inner)).toList(), result);
    }

    @Override
    public Type visit(Expr.If expr, Locals locals) {
        expect(expr.condition(), Type.Basic.BOOL, locals);
        return alike(expr.then(), expr.otherwise(), locals, () -> "after else, as after then");
    }

    @Override
    public Type visit(Expr.Let expr, Locals locals) {
        return of(expr.body(), equations.enter(expr.bindings(), locals));
    }

    @Override
    public Type visit(Expr.Unary expr, Locals locals) {
        expect(
                expr.operand(),
                switch (expr.sign()) {
                    case NOT -> Type.Basic.BOOL;
                    case NEGATE -> Type.Basic.INT;
                    case LENGTH -> Type.sequence(Type.fresh());
                },
                locals);
        return expr.sign() == UnarySign.NOT ? Type.Basic.BOOL : Type.Basic.INT;
    }

    @Override
    public Type visit(Expr.Operation expr, Locals locals) {
        return switch (expr.sign()) {
            case DOT -> checks.dotted(expr.right().span(), of(expr.left(), locals), of(expr.right(), locals));
            case BOTH -> both(expr, Type.fresh(), locals);
            case AND, OR -> both(expr, Type.Basic.BOOL, locals);
            case PLUS, MINUS, TIMES, DIVIDE, MODULO -> both(expr, Type.Basic.INT, locals);
            case CONCATENATE -> both(expr, Type.sequence(Type.fresh()), locals);
            case EQUAL, UNEQUAL -> comparison(expr, Constraint.EQ, locals);
            case LESS, AT_MOST, GREATER, AT_LEAST -> comparison(expr, Constraint.ORD, locals);
        };
    }

    /** Where both readings have a type, only the values can tell, unless FDR's would start with a truth and a dot. */
    @Override
    public Type visit(Expr.Ambiguous expr, Locals locals) {
        if (!checks.passes(() -> of(expr.condition(), locals))) {
            return of(expr.dotted(), locals);
        }
        boolean dotted = checks.passes(() -> {
            Type type = checks.settled(expr.span(), of(expr.dotted(), locals));
            if (type.pieces().get(0) == Type.Basic.BOOL) {
                checks.fault(expr.span(), "this starts with a truth");
            }
        });
        return dotted ? Type.fresh() : condition(expr, locals);
    }

    @Override
    public Type visit(Expr.Tuple expr, Locals locals) {
        return new Type.Built(
                Form.TUPLE, expr.items().stream().map(item -> of(item, locals)).toList());
    }

    @Override
    public Type visit(Expr.Gathering expr, Locals locals) {
        Locals inner = statements(
                expr.statements(), expr.brackets() == Expr.Brackets.SEQUENCE ? Type::sequence : Type::set, locals);
        Type.Built pair = new Type.Built(Form.TUPLE, List.of(Type.fresh(Constraint.SET), Type.fresh()));
        Type member =
                switch (expr.brackets()) {
                    case SET -> Type.fresh(Constraint.SET);
                    case SEQUENCE -> Type.fresh();
                    case EVENTS -> Type.fresh(Constraint.YIELDABLE);
                    case MAP -> pair;
                };
        for (Expr item : expr.items()) {
            checks.expect(
                    item.span(),
                    expr.brackets() == Expr.Brackets.EVENTS ? Type.open(member) : member,
                    of(item, inner),
                    Unifier.Sides.ALIKE,
                    () -> expr.brackets() == Expr.Brackets.EVENTS ? "here" : "like the members before it");
        }
        return switch (expr.brackets()) {
            case SET, EVENTS -> Type.set(member);
            case SEQUENCE -> Type.sequence(member);
            case MAP -> new Type.Built(Form.MAP, pair.parts());
        };
    }

    @Override
    public Type visit(Expr.Range expr, Locals locals) {
        expect(expr.from(), Type.Basic.INT, locals);
        expr.to().ifPresent(to -> expect(to, Type.Basic.INT, locals));
        return expr.brackets() == Expr.Brackets.SET ? Type.set(Type.Basic.INT) : Type.sequence(Type.Basic.INT);
    }

    @Override
    public Type visit(Expr.Guard expr, Locals locals) {
        expect(expr.condition(), Type.Basic.BOOL, locals);
        expect(expr.process(), Type.Basic.PROC, locals);
        return Type.Basic.PROC;
    }

    @Override
    public Type visit(Expr.OfProcess expr, Locals locals) {
        return expr.acceptProcess(processes, locals);
    }

    private Type condition(Expr.Ambiguous either, Locals locals) {
        checks.remark(
                either.span(),
                "FDR 4 binds the dot more loosely than a comparison, and would refuse this; put the dotted values in brackets");
        return of(either.condition(), locals);
    }

    private Type both(Expr.Operation operation, Type type, Locals locals) {
        expect(operation.left(), type, locals);
        expect(operation.right(), type, locals);
        return type;
    }

    /** The type of the first, which the second must have too. */
    private Type alike(Expr first, Expr second, Locals locals, Supplier<String> where) {
        Type type = of(first, locals);
        checks.expect(second.span(), type, of(second, locals), Unifier.Sides.ALIKE, where);
        return type;
    }

    private Type comparison(Expr.Operation operation, Constraint constraint, Locals locals) {
        Type type = alike(
                operation.left(),
                operation.right(),
                locals,
                () -> "to compare " + operation.left().span().quoted() + " with");
        checks.require(operation.span(), constraint, type);
        return Type.Basic.BOOL;
    }

    private Type member(Span place, Type type) {
        if (type.known() instanceof Type.Built built && (built.form() == Form.TUPLE || built.form() == Form.DOT)) {
            return new Type.Built(
                    built.form(),
                    built.parts().stream().map(part -> member(place, part)).toList());
        }
        Type member = Type.fresh();
        checks.expect(place, Type.set(member), type);
        return member;
    }
}
