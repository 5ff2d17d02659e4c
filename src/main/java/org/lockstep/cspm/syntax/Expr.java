package org.lockstep.cspm.syntax;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/** An expression. Patterns and types are written as expressions, and kept as such. */
public sealed interface Expr {
    Span span();

    /** An expression whose outermost operator makes a process. */
    sealed interface OfProcess extends Expr {}

    record Numeral(Span span, int value) implements Expr {}

    record Truth(Span span, boolean value) implements Expr {}

    record Letter(Span span, int value) implements Expr {}

    record Name(Span span, String name) implements Expr {}

    record Wildcard(Span span) implements Expr {}

    /** Something that FDR has and Lockstep has not. Evaluating it is an error. */
    record Unsupported(Span span, String what) implements Expr {}

    record Apply(Span span, Expr function, List<Expr> arguments) implements Expr {}

    record Lambda(Span span, List<Expr> parameters, Expr body) implements Expr {}

    record If(Span span, Expr condition, Expr then, Expr otherwise) implements Expr {}

    record Let(Span span, Map<String, List<Definition>> definitions, Expr body) implements Expr {}

    /** A sign with one operand or two. */
    record Operation(Span span, Sign sign, List<Expr> operands) implements Expr {}

    record Tuple(Span span, List<Expr> items) implements Expr {}

    /** The items, for each way to satisfy the statements. A literal has no statements. */
    record Gathering(Span span, Brackets brackets, List<Expr> items, List<Statement> statements) implements Expr {}

    record Range(Span span, Brackets brackets, Expr from, Optional<Expr> to) implements Expr {}

    record Guard(Span span, Expr condition, Expr process) implements Expr {}

    record Prefix(Span span, Expr event, List<Field> fields, Expr next) implements OfProcess {}

    /** Two operands, or more of an associative operator. */
    record Compose(Span span, Combinator combinator, List<Expr> operands) implements OfProcess {}

    record Replicate(Span span, Combinator combinator, List<Statement> statements, Expr body) implements OfProcess {}

    record Hide(Span span, Expr process, Expr events) implements OfProcess {}

    record Rename(Span span, Expr process, Pairing pairing) implements OfProcess {}

    /** What a gathering or a range makes. */
    enum Brackets {
        SET,
        SEQUENCE,
        /** All the events that start with the items. */
        EVENTS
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
