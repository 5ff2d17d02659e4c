package org.lockstep.cspm.types;

import java.util.Optional;
import java.util.function.UnaryOperator;
import org.lockstep.cspm.syntax.Signature.Form;

/** Guesses what was meant where one type stands for another. */
record Mends(Unifier unifier) {
    /**
     * Some words, and then what to make of the text that was written.
     *
     * @param isWhole whether that can stand in its place as it is
     */
    record Mend(String words, UnaryOperator<String> rewriting, boolean isWhole) {}

    Optional<Mend> of(Type wanted, Type given) {
        Type expected = wanted.known();
        Type actual = given.known();
        return ofProcesses(expected, actual).or(() -> ofCollections(expected, actual));
    }

    private static Optional<Mend> ofProcesses(Type expected, Type actual) {
        if (actual.is(Form.FUNCTION) && !expected.is(Form.FUNCTION)) {
            return example("give it its arguments, as in ", text -> text + "(…)");
        } else if (expected == Type.Basic.PROC && actual.result() == Type.Basic.EVENT) {
            return whole("an event needs -> and a process after it, as in ", text -> text + " -> STOP");
        } else if (expected == Type.Basic.EVENT && actual == Type.Basic.PROC) {
            return example("to run one process after another, write ; in place of ->", text -> "");
        } else if (actual.is(Form.LACKING) && actual.result().equals(expected)) {
            return example(
                    "add the data after a dot, as in ",
                    text -> text + ".x" + (expected == Type.Basic.EVENT ? ", or input it: " + text + "?x" : ""));
        }
        return example("compare it, as in ", text -> text + " > 0")
                .filter(unused -> expected == Type.Basic.BOOL && actual == Type.Basic.INT);
    }

    private Optional<Mend> ofCollections(Type expected, Type actual) {
        if (!expected.is(Form.SET) && !expected.is(Form.SEQUENCE)) {
            return Optional.empty();
        }
        Type member = ((Type.Built) expected).first();
        boolean set = expected.is(Form.SET);
        Type inside = actual.is(Form.SET) ? ((Type.Built) actual).first() : actual;
        if (set
                && member.known() == Type.Basic.EVENT
                && inside.is(Form.LACKING)
                && inside.result() == Type.Basic.EVENT) {
            return whole(
                    "for all the events of a channel, write ",
                    text -> "{| " + text.replaceAll("^\\{\\s*|\\s*}$", "") + " |}");
        } else if (actual.is(set ? Form.SEQUENCE : Form.SET) && unifier.fits(member, ((Type.Built) actual).first())) {
            return whole("write ", text -> (set ? "set(" : "seq(") + text + ")");
        }
        return whole(
                        "for a " + (set ? "set" : "sequence") + " of just that, write ",
                        text -> set ? "{" + text + "}" : "<" + text + ">")
                .filter(unused -> unifier.fits(member, actual));
    }

    private static Optional<Mend> example(String words, UnaryOperator<String> rewriting) {
        return Optional.of(new Mend(words, rewriting, false));
    }

    private static Optional<Mend> whole(String words, UnaryOperator<String> rewriting) {
        return Optional.of(new Mend(words, rewriting, true));
    }
}
