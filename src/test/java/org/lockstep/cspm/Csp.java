package org.lockstep.cspm;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import org.lockstep.cspm.evaluation.Systems;
import org.lockstep.cspm.syntax.Dialect;
import org.lockstep.cspm.syntax.ScriptError;
import org.lockstep.lts.Hiding;
import org.lockstep.lts.Lts;
import org.lockstep.lts.Monitor;
import org.lockstep.lts.NamedLts;
import org.lockstep.refinement.Assertion;
import org.lockstep.refinement.CheckOptions;
import org.lockstep.refinement.Checker;
import org.lockstep.refinement.Minimisation;
import org.lockstep.refinement.Model;
import org.lockstep.refinement.Property;
import org.lockstep.workspace.ScriptChecker;
import org.lockstep.workspace.ScriptText;

/** Scripts for tests. */
public final class Csp {
    private Csp() {}

    public static Program parse(String text) {
        return parse(text, Dialect.LENIENT);
    }

    static Program parse(String text, Dialect dialect) {
        Analysis analysis = new ScriptText(Path.of("t.csp"), text, dialect).analyse(Systems.NONE, included -> {});
        return analysis.program().orElseThrow(() -> analysis.error().orElseThrow());
    }

    /** The value of each assertion, as ✓ or ✗, or ? where it is an error. */
    public static String verdicts(String text) {
        Program program = parse(text);
        ScriptChecker checker =
                new ScriptChecker(program, CheckOptions.DEFAULT, Hiding.NOTHING, new Monitor().limitStates(100_000));
        return program.assertions().stream()
                .map(assertion -> {
                    try {
                        return checker.decide(assertion).holds() ? "✓" : "✗";
                    } catch (ScriptError error) {
                        return "?";
                    }
                })
                .collect(joining());
    }

    /** Minimising small systems takes longer than checking them. */
    private static Checker checker() {
        return new Checker(CheckOptions.DEFAULT.withMinimisation(Minimisation.NONE), new Monitor());
    }

    static boolean deadlockFree(Lts lts) {
        return checker()
                .check(new Assertion.HasProperty(new NamedLts("P", lts), Property.DEADLOCK_FREE, Model.FAILURES))
                .holds();
    }

    static boolean equivalent(Lts first, Lts second) {
        Checker checker = checker();
        NamedLts left = new NamedLts("left", first);
        NamedLts right = new NamedLts("right", second);
        return Model.COMMON.stream()
                .allMatch(model -> checker.check(new Assertion.Refinement(left, model, right))
                                .holds()
                        && checker.check(new Assertion.Refinement(right, model, left))
                                .holds());
    }
}
