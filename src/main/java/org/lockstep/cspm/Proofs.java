package org.lockstep.cspm;
import org.lockstep.cspm.rules.Prover;
import org.lockstep.cspm.evaluation.Value;
import org.lockstep.refinement.Run;
import org.lockstep.lts.Monitor;
import org.lockstep.cspm.evaluation.Spelling;
import java.util.Optional;
import java.util.List;
import org.lockstep.cspm.rules.Derivation;
import org.lockstep.lts.Alphabet;

/** Derives the steps of one process of a script. Each method throws a {@link ScriptError}, or gives up. For one thread. */
public final class Proofs {
 private static final int MOST_SHOWN = 4;

 private final Session session;
 private final Prover prover;

 public Proofs(Program program, String expression, Monitor monitor) { session = program.session(monitor); prover = session.prover(expression); }

 /** Of the last step of one of its runs. */
 public Optional<Derivation> lastStep(Run run) { return session.run(() -> prover.lastStep(run)); }

 /** At the end of a run: a few ways to do an event, or else why there is none. */
 public List<Derivation> about(Run run, String event) {
  String label = Alphabet.isInternal(event) ? "τ" : event;
  List<Derivation> ways = session.run(() -> prover.steps(run, label));
  if (!ways.isEmpty() || label.equals("τ") || label.equals(Alphabet.TERMINATION)) { return ways.stream().limit(MOST_SHOWN).toList(); }
  Value value = session.event(event);
  // It may have been typed as an expression, such as c.(1 + 1).
  String spelt = Spelling.of(value);
  return session.run(() -> prover.steps(run, spelt).isEmpty() ? prover.refusal(run, value).stream().toList() : prover.steps(run, spelt).stream().limit(MOST_SHOWN).toList());
 }
}
