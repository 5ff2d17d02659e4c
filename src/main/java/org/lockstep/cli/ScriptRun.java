package org.lockstep.cli;

import java.util.List;
import java.util.Optional;
import org.lockstep.cspm.Program;
import org.lockstep.cspm.syntax.Assert;
import org.lockstep.cspm.syntax.ScriptError;
import org.lockstep.format.Remark;
import org.lockstep.lts.GaveUp;
import org.lockstep.workspace.Claim;
import org.lockstep.workspace.ScriptChecker;
import org.lockstep.workspace.ScriptText;

/** Checks the assertions of a script one by one. One that cannot be decided does not stop the others. */
record ScriptRun(Invocation invocation, Report report) {
    void check(Program program) throws UsageError {
        invocation.tell(ScriptText.remarks(program.warnings()));
        if (program.assertions().isEmpty()) {
            invocation.tell(
                    List.of(Remark.note(program.source().name() + ": the script loads, and has no assertions")));
        }
        ScriptChecker checker =
                new ScriptChecker(program, invocation.checkOptions(), invocation.hiding(), invocation.monitor());
        for (Assert assertion : program.assertions()) {
            Optional<Claim> claim = ScriptChecker.claims(assertion).stream().reduce((first, last) -> last);
            Outcome.Heading heading =
                    new Outcome.Heading(assertion.span().text(), claim, Optional.of(assertion.span()));
            if (claim.isPresent()) {
                invocation.warnIfUnsound(claim.get());
            }
            try {
                ScriptChecker.Ruling ruling = checker.decide(assertion);
                report.add(new Outcome.Decided(heading, ruling.holds(), ruling.result()));
            } catch (ScriptError error) {
                report.add(
                        new Outcome.Undecided(heading, ScriptText.problem(error).getMessage(), ExitStatus.BAD_INPUT));
            } catch (GaveUp cause) {
                report.add(new Outcome.Undecided(heading, cause.getMessage(), ExitStatus.GAVE_UP));
            }
        }
    }
}
