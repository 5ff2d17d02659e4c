package org.lockstep.cspm.syntax;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.lockstep.cspm.syntax.Combinator.Kind;

/** Parses operators by their precedence. What stands between them is for the {@link OperandParser}. */
final class ExpressionParser {
    private static final Map<String, Infix> PROCESS_SIGNS = Map.of(
            ";",
            new Infix(Kind.SEQUENCE, Level.SEQUENCE),
            "[>",
            new Infix(Kind.TIMEOUT, Level.TIMEOUT),
            "/\\",
            new Infix(Kind.INTERRUPT, Level.INTERRUPT),
            "[]",
            new Infix(Kind.EXTERNAL_CHOICE, Level.EXTERNAL_CHOICE),
            "|~|",
            new Infix(Kind.INTERNAL_CHOICE, Level.INTERNAL_CHOICE),
            "|||",
            new Infix(Kind.INTERLEAVING, Level.INTERLEAVING),
            "[+",
            new Infix(Kind.SYNCHRONISING_CHOICE, Level.EXTERNAL_CHOICE),
            "/+",
            new Infix(Kind.SYNCHRONISING_INTERRUPT, Level.INTERRUPT),
            "[|",
            new Infix(Kind.SHARED, Level.PARALLEL),
            "[",
            new Infix(Kind.ALPHABETISED, Level.PARALLEL));
    private static final Map<String, Expr.Direction> DIRECTIONS =
            Map.of("!", Expr.Direction.OUTPUT, "?", Expr.Direction.INPUT, "$", Expr.Direction.CHOSEN);

    private final Tokens tokens;
    private final OperandParser operands;
    private final Dots dots;

    /** Whether the innermost open bracket is a {@code <}, so that a {@code >} may close it. */
    private boolean inSequence;

    /** By position, whether a {@code >} closes its sequence. Looking ahead anew would double the work with each nesting. */
    private final Map<Integer, Boolean> closers = new HashMap<>();

    private record Infix(Kind kind, Level level) {}

    ExpressionParser(Tokens tokens) {
        this.tokens = tokens;
        Parentheses parentheses = new Parentheses();
        operands = new OperandParser(tokens, this, parentheses);
        dots = new Dots(tokens.readings, parentheses);
    }

    Expr expression() {
        return expression(Level.BOTH);
    }

    /** An expression with no operator looser than {@code level} outside its brackets. */
    Expr expression(Level level) {
        return tokens.nested(() -> {
            int start = tokens.position();
            return continued(operands.operand(), start, level);
        });
    }

    /** The rest of such an expression, whose first operand has been parsed from {@code start}. */
    Expr continued(Expr first, int start, Level level) {
        Expr left = first;
        for (Optional<Expr> longer = extend(left, start, level);
                longer.isPresent();
                longer = extend(left, start, level)) {
            left = longer.get();
        }
        return level.admits(Level.OR) ? dots.settled(left) : left;
    }

    /** Parses what stands in brackets of one kind. */
    <T> T within(Expr.Brackets brackets, Supplier<T> parse) {
        boolean outer = inSequence;
        inSequence = brackets == Expr.Brackets.SEQUENCE;
        try {
            return parse.get();
        } finally {
            inSequence = outer;
        }
    }

    /** An expression, and then the sign that closes its brackets. */
    Expr upTo(String closer) {
        Expr expr = within(Expr.Brackets.SET, this::expression);
        tokens.expect(closer);
        return expr;
    }

    /** Generators are written with {@code <-}, or after a replicated operator also with a colon. */
    List<Expr.Statement> statements() {
        return tokens.list(() -> {
            Expr first = expression();
            return tokens.skip("<-") || tokens.skip(":")
                    ? new Expr.Statement(Optional.of(Patterns.check(first)), expression())
                    : new Expr.Statement(Optional.empty(), first);
        });
    }

