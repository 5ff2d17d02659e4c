package org.lockstep.cspm.syntax;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.lockstep.cspm.syntax.Combinator.Kind;
import org.lockstep.cspm.syntax.Expr.Brackets;

/** Parses the expressions that their first token announces: literals, brackets, and the forms that reach to the right. */
final class OperandParser {
    /** Signs with which no definition can end. */
    private static final List<String> UNFINISHED =
            List.of("= -> & ; [] |~| ||| |] [> /\\ \\ @ + - * ^ , then else within".split(" "));

    private final Tokens tokens;
    private final ExpressionParser parser;
    private final Parentheses parentheses;

    OperandParser(Tokens tokens, ExpressionParser parser, Parentheses parentheses) {
        this.parentheses = parentheses;
        this.tokens = tokens;
        this.parser = parser;
    }

    Expr operand() {
        Token token = tokens.peek();
        if (tokens.isWithinDeclaration()
                && tokens.startsLine(0)
                && UNFINISHED.stream().anyMatch(tokens.peek(-1)::is)
                && tokens.isAtDefinition()) {
            throw tokens.peek(-1)
                    .span()
                    .error("something must follow this " + tokens.peek(-1).text() + ", but line "
                            + token.span().line() + " starts a new definition");
        }
        return switch (token.kind()) {
            case NAME -> tokens.qualifiedName();
            case MISTAKE -> throw tokens.unexpected("an expression");
            case NUMBER -> number(tokens.take().span(), token.text());
            case CHARACTER -> new Expr.Letter(tokens.take().span(), token.text().codePointAt(0));
            case STRING ->
                new Expr.Gathering(
                        tokens.take().span(),
                        Brackets.SEQUENCE,
                        token.text()
                                .codePoints()
                                .<Expr>mapToObj(letter -> new Expr.Letter(token.span(), letter))
                                .toList(),
                        List.of());
            case SIGN, KEYWORD, END -> announced(token.text(), tokens.position());
        };
    }

    /** Any number of expressions in round brackets. */
    List<Expr> parenthesised() {
        tokens.expect("(");
        List<Expr> items =
                tokens.isAt(")") ? List.of() : parser.within(Brackets.SET, () -> tokens.list(this::annotated));
        tokens.expect(")");
        return items;
    }

    private Expr annotated() {
        Expr expr = parser.expression();
        if (tokens.skip("::")) {
            new SignatureParser(tokens).type();
        }
        return expr;
    }

    private static Expr number(Span span, String digits) {
        try {
            return new Expr.Numeral(span, Integer.parseInt(digits));
        } catch (NumberFormatException tooLarge) {
            throw span.error("a number must lie between -2,147,483,648 and 2,147,483,647");
        }
    }

    private Expr announced(String sign, int start) {
        return switch (sign) {
            case "true", "false" -> new Expr.Truth(tokens.take().span(), sign.equals("true"));
            case "_" -> new Expr.Wildcard(tokens.take().span());
            case "(" -> tuple(start);
            case "{" -> gathering(Brackets.SET, "}", start);
            case "{|" -> gathering(Brackets.EVENTS, "|}", start);
            case "<" -> gathering(Brackets.SEQUENCE, ">", start);
            case "not" -> unary(UnarySign.NOT, start);
            case "#" -> unary(UnarySign.LENGTH, start);
            case "-" -> negation(start);
            case "if" -> conditional(start);
            case "let" -> let(start);
            case "\\" -> lambda(start);
            case "[]", "|~|", "|||", ";", "[|", "[+", "[" -> replicated(start);
            case "||" -> replicatedAlphabetised(start);

            default -> throw tokens.unexpected("an expression");
        };
    }

    private Expr tuple(int start) {
        if (tokens.peek(1).is("|")) {
            return parser.within(Brackets.SET, () -> map(start));
        }
        List<Expr> items = parenthesised();
        if (items.isEmpty()) {
            throw tokens.since(start).error("expected an expression between these brackets");
        }
        if (items.size() > 1) {
            return new Expr.Tuple(tokens.since(start), items);
        }
        parentheses.add(items.get(0), tokens.since(start));
        return items.get(0);
    }

    private Expr map(int start) {
        tokens.expect("(");
        tokens.expect("|");
        List<Expr> pairs = tokens.isAt("|")
                ? List.of()
                : tokens.list(() -> {
                    Expr key = parser.upTo("=>");
                    Expr value = parser.expression();
                    return new Expr.Tuple(key.span().through(value.span()), List.of(key, value));
                });
        tokens.expect("|");
        tokens.expect(")");
        return new Expr.Gathering(tokens.since(start), Brackets.MAP, pairs, List.of());
    }

    /** With statements, it is the ranges for each way to satisfy those, put together. */
    private Expr range(Brackets brackets, Expr from, String closer, int start) {
        Optional<Expr> to =
                tokens.isAt(closer) || tokens.isAt("|") ? Optional.empty() : Optional.of(parser.expression());
        if (!tokens.isAt("|")) {
            tokens.expect(closer);
            return new Expr.Range(tokens.since(start), brackets, from, to);
        }
        Expr each = new Expr.Range(from.span().through(tokens.take().span()), brackets, from, to);
        List<Expr.Statement> statements = parser.statements();
        tokens.expect(closer);
        Span span = tokens.since(start);
        return Expr.Apply.builtIn(
                span,
                brackets == Brackets.SET ? "Union" : "concat",
                new Expr.Gathering(span, brackets, List.of(each), statements));
    }

