package org.lockstep.cspm.names;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.lockstep.cspm.syntax.Expr;
import org.lockstep.cspm.syntax.Findings;
import org.lockstep.cspm.syntax.Hint;
import org.lockstep.cspm.syntax.Prelude;
import org.lockstep.cspm.syntax.Signature;
import org.lockstep.cspm.syntax.Span;

/** Finds what a name that is not local stands for. */
record Lookup(Foreign foreign, Scopes scopes, Findings findings) {
    /** What these are depends on the {@code tock} of their section. The last two exist only there. */
    private static final List<String> TIMED = List.of("STOP", "SKIP", "WAIT", "timed_priority");

    /** A global name, or else a mistake that has been reported. {@code advice} ends a message that has none of its own. */
    Expr global(Expr.Name name, Scope scope, String advice) {
        Span span = name.span().copy();
        Optional<Namespace.Member> member = scope.names().find(name.name());
        if (member.isPresent()) {
            scopes.occur(name, member.get());
            return new Expr.Name(
                    span,
                    member.get().name(),
                    member.get().kind() == Namespace.Kind.TAG ? Expr.Reach.TAG : Expr.Reach.GLOBAL);
        }
        Optional<Prelude.Access> access = Prelude.access(name.name()).filter(each -> each != Prelude.Access.UNWRITTEN);
        if (access.equals(Optional.of(Prelude.Access.ALWAYS))) {
            return builtIn(name);
        }
        if (foreign.knows(name)) {
            scopes.useForeign(name);
            return new Expr.Name(span, Script.foreign(name.name()), Expr.Reach.GLOBAL);
        }
        if (access.isEmpty()) {
            return unknown(name, scope, advice);
        }
        if (access.get() != Prelude.Access.UNLESS_TAKEN) {
            String line = access.get().name().toLowerCase(Locale.ROOT) + " " + name.name();
            findings.object(span, name.name() + " must be declared; add the line " + line);
            findings.hint(span, new Hint.Missing(line));
        }
        return builtIn(name);
    }

    /** Whether a name is one of the built-in ones that a {@code Timed} section changes. */
    static boolean isTimed(Expr.Name name, Scope scope) {
        return scope.timing().isPresent()
                && TIMED.contains(name.name())
                && scope.names().find(name.name()).isEmpty();
    }

    /** In a pattern, a channel or a constructor is a constant, and so are True and False, which would match anything. */
    Expr inPattern(Expr.Name name, Namespace names) {
        Optional<Namespace.Member> tag = names.find(name.name()).filter(member -> member.kind() == Namespace.Kind.TAG);
        if (tag.isPresent()) {
            scopes.occur(name, tag.get());
            return new Expr.Name(name.span(), tag.get().name(), Expr.Reach.TAG);
        }
        if (name.name().contains(Namespace.SEPARATOR) && !names.isExcused(name.name())) {
            findings.mistake(
                    name.span(), name.name() + " is no channel or constructor, so it cannot stand in a pattern");
        }
        Boolean truth = Prelude.TRUTHS.get(name.name());
        return truth == null ? name : new Expr.Truth(name.span(), truth);
    }

    /** In a type, a name that is not that of a declared type is a built-in one, or a variable. */
    Signature.Notation inType(Signature.Notation type, Namespace names) {
        if (type instanceof Signature.Built built) {
            return new Signature.Built(
                    built.form(),
                    built.parts().stream().map(part -> inType(part, names)).toList());
        }
        Expr.Name name = ((Signature.Named) type).name();
        Optional<Namespace.Member> declared = names.find(name.name())
                .filter(member -> member.kind() == Namespace.Kind.TYPE || member.kind() == Namespace.Kind.NAMETYPE);
        declared.ifPresent(member -> scopes.occur(name, member));
        if (declared.isEmpty() && name.name().contains(Namespace.SEPARATOR)) {
            findings.object(name.span(), name.name() + " is no type");
        }
        return declared.<Signature.Notation>map(
                        member -> new Signature.Named(new Expr.Name(name.span(), member.name(), Expr.Reach.GLOBAL)))
                .orElse(type);
    }

    private Expr builtIn(Expr.Name name) {
        scopes.occurOutside(name, Prelude.own(name.name()));
        return Expr.Name.builtIn(name.span(), name.name());
    }

    /** A mistake in a module or a {@code Timed} section does not keep the rest of the script from running. */
    private Expr unknown(Expr.Name name, Scope scope, String advice) {
        String reason = TIMED.contains(name.name())
                ? name.name() + " exists only in a Timed section"
                : scope.names().whyUnknown(name.name(), scope.localNames());
        if (reason.equals(name.name() + " is not defined")) {
            reason += name.name().equals("tock") && scope.timing().isPresent()
                    ? "; a Timed section needs the line channel tock"
                    : advice;
        }
        if (scope.names().isExcused(name.name())) {
            return new Expr.Mistake(name.span().copy(), reason);
        }
        scope.names()
                .likeliest(name.name(), scope.localNames())
                .ifPresent(other -> findings.hint(name.span(), new Hint.Instead(name.span(), other)));
        if (name.name().equals("tock")) {
            findings.hint(name.span(), new Hint.Channel("tock", List.of()));
        }
        if (scope.names().outer != null
                || scope.timing().isPresent()
                || TIMED.contains(name.name())
                || name.name().contains(Namespace.SEPARATOR)) {
            findings.object(name.span(), reason);
        } else {
            findings.mistake(name.span(), reason);
        }
        return new Expr.Mistake(name.span().copy(), reason);
    }
}
