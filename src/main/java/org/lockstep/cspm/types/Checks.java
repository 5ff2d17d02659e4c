package org.lockstep.cspm.types;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.lockstep.cspm.syntax.Findings;
import org.lockstep.cspm.syntax.Hint;
import org.lockstep.cspm.syntax.ScriptWarning;
import org.lockstep.cspm.syntax.Signature.Constraint;
import org.lockstep.cspm.syntax.Span;

/** Asks that types fit, and words what does not. It goes on after a clash, which leaves the types as they were. */
final class Checks {

    /** More in one definition are likely to follow from those. */
    private static final int MOST_FAULTS = 4;

    final Unifier unifier;

    /** The type of each local name where it stands. */
    final IdentityHashMap<Span, Type> locals = new IdentityHashMap<>();

    private final List<ScriptWarning> faults = new ArrayList<>();
    private final List<ScriptWarning> remarks = new ArrayList<>();
    private final List<Hint.Instead> hints = new ArrayList<>();

    Checks(Set<String> incomparable) {
        unifier = new Unifier(incomparable);
    }

    /** Reports what has been found since this was last called, and returns whether the types were sound. */
    boolean report(Findings findings) {
        boolean sound = faults.isEmpty();
        Stream.concat(faults.stream().limit(MOST_FAULTS), remarks.stream())
                .forEach(each -> findings.object(each.span(), each.text()));
        hints.forEach(hint -> findings.hint(hint.span(), hint));
        hints.clear();
        faults.clear();
        remarks.clear();
        return sound;
    }

    /** FDR would refuse the place, though it has a type. */
    void remark(Span place, String text) {
        remarks.add(new ScriptWarning(place, text));
    }

    void fault(Span place, String text) {
        faults.add(new ScriptWarning(place, text));
    }

    /** Whether some inference would find nothing wrong. It leaves no trace. */
    boolean passes(Runnable inference) {
        int mark = unifier.mark();
        int known = faults.size();
        int remarked = remarks.size();
        int hinted = hints.size();
        inference.run();
        boolean passes = faults.size() == known;
        faults.subList(known, faults.size()).clear();
        remarks.subList(remarked, remarks.size()).clear();
        hints.subList(hinted, hints.size()).clear();
        unifier.undo(mark);
        return passes;
    }

    void expect(Span place, Type expected, Type actual) {
        expect(place, expected, actual, Unifier.Sides.ALIKE, () -> "here");
    }

    /** A value against the pattern or the parameter that takes it. {@code where} is as in "as the argument of f". */
    void match(Span place, Type pattern, Type value, Supplier<String> where) {
        expect(place, settled(place, pattern), settled(place, value), Unifier.Sides.PATTERN_FIRST, where);
    }

    void expect(Span place, Type expected, Type actual, Unifier.Sides sides, Supplier<String> where) {
        unifier.attempt(() -> unifier.unify(expected, actual, sides))
                .ifPresent(clash -> fault(
                        place,
                        clash.reason.orElseGet(() -> "expected "
                                + Wording.contrast(
                                        expected, actual, " " + where.get() + ", but " + place.quoted() + " is ")
                                + advice(place, expected, actual))));
    }

    void require(Span place, Constraint constraint, Type type) {
        guarded(place, () -> {
            unifier.require(constraint, type);
            return type;
        });
    }

    Type settled(Span place, Type type) {
        return guarded(place, () -> unifier.dots.settled(type));
    }

    /** What stands at {@code place} is the last piece. */
    Type dotted(Span place, Type front, Type last) {
        return guarded(place, () -> unifier.dots.simplified(Type.dotted(List.of(front, last))));
    }

    /** The end of a message; empty if there is no likely mend. */
    private String advice(Span place, Type expected, Type actual) {
        Optional<Mends.Mend> mend = new Mends(unifier).of(expected, actual);
        mend.filter(Mends.Mend::isWhole)
                .ifPresent(whole ->
                        hints.add(new Hint.Instead(place, whole.rewriting().apply(place.written()))));
        return mend.map(likely -> "; " + likely.words() + likely.rewriting().apply(place.quoted()))
                .orElse("");
    }

    /** After a clash the type is unknown, so that nothing more is held against it. */
    private Type guarded(Span place, Supplier<Type> work) {
        Type[] result = {Type.fresh()};
        unifier.attempt(() -> result[0] = work.get())
                .ifPresent(clash ->
                        fault(place, clash.reason.orElse("the parts of " + place.quoted() + " do not fit together")));
        return result[0];
    }
}
