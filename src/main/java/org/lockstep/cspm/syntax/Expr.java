package org.lockstep.cspm.syntax;

import java.util.List;
import java.util.Optional;

/** An expression. Patterns and types are written as expressions, and kept as such. */
public sealed interface Expr {
    Span span();

    <R, C> R accept(Visitor<R, C> visitor, C context);

    /** Does something for each kind of expression. What varies on the way down is passed as the context. */
    interface Visitor<R, C> {
        R visit(Numeral expr, C context);

        R visit(Truth expr, C context);

        R visit(Letter expr, C context);

        R visit(Name expr, C context);

        R visit(Wildcard expr, C context);

        R visit(Mistake expr, C context);

        R visit(Apply expr, C context);

        R visit(Lambda expr, C context);

        R visit(If expr, C context);

        R visit(Let expr, C context);

        R visit(Unary expr, C context);

        R visit(Operation expr, C context);

        R visit(Ambiguous expr, C context);

        R visit(Tuple expr, C context);

        R visit(Gathering expr, C context);

        R visit(Range expr, C context);

        R visit(Guard expr, C context);

        R visit(OfProcess expr, C context);
    }

    /** Does something for each operator that makes a process. */
    interface ProcessVisitor<R, C> {
        R visit(Prefix expr, C context);

        R visit(Compose expr, C context);

        R visit(Replicate expr, C context);

        R visit(Hide expr, C context);

        R visit(Rename expr, C context);
    }

    /** An expression whose outermost operator makes a process. */
    sealed interface OfProcess extends Expr {
        <R, C> R acceptProcess(ProcessVisitor<R, C> visitor, C context);

        @Override
        default <R, C> R accept(Visitor<R, C> visitor, C context) {
            return visitor.visit(this, context);
        }
    }

    record Numeral(Span span, int value) implements Expr {
        @Override
        public <R, C> R accept(Visitor<R, C> visitor, C context) {
            return visitor.visit(this, context);
        }
    }

    record Truth(Span span, boolean value) implements Expr {
        @Override
        public <R, C> R accept(Visitor<R, C> visitor, C context) {
            return visitor.visit(this, context);
        }
    }

    record Letter(Span span, int value) implements Expr {
        @Override
        public <R, C> R accept(Visitor<R, C> visitor, C context) {
            return visitor.visit(this, context);
        }
    }

    /** Once it has been resolved, a name from a module is spelt in full, as in {@code M::x}. */
    record Name(Span span, String name, Reach reach) implements Expr {
        public Name(Span span, String name) {
            this(span, name, Reach.LOCAL);
        }

        /** The built-in meaning of a name, whatever the script has defined. */
        public static Name builtIn(Span place, String name) {
            return new Name(place.copy(), Prelude.own(name), Reach.GLOBAL);
        }

        @Override
        public <R, C> R accept(Visitor<R, C> visitor, C context) {
            return visitor.visit(this, context);
        }
    }

    record Wildcard(Span span) implements Expr {
        @Override
        public <R, C> R accept(Visitor<R, C> visitor, C context) {
            return visitor.visit(this, context);
        }
    }

    /** Something that is an error only if it is evaluated. It has any type. */
    record Mistake(Span span, String reason) implements Expr {
        public static Mistake unsupported(Span span, String what) {
            return new Mistake(span, what + " is not supported");
        }

        @Override
        public <R, C> R accept(Visitor<R, C> visitor, C context) {
            return visitor.visit(this, context);
        }
    }

    record Apply(Span span, Expr function, List<Expr> arguments) implements Expr {
        /** What some piece of syntax stands for. */
        public static Apply builtIn(Span place, String function, Expr... arguments) {
            return new Apply(place.copy(), Name.builtIn(place, function), List.of(arguments));
        }

        @Override
        public <R, C> R accept(Visitor<R, C> visitor, C context) {
            return visitor.visit(this, context);
        }
    }

    record Lambda(Span span, List<Expr> parameters, Expr body) implements Expr {
        @Override
        public <R, C> R accept(Visitor<R, C> visitor, C context) {
            return visitor.visit(this, context);
        }
    }

    record If(Span span, Expr condition, Expr then, Expr otherwise) implements Expr {
        @Override
        public <R, C> R accept(Visitor<R, C> visitor, C context) {
            return visitor.visit(this, context);
        }
    }

    record Let(Span span, Bindings bindings, Expr body) implements Expr {
        @Override
        public <R, C> R accept(Visitor<R, C> visitor, C context) {
            return visitor.visit(this, context);
        }
    }

