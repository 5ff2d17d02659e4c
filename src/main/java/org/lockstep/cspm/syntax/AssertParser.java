package org.lockstep.cspm.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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

    private final Tokens tokens;
    private final ExpressionParser parser;
    private final int start;
    private final List<Expr> operands = new ArrayList<>();
    private Model model = Model.FAILURES_DIVERGENCES;
    private Optional<String> unsupported = Optional.empty();
    private boolean partialOrder;

    AssertParser(Tokens tokens, ExpressionParser parser) {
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
            return new Assert(tokens.since(start), false, Assert.Kind.TRUTH, model, List.of(new Assert.Operand(truth)));
        }
        while (tokens.isAt(":[")) {
            option();
        }
        Span span = tokens.since(start);
        unsupported.ifPresent(what -> operands.add(new Expr.Unsupported(span, what)));
        return new Assert(
                span,
                negated,
                unsupported.isPresent() ? Assert.Kind.TRUTH : kind,
                model,
                operands.stream().map(Assert.Operand::new).toList(),
                partialOrder);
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
        String name = words();
        if (tokens.skip("[")) {
            tokens.name();
            tokens.expect("]");
        }
        tokens.expect("]");
        if (tokens.skip(":")) {
            parser.expression();
        }
        if (name.equals("partial order reduce")) {
            partialOrder = true;
        } else {
            unsupported = Optional.of("the option " + name);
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