    /** Pairs with an arrow between their halves, of which the very first has been parsed. */
    Expr.Pairing pairing(Expr first, String arrow) {
        List<Expr.Tuple> pairs = new ArrayList<>();
        do {
            Expr left = pairs.isEmpty() ? first : expression();
            tokens.expect(arrow);
            Expr right = expression();
            pairs.add(new Expr.Tuple(left.span().through(right.span()), List.of(left, right)));
        } while (tokens.skip(","));
        List<Expr.Statement> statements = tokens.skip("|") ? statements() : List.of();
        tokens.expect("]");
        return new Expr.Pairing(pairs, statements);
    }

    private Optional<Expr> extend(Expr left, int start, Level level) {
        Token token = tokens.peek();
        if (token.kind() != Token.Kind.SIGN && token.kind() != Token.Kind.KEYWORD) {
            return Optional.empty();
        }
        Infix infix = PROCESS_SIGNS.get(token.text());
        if (infix != null) {
            return level.admits(infix.level()) ? Optional.of(compose(left, start, infix)) : Optional.empty();
        }
        return switch (token.text()) {
            case "(", "[[" -> startsDefinition() ? Optional.empty() : Optional.of(postfix(left, start));
            case "->", "?", "!", "$", "&" ->
                level.admits(Level.PREFIX) ? Optional.of(prefix(dots.settled(left), start)) : Optional.empty();
            case "\\", "|\\" -> level.admits(Level.HIDING) ? Optional.of(hide(left, start)) : Optional.empty();
            case "<", "-" -> startsDefinition() ? Optional.empty() : operation(left, start, level);
            default -> operation(left, start, level);
        };
    }

    private Optional<Expr> operation(Expr left, int start, Level level) {
        for (Sign sign : Sign.values()) {
            if (tokens.isAt(sign.text) && level.admits(sign.level) && !(sign == Sign.GREATER && closesSequence())) {
                tokens.take();
                Expr right = expression(sign.level.tighter());
                return Optional.of(new Expr.Operation(tokens.since(start), sign, left, right));
            }
        }
        return Optional.empty();
    }

    /** In a sequence, {@code >} compares only if an operand follows, and after that more of the sequence. */
    private boolean closesSequence() {
        if (!inSequence || tokens.startsLine(1)) {
            return inSequence;
        }
        int position = tokens.position();
        Boolean closes = closers.get(position);
        if (closes == null) {
            closes = !comparesWithWhatFollows();
            tokens.goBackTo(position);
            closers.put(position, closes);
        }
        return closes;
    }

    private boolean comparesWithWhatFollows() {
        try {
            tokens.take();
            boolean maySubtract = tokens.isAt("-");
            expression(Level.DOT);
            return Stream.of(",", ">", "|", "and", "or", "then", "else").anyMatch(tokens::isAt)
                    && (!maySubtract || isClosedLater());
        } catch (ScriptError noOperand) {
            return false;
        }
    }

    /** Whether a {@code >} that compares nothing comes before the enclosing brackets or the definition end. */
    private boolean isClosedLater() {
        for (int depth = 0; depth >= 0 && !tokens.isAtEnd() && !(tokens.startsLine(0) && tokens.isAtDefinition()); ) {
            Token token = tokens.take();
            depth += token.is("(") || token.is("{") ? 1 : token.is(")") || token.is("}") ? -1 : 0;
            if (depth == 0 && token.is(">")) {
                return tokens.startsLine(0)
                        || !(tokens.isAt("(")
                                || tokens.peek().kind() == Token.Kind.NAME
                                || tokens.peek().kind() == Token.Kind.NUMBER);
            }
        }
        return false;
    }

    /** A line that starts {@code (a, b) =} or {@code <x>^xs =} does not continue the line before. */
    private boolean startsDefinition() {
        return tokens.startsLine(0) && tokens.isAtDefinition();
    }

