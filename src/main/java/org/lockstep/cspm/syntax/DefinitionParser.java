package org.lockstep.cspm.syntax;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Parses the declarations that may also stand in a {@code let}. */
record DefinitionParser(Tokens tokens, ExpressionParser parser) {
    /** One declaration of a {@code let}. Returns the section that it has been added to. */
    Section local(Section section, Optional<Timing> timing) {
        if (!tokens.isAt("Timed")) {
            add(section, timing);
            return section;
        }
        Optional<Timing> own = Optional.of(openTimed(section));
        while (!tokens.skip("}")) {
            tokens.nested(() -> local(section, own));
        }
        return section;
    }

    /** An equation, a signature, or a list of {@code transparent} or {@code external} functions. */
    void add(Section section, Optional<Timing> timing) {
        SignatureParser signatures = new SignatureParser(tokens);
        if (tokens.skip("transparent") || tokens.skip("external")) {
            tokens.list(tokens::name).forEach(name -> declare(name, section));
        } else if (signatures.isAtSignature()) {
            annotate(signatures, section);
        } else {
            Definition equation = equation();
            section.definitions.add(new Definition(equation.head(), equation.parameters(), equation.body(), timing));
        }
    }

    /**
     * Parses up to the brace that opens a section. Its event and its function become definitions that no script can
     * name, so that nothing inside can hide them.
     */
    Timing openTimed(Section section) {
        Span word = tokens.take().span();
        Expr duration =
                new Expr.Lambda(word.copy(), List.of(new Expr.Wildcard(word.copy())), new Expr.Numeral(word.copy(), 1));
        if (tokens.skip("(")) {
            duration = parser.upTo(")");
        }
        tokens.expect("{");
        Timing timing = new Timing(
                new Expr.Name(word.copy(), "the tock at " + word.place()),
                new Expr.Name(word.copy(), "the durations at " + word.place()));
        Signature.Notation event = new Signature.Named(new Expr.Name(word, "Event"));
        Signature.Notation number = new Signature.Named(new Expr.Name(word, "Int"));
        section.definitions.add(
                new Definition(timing.tock(), List.of(), new Expr.Name(word.copy(), "tock"), Optional.of(timing)));
        section.definitions.add(new Definition(timing.duration(), List.of(), duration, Optional.of(timing)));
        section.signatures.add(new Signature(timing.tock(), List.of(), event));
        section.signatures.add(new Signature(
                timing.duration(), List.of(), new Signature.Built(Signature.Form.FUNCTION, List.of(event, number))));
        return timing;
    }

    private Definition equation() {
        if (tokens.peek().kind() != Token.Kind.NAME
                && Stream.of("(", "{", "<", "_").noneMatch(tokens::isAt)) {
            throw tokens.unexpected(
                    tokens.startsLine(0) || tokens.peek(-1).is("let")
                            ? "a definition"
                            : "an operator or a new definition");
        }
        Expr head = parser.expression();
        if (!tokens.skip("=")) {
            throw tokens.peek().kind() == Token.Kind.MISTAKE
                    ? tokens.unexpected("=")
                    : head.span().error("expected = after " + head.span().quoted() + ", or an operator before it");
        }
        return Definition.of(head, parser.expression());
    }

    /** A script can run without its annotations, so a mistake in one costs only the rest of its line. */
    private void annotate(SignatureParser signatures, Section section) {
        try {
            section.signatures.addAll(signatures.signatures());
        } catch (ScriptError mistake) {
            tokens.readings.findings.object(mistake.span(), mistake.reason());
            while (!tokens.isAtEnd() && !tokens.startsLine(0)) {
                tokens.take();
            }
        }
    }

    /** To declare a function again does no harm. */
    private void declare(Expr.Name name, Section section) {
        boolean exists = Prelude.access(name.name())
                .filter(access -> access == Prelude.Access.TRANSPARENT || access == Prelude.Access.EXTERNAL)
                .isPresent();
        if (!exists) {
            tokens.readings.findings.object(name.span(), name.name() + " is no transparent or external function");
        }
        if (section.definitions.stream().noneMatch(each -> each.isDeclarationOf(name.name()))) {
            section.definitions.add(new Definition(
                    name,
                    List.of(),
                    exists
                            ? Expr.Name.builtIn(name.span(), name.name())
                            : Expr.Mistake.unsupported(name.span().copy(), name.name())));
        }
    }
}
