package org.lockstep.cspm.syntax;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import org.lockstep.refinement.Model;

/** Parses what follows the word {@code assert}. */
final class AssertParser {
    private static final Map<String, Assert.Kind> PROPERTIES = Map.of(
            "deadlock free",
            Assert.Kind.DEADLOCK_FREE,
            "divergence free",
            Assert.Kind.DIVERGENCE_FREE,
            "livelock free",
            Assert.Kind.DIVERGENCE_FREE,
            "deterministic",
            Assert.Kind.DETERMINISTIC,
            "has trace",
            Assert.Kind.HAS_TRACE);

    private static final String PARTIAL_ORDER = "partial order reduce";
    private static final String TAU_PRIORITY = "tau priority";

    private final Tokens tokens;
    private final ExpressionParser parser;
    private final int start;
    private final List<Expr> operands = new ArrayList<>();
    private Model model = Model.FAILURES_DIVERGENCES;
    private Optional<String> unsupported = Optional.empty();
    private final Optional<Timing> timing;
    private final Set<String> options = new HashSet<>();

    /** The events that must wait for internal steps. */
    private Optional<Expr> yielding = Optional.empty();

    AssertParser(Tokens tokens, ExpressionParser parser, Optional<Timing> timing) {
        this.timing = timing;
        this.tokens = tokens;
        this.parser = parser;
        start = tokens.position();
    }

    Assert parse() {
        boolean negated = tokens.skip("not");
        operands.add(parser.expression());
        Assert.Kind kind = Assert.Kind.REFINEMENT;
        String sign = tokens.peek().text();
        if (tokens.peek().kind() == Token.Kind.SIGN && sign.startsWith("[") && sign.endsWith("=")) {
            tokens.take();
            useModel(sign.substring(1, sign.length() - 1));
            operands.add(parser.expression());
        } else if (tokens.isAt(":[")) {
            kind = property();
        } else if (tokens.isAt("|=")) {
            unsupported = Optional.of("temporal logic");
            do {
                tokens.take();
            } while (!tokens.startsLine(0) && !tokens.isAtEnd());
        } else {
            // Here "not" is the operator, which binds more tightly than "and".
            tokens.goBackTo(start);
            Expr truth = parser.expression();
            Span span = tokens.since(start);
            tokens.readings.findings.object(
                    span,
                    "FDR 4 has no assertion of a condition; write assert SKIP [F= (" + span.quoted() + ") & SKIP");
            return new Assert(span, false, Assert.Kind.TRUTH, model, List.of(new Assert.Operand(truth)), false, timing);
        }
        while (tokens.isAt(":[")) {
            option();
        }
        Span span = tokens.since(start);
        unsupported.ifPresent(what -> operands.add(Expr.Mistake.unsupported(span, what)));
        List<Assert.Operand> named =
                new ArrayList<>(operands.stream().map(Assert.Operand::new).toList());
        int implementation = kind == Assert.Kind.REFINEMENT ? 1 : 0;
        yielding.ifPresent(events -> named.set(implementation, prioritised(named.get(implementation), events)));
        return new Assert(
                span,
                negated,
                unsupported.isPresent() ? Assert.Kind.TRUTH : kind,
                model,
                named,
                options.contains(PARTIAL_ORDER),
                timing);
    }

    private static Assert.Operand prioritised(Assert.Operand process, Expr events) {
        Span place = process.expr().span();
        Expr none = new Expr.Gathering(place.copy(), Expr.Brackets.SET, List.of(), List.of());
        Expr ranks = new Expr.Gathering(events.span().copy(), Expr.Brackets.SEQUENCE, List.of(none, events), List.of());
        return new Assert.Operand(
                "prioritise(" + process.name() + ", <{}, " + events.span().text() + ">)",
                Expr.Apply.builtIn(place, "prioritise", process.expr(), ranks));
    }

    private Assert.Kind property() {
        Span place = tokens.peek(1).span();
        String name = words();
        Assert.Kind kind = PROPERTIES.get(name);
        if (kind == null) {
            throw place.error("'" + name
                    + "' is not a property; write deadlock free, divergence free, deterministic or has trace");
        }
        if (tokens.skip("[")) {
            useModel(tokens.name().name());
            tokens.expect("]");
        }
        tokens.expect("]");
        if (kind == Assert.Kind.HAS_TRACE) {
            tokens.skip(":");
            operands.add(parser.expression());
        } else if (kind != Assert.Kind.DIVERGENCE_FREE && model == Model.TRACES) {
            unsupported = Optional.of(name + " in the traces model, which cannot tell,");
        }
        return kind;
    }

    private void option() {
        Span place = tokens.peek(1).span();
        String name = words().replace(TAU_PRIORITY + " over", TAU_PRIORITY);
        if (tokens.skip("[")) {
            tokens.name();
            tokens.expect("]");
        }
        tokens.expect("]");
        Optional<Expr> argument = tokens.skip(":") ? Optional.of(parser.expression()) : Optional.empty();
        if (!options.add(name)) {
            tokens.readings.findings.object(place, "the option " + name + " is given twice");
        }
        if (name.equals(TAU_PRIORITY) && argument.isPresent()) {
            yielding = argument;
        } else if (!name.equals(PARTIAL_ORDER)) {
            unsupported = Optional.of("the option " + name + (name.equals(TAU_PRIORITY) ? " without a set" : ""));
        }
    }

    private String words() {
        tokens.expect(":[");
        StringJoiner words = new StringJoiner(" ");
        do {
            words.add(tokens.name().name());
        } while (tokens.skip("-") || tokens.peek().kind() == Token.Kind.NAME);
        return words.toString();
    }

    private void useModel(String tag) {
        Model.named(tag).ifPresentOrElse(named -> model = named, () -> unsupported = Optional.of("the model " + tag));
    }
}