    private Expr postfix(Expr left, int start) {
        if (tokens.skip("[[")) {
            Expr.Pairing pairing = within(Expr.Brackets.SET, () -> pairing(expression(), "<-"));
            tokens.expect("]");
            return new Expr.Rename(tokens.since(start), left, pairing);
        }
        List<Expr> arguments = operands.parenthesised();
        return new Expr.Apply(tokens.since(start), left, arguments);
    }

    /** The set stops before any operator on processes, which then takes the whole hiding as its left operand. */
    private Expr hide(Expr left, int start) {
        boolean hiding = tokens.take().is("\\");
        Expr events = expression(Level.OR);
        Span span = tokens.since(start);
        if (hiding && PROCESS_SIGNS.keySet().stream().anyMatch(tokens::isAt)) {
            tokens.readings.findings.changed(
                    tokens.peek().span(),
                    "this operator takes the whole hiding as its left side, as in FDR, though not in earlier versions; write ("
                            + span.quoted() + ")");
            tokens.readings.findings.hint(tokens.peek().span(), new Hint.Instead(span, "(" + span.written() + ")"));
        }
        return new Expr.Hide(span, left, hiding ? events : Expr.Apply.builtIn(events.span(), Prelude.ALL_BUT, events));
    }

    private Expr prefix(Expr left, int start) {
        if (tokens.skip("&")) {
            Expr process = expression(Level.PREFIX);
            return new Expr.Guard(tokens.since(start), left, process, Optional.empty());
        }
        Expr event = dots.event(left);
        List<Expr.Field> fields = new ArrayList<>();
        while (tokens.peek().kind() == Token.Kind.SIGN
                && DIRECTIONS.containsKey(tokens.peek().text())) {
            Expr.Direction direction =
                    requireNonNull(DIRECTIONS.get(tokens.take().text()));
            Expr value = expression(direction == Expr.Direction.OUTPUT ? Level.OR : Level.DOT);
            boolean restricted = direction != Expr.Direction.OUTPUT && tokens.skip(":");
            fields.add(new Expr.Field(
                    direction,
                    direction == Expr.Direction.OUTPUT ? value : Patterns.check(value),
                    restricted ? Optional.of(expression(Level.DOT)) : Optional.empty()));
        }
        int arrow = tokens.peek().span().from();
        tokens.expect("->");
        Expr next = expression(Level.PREFIX);
        return new Expr.Prefix(tokens.since(start), event, fields, arrow, next, Optional.empty());
    }

    private Expr compose(Expr left, int start, Infix infix) {
        String sign = tokens.take().text();
        Combinator combinator = within(Expr.Brackets.SET, () -> combinator(infix.kind()));
        List<Expr> parts = new ArrayList<>(List.of(left));
        do {
            parts.add(expression(infix.level().tighter()));
        } while (combinator.isFlat() && tokens.skip(sign));
        return new Expr.Compose(tokens.since(start), combinator, parts);
    }

    /** The rest of an operator, whose first sign suggests its kind. */
    private Combinator combinator(Kind kind) {
        return switch (kind) {
            case SEQUENCE, TIMEOUT, INTERRUPT, EXTERNAL_CHOICE, INTERNAL_CHOICE, INTERLEAVING -> new Combinator(kind);
            case SYNCHRONISING_CHOICE -> new Combinator(kind, upTo("+]"));
            case SYNCHRONISING_INTERRUPT -> new Combinator(kind, upTo("+\\"));
            case SHARED, THROW -> sharedOrThrow(expression());
            case ALPHABETISED, LINKED -> alphabetisedOrLinked(expression());
        };
    }

    private Combinator sharedOrThrow(Expr events) {
        if (tokens.skip("|>")) {
            return new Combinator(Kind.THROW, events);
        }
        tokens.expect("|]");
        return new Combinator(Kind.SHARED, events);
    }

    private Combinator alphabetisedOrLinked(Expr first) {

        if (tokens.isAt("<->")) {
            return new Combinator(pairing(first, "<->"));
        }
        tokens.expect("||");
        Expr second = expression();
        tokens.expect("]");
        return new Combinator(Kind.ALPHABETISED, first, second);
    }
}