    private Expr gathering(Brackets brackets, String closer, int start) {
        tokens.take();
        return parser.within(brackets, () -> {
            List<Expr> items = tokens.isAt(closer) || (brackets == Brackets.EVENTS && tokens.isAt("|"))
                    ? List.of()
                    : tokens.list(parser::expression);
            if (items.size() == 1 && brackets != Brackets.EVENTS && tokens.skip("..")) {
                return range(brackets, items.get(0), closer, start);
            }
            List<Expr.Statement> statements = tokens.skip("|") ? parser.statements() : List.of();
            tokens.expect(closer);
            return new Expr.Gathering(tokens.since(start), brackets, items, statements);
        });
    }

    private Expr.Unary unary(UnarySign sign, int start) {
        tokens.take();
        Expr operand = parser.expression(sign.reach);
        return new Expr.Unary(tokens.since(start), sign, operand);
    }

    /** A minus takes in the product after it. With just a number it is a literal, which may stand in a pattern. */
    private Expr negation(int start) {
        if (tokens.peek(1).kind() == Token.Kind.NUMBER
                && Stream.of("*", "/", "%").noneMatch(tokens.peek(2)::is)) {
            tokens.take();
            String digits = "-" + tokens.take().text();
            return number(tokens.since(start), digits);
        }
        boolean divisor = isDivisor();
        Expr.Unary negation = unary(UnarySign.NEGATE, start);
        boolean matters = false;
        Expr first = negation.operand();
        while (first instanceof Expr.Operation product
                && product.sign().level == Level.PRODUCT
                && !parentheses.enclose(first)) {
            matters |= divisor || !commutesWithMinus(product);
            first = product.left();
        }
        if (matters) {
            String whole = negation.operand().span().quoted();
            String factor = parentheses.around(first).quoted();
            tokens.readings.findings.changed(
                    negation.span(),
                    "this minus applies to all of " + whole + ", as in FDR, though earlier versions applied it to "
                            + factor + " alone; write -(" + whole + ") or (-" + factor + ")");
        }
        return negation;
    }

    /** Whether the minus that comes next follows a division, which would take only its first factor if that stood alone. */
    private boolean isDivisor() {
        int back = 0;
        while (tokens.position() + back > 0 && tokens.peek(back).is("-")) {
            back--;
        }
        return tokens.peek(back).is("/") || tokens.peek(back).is("%");
    }

    /** Division rounds down, so the side on which a minus stands matters unless nothing remains. */
    private static boolean commutesWithMinus(Expr.Operation product) {
        return product.sign() == Sign.TIMES
                || (product.left() instanceof Expr.Numeral left
                        && product.right() instanceof Expr.Numeral right
                        && right.value() != 0
                        && left.value() % right.value() == 0);
    }

    private Expr conditional(int start) {
        tokens.take();
        Expr condition = parser.within(Brackets.SET, parser::expression);
        tokens.expect("then");
        Expr then = parser.within(Brackets.SET, parser::expression);
        tokens.expect("else");
        Expr otherwise = parser.expression();
        return new Expr.If(tokens.since(start), condition, then, otherwise);
    }

    private Expr let(int start) {
        tokens.take();
        Section section = new Section();
        DefinitionParser definitions = new DefinitionParser(tokens, parser);
        while (!tokens.skip("within")) {
            if (tokens.isAtEnd() || tokens.isAt("assert") || tokens.isAt("channel")) {
                throw tokens.since(start).error("this let has no within");
            }
            parser.within(Brackets.SET, () -> definitions.local(section, Optional.empty()));
        }
        Expr body = parser.expression();
        return new Expr.Let(tokens.since(start), new Bindings(section.definitions, section.signatures), body);
    }

    private Expr lambda(int start) {
        tokens.take();
        List<Expr> parameters = Patterns.check(tokens.list(parser::expression));
        tokens.expect("@");
        Expr body = parser.expression();
        return new Expr.Lambda(tokens.since(start), parameters, body);
    }

    private Expr replicated(int start) {
        String sign = tokens.take().text();
        Combinator combinator =
                switch (sign) {
                    case "[]" -> new Combinator(Kind.EXTERNAL_CHOICE);
                    case "|~|" -> new Combinator(Kind.INTERNAL_CHOICE);
                    case ";" -> new Combinator(Kind.SEQUENCE);
                    case "[|" -> new Combinator(Kind.SHARED, parser.upTo("|]"));
                    case "[" -> new Combinator(parser.pairing(parser.expression(), "<->"));
                    case "[+" -> new Combinator(Kind.SYNCHRONISING_CHOICE, parser.upTo("+]"));
                    case "|||" -> new Combinator(Kind.INTERLEAVING);
                    default -> throw new IllegalArgumentException(sign);
                };
        List<Expr.Statement> statements = indices();
        Expr body = parser.expression();
        return new Expr.Replicate(tokens.since(start), combinator, statements, body);
    }

    /** This is the one replicated operator whose body does not reach as far as it can. */
    private Expr replicatedAlphabetised(int start) {
        tokens.take();
        List<Expr.Statement> statements = indices();
        tokens.expect("[");
        Combinator combinator = new Combinator(Kind.ALPHABETISED, parser.upTo("]"));
        int bodyStart = tokens.position();
        Expr body = parser.expression(Level.PARALLEL);
        if (Stream.of("|||", "\\", "|\\").anyMatch(tokens::isAt)
                && !tokens.readings.endsBefore(tokens.peek().span(), statements)) {
            body = parser.continued(body, bodyStart, Level.BOTH);
        }
        return new Expr.Replicate(tokens.since(start), combinator, statements, body);
    }

    private List<Expr.Statement> indices() {
        List<Expr.Statement> statements = parser.within(Brackets.SET, parser::statements);
        tokens.expect("@");
        return statements;
    }
}
