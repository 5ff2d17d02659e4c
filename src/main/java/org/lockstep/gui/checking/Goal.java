package org.lockstep.gui.checking;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lockstep.cspm.Program;
import org.lockstep.cspm.syntax.Assert;
import org.lockstep.gui.document.Basis;
import org.lockstep.gui.document.Edition;
import org.lockstep.gui.document.Subject;
import org.lockstep.refinement.Model;
import org.lockstep.workspace.Claim;

/** The unit of checking: one thing to decide about one version of the workspace. Equal goals have equal outcomes. */
sealed interface Goal {
    /** For a job. */
    Outcome decide(Decider decider);

    /** Whether it may be tried though nobody has asked. */
    boolean isWorthTrying();

    /** A claim, and what its names stand for. */
    record OfClaim(Claim claim, List<Subject> subjects) implements Goal {
        static OfClaim in(Edition edition, Claim claim) {
            return new OfClaim(claim, edition.subjects(claim));
        }

        @Override
        public Outcome decide(Decider decider) {
            return decider.decide(this);
        }

        @Override
        public boolean isWorthTrying() {
            return subjects.stream().allMatch(Subject::isSmall);
        }
    }

    /** What a script asserts, without its place. */
    record Statement(Assert.Kind kind, boolean negated, Model model, boolean partialOrder, List<Basis> operands) {}

    /** An assertion of a script. Those of two versions are equal if nothing that they depend on differs. */
    record OfScript(Statement statement, Program program, Assert assertion) implements Goal {
        static OfScript in(Edition edition, Assert assertion) {
            List<Basis> operands = assertion.operands().stream()
                    .map(operand -> edition.basis(operand.name()))
                    .toList();
            return new OfScript(
                    new Statement(
                            assertion.kind(),
                            assertion.negated(),
                            assertion.model(),
                            assertion.partialOrder(),
                            operands),
                    edition.program().orElseThrow(),
                    assertion);
        }

        @Override
        public Outcome decide(Decider decider) {
            return decider.decide(this);
        }

        @Override
        public boolean isWorthTrying() {
            return true;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof OfScript goal && statement.equals(goal.statement);
        }

        @Override
        public int hashCode() {
            return statement.hashCode();
        }
    }
}
