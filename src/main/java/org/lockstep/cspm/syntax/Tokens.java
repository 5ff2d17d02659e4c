package org.lockstep.cspm.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.lockstep.base.Words;

/** A place in a list of tokens, for the parsers to share. */
final class Tokens {
    private static final int DEEPEST = 20_000;

    private static final Map<String, String> OPENERS = Map.of(")", "(", "}", "{", "|}", "{|", "|]", "[|");

    /** What is usually meant by a sign in the wrong place. */
    private static final Map<String, String> HINTS = Map.of(
            "||", "; a parallel is written P [A || B] Q, P [| A |] Q or P ||| Q",
            "|", "; a choice is written [] or |~|",
            "=", "; equality is written ==, and refinement [T=, [F= or [FD=");

    private static final Set<String> PATTERN_SIGNS = Set.of("( ) < > { } , . ^ @@ _ - :: true false".split(" "));

    final Readings readings;

    private final List<Token> tokens;
    private int at;
    private int declaration;
    private int depth;

    Tokens(SourceText source, Readings readings) {
        this.readings = readings;
        tokens = Lexer.tokens(source, readings.findings);
    }

    Token peek() {
        return peek(0);
    }

    Token peek(int ahead) {
        return tokens.get(Math.min(at + ahead, tokens.size() - 1));
    }

    Token take() {
        Token token = peek();
        at = Math.min(at + 1, tokens.size() - 1);
        return token;
    }

    boolean isAt(String sign) {
        return peek().is(sign);
    }

    boolean isAtEnd() {
        return peek().kind() == Token.Kind.END;
    }

    boolean skip(String sign) {
        boolean found = isAt(sign);
        at += found ? 1 : 0;
        return found;
    }

    void expect(String sign) {
        if (!skip(sign)) {
            throw unexpected(sign
                    + opener(sign)
                            .map(line -> " to close the " + OPENERS.get(sign) + " of line " + line)
                            .orElse(""));
        }
    }

    Expr.Name name() {
        if (peek().kind() != Token.Kind.NAME) {
            throw unexpected("a name");
        }
        return new Expr.Name(peek().span(), take().text());
    }

    /** A name, perhaps with its modules before it. There are no spaces around their {@code ::}. */
    Expr.Name qualifiedName() {
        int start = at;
        Expr.Name first = name();
        while (isAt("::")
                && peek(-1).span().to() == peek().span().from()
                && peek(1).span().from() == peek().span().to()) {
            take();
            name();
        }
        return at == start + 1
                ? first
                : new Expr.Name(since(start), since(start).text());
    }

    /** Whether an {@code =} follows, after no more than a pattern or a function's parameters. */
    boolean isAtDefinition() {
        int open = 0;
        for (int ahead = 0; peek(ahead).kind() != Token.Kind.END; ahead++) {
            Token token = peek(ahead);
            if (token.is("=") || (open == 0 && ahead > 0 && startsLine(ahead)) || !mayBeInPattern(token)) {
                return token.is("=") && open == 0;
            }
            open += token.is("(") ? 1 : token.is(")") ? -1 : 0;
        }
        return false;
    }

    private static boolean mayBeInPattern(Token token) {
        return (token.kind() != Token.Kind.SIGN && token.kind() != Token.Kind.KEYWORD)
                || PATTERN_SIGNS.contains(token.text());
    }

    /** One or more, between commas. */
    <T> List<T> list(Supplier<T> element) {
        List<T> elements = new ArrayList<>();
        do {
            elements.add(element.get());
        } while (skip(","));
        return elements;
    }

    /** Whether the token so far ahead is the first of its line. */
    boolean startsLine(int ahead) {
        if (at + ahead == 0) {
            return true;
        }
        Span span = peek(ahead).span();
        for (int i = peek(ahead - 1).span().to(); i < span.from(); i++) {
            if (Blanks.isLineBreak(span.source().text().charAt(i))) {
                return true;
            }
        }
        return false;
    }

    int position() {
        return at;
    }

    void goBackTo(int position) {
        at = position;
    }

    /** From the token at a position through the last one taken. */
    Span since(int position) {
        return tokens.get(position)
                .span()
                .through(tokens.get(Math.max(position, at - 1)).span());
    }

    <T> T nested(Supplier<T> parse) {
        if (depth == DEEPEST) {
            throw peek().span()
                    .error("this is nested more than " + Words.number(DEEPEST) + " deep; name some of its parts");
        }
        depth++;
        try {
            return parse.get();
        } finally {
            depth--;
        }
    }

    ScriptError unexpected(String expected) {
        if (peek().kind() == Token.Kind.MISTAKE) {
            return peek().span().error(peek().text());
        }
        if (isAt("=") && !expected.endsWith("definition") && !expected.equals("->")) {
            readings.findings.hint(peek().span(), new Hint.Instead(peek().span(), "=="));
        }
        if (expected.equals("->") && (isAt("=>") || isAt("="))) {
            readings.findings.hint(peek().span(), new Hint.Instead(peek().span(), "->"));
        }
        return isAtEnd() && at > 0
                ? peek(-1).span().error("expected " + expected + " after this, but the text ends")
                : peek().span()
                        .error("expected " + expected + ", but found "
                                + (isAtEnd() ? "nothing" : peek().span().quoted())
                                + HINTS.getOrDefault(peek().span().text(), ""));
    }

    /** The line of the bracket that a sign would close, if that is an earlier line. */
    private Optional<Integer> opener(String closer) {
        String opener = OPENERS.get(closer);
        int open = 0;
        for (int i = at - 1; opener != null && i >= 0; i--) {
            open += tokens.get(i).is(opener) ? 1 : tokens.get(i).is(closer) ? -1 : 0;
            if (open > 0) {
                return Optional.of(tokens.get(i).span().line())
                        .filter(line -> line < peek().span().line() && !isAtEnd());
            }
        }
        return Optional.empty();
    }

    /** Notes that a declaration starts here, and returns the position. */
    int beginDeclaration() {
        declaration = at;
        return at;
    }

    boolean isWithinDeclaration() {
        return at > declaration;
    }
}
