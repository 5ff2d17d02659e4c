package org.lockstep.cspm.types;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lockstep.cspm.names.Scopes;
import org.lockstep.cspm.names.Script;
import org.lockstep.cspm.syntax.Expr;
import org.lockstep.cspm.syntax.Findings;
import org.lockstep.cspm.syntax.Span;

/** The types of a script. Immutable. All that is found is an objection, since a script may run without having types. */
public final class Typing {
    private final Globals globals = new Globals();
    private final Map<Span, Type> locals;

    /** This recurses as deeply as the script does. */
    public Typing(Script script, Findings findings) {
        locals = new Declarations(script, globals, findings).infer();
    }

    /** The type of an expression that has been resolved into {@code scopes}, as an annotation would have it. */
    public String typeOf(Expr expr, Scopes scopes, Findings findings) {
        Checks checks = new Checks(globals.incomparable);
        Type type = checks.settled(expr.span(), new Inference(globals, scopes, checks).of(expr, Locals.NONE));
        checks.report(findings);
        return TypeText.withConstraints(type);
    }

    /** Empty if nothing is known of it, as when its definition has a mistake. */
    public Optional<String> ofGlobal(String name) {
        return text(globals.typeOf(name));
    }

    /** Of the local name that stands at a place. */
    public Optional<String> ofLocal(Span place) {
        return locals.entrySet().stream()
                .filter(each -> each.getKey().contains(place))
                .findFirst()
                .flatMap(each -> text(each.getValue()));
    }

    /** The types of what must follow a global name after dots. */
    public List<String> fields(String name) {
        return globals.typeOf(name).fields().stream().map(TypeText::of).toList();
    }

    /** Its type once it has those. */
    public String result(String name) {
        return TypeText.of(globals.typeOf(name).result());
    }

    private static Optional<String> text(Type type) {
        return Optional.of(type).filter(known -> !known.isUnknown()).map(TypeText::withConstraints);
    }
}
