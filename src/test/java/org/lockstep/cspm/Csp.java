package org.lockstep.cspm;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.lockstep.cspm.syntax.ScriptError;
import org.lockstep.lts.Hiding;
import org.lockstep.lts.Lts;
import org.lockstep.lts.Monitor;
import org.lockstep.lts.NamedLts;
import org.lockstep.refinement.Assertion;
import org.lockstep.refinement.CheckOptions;
import org.lockstep.refinement.Checker;
import org.lockstep.refinement.Model;
import org.lockstep.workspace.ScriptChecker;
import org.lockstep.workspace.ScriptText;

/** Scripts for tests. */
final class Csp {
    private Csp() {}

    static Program parse(String text) {
        return new ScriptText(Path.of("t.csp"), text).parse(included -> {});
    }

    /** The value of each assertion, as ✓ or ✗, or ? where it is an error. */
    static String verdicts(String text) {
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

    static boolean equivalent(Lts first, Lts second) {
        Checker checker = new Checker(CheckOptions.DEFAULT, new Monitor());
        NamedLts left = new NamedLts("left", first);
        NamedLts right = new NamedLts("right", second);
        return Stream.of(Model.values())
                .allMatch(model -> checker.check(new Assertion.Refinement(left, model, right))
                                .holds()
                        && checker.check(new Assertion.Refinement(right, model, left))
                                .holds());
    }
}