    record Unary(Span span, UnarySign sign, Expr operand) implements Expr {
        @Override
        public <R, C> R accept(Visitor<R, C> visitor, C context) {
            return visitor.visit(this, context);
        }
    }

    record Operation(Span span, Sign sign, Expr left, Expr right) implements Expr {
        @Override
        public <R, C> R accept(Visitor<R, C> visitor, C context) {
            return visitor.visit(this, context);
        }
    }

    /**
     * Dots and comparisons without brackets, which only types can group: {@code x == A.1} is a condition, as in FDR2,
     * and {@code flag.m == n} a dotted value, as in FDR 4. Both readings are made of the same parts.
     */
    record Ambiguous(Span span, Expr condition, Expr dotted) implements Expr {
        @Override
        public <R, C> R accept(Visitor<R, C> visitor, C context) {
            return visitor.visit(this, context);
        }
    }

    record Tuple(Span span, List<Expr> items) implements Expr {
        @Override
        public <R, C> R accept(Visitor<R, C> visitor, C context) {
            return visitor.visit(this, context);
        }
    }

    /** The items, for each way to satisfy the statements. A literal has no statements. */
    record Gathering(Span span, Brackets brackets, List<Expr> items, List<Statement> statements) implements Expr {
        @Override
        public <R, C> R accept(Visitor<R, C> visitor, C context) {
            return visitor.visit(this, context);
        }
    }

    record Range(Span span, Brackets brackets, Expr from, Optional<Expr> to) implements Expr {
        @Override
        public <R, C> R accept(Visitor<R, C> visitor, C context) {
            return visitor.visit(this, context);
        }
    }

    record Guard(Span span, Expr condition, Expr process, Optional<Timing> timing) implements Expr {
        @Override
        public <R, C> R accept(Visitor<R, C> visitor, C context) {
            return visitor.visit(this, context);
        }
    }

    /** Its arrow is at the offset {@code arrow} of the text. */
    record Prefix(Span span, Expr event, List<Field> fields, int arrow, Expr next, Optional<Timing> timing)
            implements OfProcess {
        /** What stands before the arrow. */
        public Span head() {
            int end = arrow;
            while (end > span.from()
                    && Character.isWhitespace(span.source().text().charAt(end - 1))) {
                end--;
            }
            return new Span(span.source(), span.from(), end);
        }

        @Override
        public <R, C> R acceptProcess(ProcessVisitor<R, C> visitor, C context) {
            return visitor.visit(this, context);
        }
    }

    /** Two operands, or more of an associative operator. */
    record Compose(Span span, Combinator combinator, List<Expr> operands) implements OfProcess {
        @Override
        public <R, C> R acceptProcess(ProcessVisitor<R, C> visitor, C context) {
            return visitor.visit(this, context);
        }
    }

    record Replicate(Span span, Combinator combinator, List<Statement> statements, Expr body) implements OfProcess {
        @Override
        public <R, C> R acceptProcess(ProcessVisitor<R, C> visitor, C context) {
            return visitor.visit(this, context);
        }
    }

    record Hide(Span span, Expr process, Expr events) implements OfProcess {
        @Override
        public <R, C> R acceptProcess(ProcessVisitor<R, C> visitor, C context) {
            return visitor.visit(this, context);
        }
    }

    record Rename(Span span, Expr process, Pairing pairing) implements OfProcess {
        @Override
        public <R, C> R acceptProcess(ProcessVisitor<R, C> visitor, C context) {
            return visitor.visit(this, context);
        }
    }

    /** What a gathering or a range makes. */
    enum Brackets {
        SET,
        SEQUENCE,
        /** All the events that start with the items. */
        EVENTS,
        /** Each item is a pair of a key and its value. */
        MAP
    }

    /** What a name refers to. The parser takes every name for a local one. */
    enum Reach {
        LOCAL,
        GLOBAL,
        /** A channel or a constructor, which is a constant in a pattern too. */
        TAG
    }

    /** A generator if it has a pattern, and else a condition. */
    record Statement(Optional<Expr> pattern, Expr value) {}

    /** The pairs of a renaming or of links, as tuples. */
    record Pairing(List<Tuple> pairs, List<Statement> statements) {}

    /** One part of a communication. The expression of an input is a pattern, which a set may restrict. */
    record Field(Direction direction, Expr value, Optional<Expr> restriction) {}

    /** The sign before a field. */
    enum Direction {
        OUTPUT,
        INPUT,
        /** An input whose value the process chooses. */
        CHOSEN
    }
}
