package org.lockstep.cli;

import java.util.HashSet;
import java.util.Set;

/** Prints the outcomes of {@code check}. */
abstract class Report {
    final Invocation invocation;
    private final Set<String> errorsSaid = new HashSet<>();

    Report(Invocation invocation) {
        this.invocation = invocation;
    }

    /** Returns the outcome's exit status. */
    final ExitStatus add(Outcome outcome) {
        print(outcome);
        if (outcome instanceof Outcome.Undecided undecided && errorsSaid.add(undecided.error())) {
            String prefix = undecided.status() == ExitStatus.GAVE_UP ? "lockstep: gave up. " : "";
            invocation.terminal().remark(prefix + undecided.error());
        }
        return outcome.status();
    }

    abstract void print(Outcome outcome);

    abstract void finish();
}
