package org.lockstep.cspm.names;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.lockstep.cspm.syntax.Combinator;
import org.lockstep.cspm.syntax.Expr;
import org.lockstep.cspm.syntax.Hint;
import org.lockstep.cspm.syntax.Sign;
import org.lockstep.cspm.syntax.Span;

/** The {@link Resolver}'s work on the operators that make processes. */
record ProcessResolver(Resolver resolver) implements Expr.ProcessVisitor<Expr, Scope> {
    @Override
    public Expr visit(Expr.Prefix expr, Scope scope) {
        Expr event = expr.event() instanceof Expr.Name name
                ? resolver.name(name, scope, "; if it is an event, declare it: channel " + name.name())
                : resolver.of(expr.event(), scope);
        hintAtChannel(expr, event);
        List<Expr.Field> fields = new ArrayList<>();
        Scope inner = scope;
        for (Expr.Field field : expr.fields()) {
            Scope before = inner;
            Optional<Expr> restriction = field.restriction().map(set -> resolver.of(set, before));
            Resolver.Bound<Expr> value = field.direction() == Expr.Direction.OUTPUT
                    ? new Resolver.Bound<>(resolver.of(field.value(), inner), inner)
                    : resolver.bindNext(field.value(), scope, inner);
            if (field.direction() == Expr.Direction.CHOSEN) {
                checkChoice(field, fields, scope);
            }
            fields.add(new Expr.Field(field.direction(), value.resolved(), restriction));
            inner = value.scope();
        }
        return new Expr.Prefix(
                expr.span().copy(),
                event,
                fields,
                expr.arrow(),
                resolver.of(expr.next(), inner),
                resolver.timing(scope));
    }

    @Override
    public Expr visit(Expr.Compose expr, Scope scope) {
        return new Expr.Compose(
                expr.span().copy(), combinator(expr, expr.combinator(), scope), resolver.all(expr.operands(), scope));
    }

    @Override
    public Expr visit(Expr.Replicate expr, Scope scope) {
        Resolver.Bound<List<Expr.Statement>> statements = resolver.statements(expr.statements(), scope);
        return new Expr.Replicate(
                expr.span().copy(),
                combinator(expr, expr.combinator(), expr.combinator().isIndexed() ? statements.scope() : scope),
                statements.resolved(),
                resolver.of(expr.body(), statements.scope()));
    }

    @Override
    public Expr visit(Expr.Hide expr, Scope scope) {
        return new Expr.Hide(expr.span().copy(), resolver.of(expr.process(), scope), resolver.of(expr.events(), scope));
    }

    @Override
    public Expr visit(Expr.Rename expr, Scope scope) {
        return new Expr.Rename(expr.span().copy(), resolver.of(expr.process(), scope), pairing(expr.pairing(), scope));
    }

    /** An event that starts with an unknown name is likely to be of a channel that has not been declared. */
    private void hintAtChannel(Expr.Prefix written, Expr event) {
        List<Expr> pieces = Sign.DOT.chain(event);
        if (pieces.get(0) instanceof Expr.Mistake unknown
                && Sign.DOT.chain(written.event()).get(0) instanceof Expr.Name name) {
            List<Span> fields = Stream.concat(
                            Sign.DOT.chain(written.event()).stream().skip(1),
                            written.fields().stream().flatMap(field -> Sign.DOT.chain(field.value()).stream()))
                    .map(Expr::span)
                    .toList();
            resolver.findings.hint(unknown.span(), new Hint.Channel(name.name(), fields));
        }
    }

    private void checkChoice(Expr.Field field, List<Expr.Field> earlier, Scope scope) {
        if (scope.timing().isPresent()) {
            resolver.findings.object(
                    field.value().span(), "$ cannot stand in a Timed section; write |~| x : S @ c.x -> P");
        } else if (earlier.stream().anyMatch(each -> each.direction() != Expr.Direction.CHOSEN)) {
            resolver.findings.object(field.value().span(), "a $ field must come before every ? and ! field");
        }
    }

    private Combinator combinator(Expr whole, Combinator written, Scope scope) {
        if (written.kind() == Combinator.Kind.LINKED && scope.timing().isPresent()) {
            resolver.findings.object(
                    whole.span(), "a linked parallel cannot stand in a Timed section; rename, synchronise and hide");
        }
        return new Combinator(
                written.kind(),
                resolver.all(written.sets(), scope),
                pairing(written.links(), scope),
                resolver.timing(scope));
    }

    private Expr.Pairing pairing(Expr.Pairing pairing, Scope scope) {
        Resolver.Bound<List<Expr.Statement>> statements = resolver.statements(pairing.statements(), scope);
        return new Expr.Pairing(
                pairing.pairs().stream()
                        .map(pair -> (Expr.Tuple) resolver.of(pair, statements.scope()))
                        .toList(),
                statements.resolved());
    }
}
