package org.lockstep.cspm;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.lockstep.cspm.evaluation.Spelling;
import org.lockstep.cspm.evaluation.Value;
import org.lockstep.cspm.rules.Derivation;
import org.lockstep.cspm.rules.Prover;
import org.lockstep.lts.Alphabet;
import org.lockstep.lts.Lts;
import org.lockstep.lts.Monitor;
import org.lockstep.refinement.Run;

/** Derives the steps of one process of a script. Each method throws a {@link ScriptError}, or gives up. For one thread. */
public final class Proofs {
    private static final int MOST_SHOWN = 4;

    private final Session session;
    private final Prover prover;

    public Proofs(Program program, String expression, Monitor monitor) {
        session = program.session(monitor);
        prover = session.prover(expression);
    }

    /** Of the last step of one of its runs. */
    public Optional<Derivation> lastStep(Run run) {
        return session.run(() -> prover.lastStep(run));
    }

    /** At the end of a run: a few ways to do an event, or else why there is none. None if the run's state is not found. */
    public List<Derivation> about(Run run, String event) {
        List<String> offered = run.lts().offers(run.lastState());
        if (Alphabet.isInternal(event)
                || event.startsWith("τ ")
                || event.equals(Alphabet.TERMINATION)
                || offered.contains(event)) {
            return steps(run, Alphabet.isInternal(event) ? "τ" : event);
        }
        // It may have been typed as an expression, such as c.(1 + 1).
        Value value = session.event(event);
        String spelt = Spelling.of(value);
        List<Derivation> ways = steps(run, spelt);
        if (ways.isEmpty() && !offered.contains(spelt)) {
            return session.run(() -> prover.refusal(run, value).stream().toList());
        }
        // The check itself may hide it.
        Lts lts = run.lts();
        return offered.contains(spelt)
                        || IntStream.range(lts.begin(run.lastState()), lts.end(run.lastState()))
                                .anyMatch(t -> lts.actionLabel(t).equals("τ (" + spelt + ")"))
                ? ways
                : List.of();
    }

    private List<Derivation> steps(Run run, String label) {
        return session.run(
                () -> prover.steps(run, label).stream().limit(MOST_SHOWN).toList());
    }
}
