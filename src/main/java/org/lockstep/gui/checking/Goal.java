package org.lockstep.gui.checking;

import java.util.List;
import java.util.stream.IntStream;
import org.lockstep.cspm.Program;
import org.lockstep.cspm.syntax.Assert;
import org.lockstep.gui.document.Edition;
import org.lockstep.gui.document.Subject;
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

    /** An assertion by its place in a script, since comparing two would walk their whole expressions. */
    record OfScript(Program program, int index) implements Goal {
        static List<OfScript> allIn(Edition edition) {
            return IntStream.range(0, edition.assertions().size())
                    .mapToObj(index -> new OfScript(edition.program().orElseThrow(), index))
                    .toList();
        }

        Assert assertion() {
            return program.assertions().get(index);
        }

        @Override
        public Outcome decide(Decider decider) {
            return decider.decide(this);
        }

        @Override
        public boolean isWorthTrying() {
            return true;
        }
    }
}
