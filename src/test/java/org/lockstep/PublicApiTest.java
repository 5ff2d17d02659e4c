package org.lockstep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lockstep.format.FileProblem;
import org.lockstep.format.LoadedSystem;
import org.lockstep.format.ReadOptions;
import org.lockstep.format.Remark;
import org.lockstep.format.SystemFiles;
import org.lockstep.lts.GaveUp;
import org.lockstep.lts.Hiding;
import org.lockstep.lts.Lts;
import org.lockstep.lts.LtsBuilder;
import org.lockstep.lts.Monitor;
import org.lockstep.lts.NamedLts;
import org.lockstep.reduction.Equivalence;
import org.lockstep.reduction.Minimiser;
import org.lockstep.reduction.Quotient;
import org.lockstep.refinement.Algorithm;
import org.lockstep.refinement.Assertion;
import org.lockstep.refinement.CheckOptions;
import org.lockstep.refinement.Checker;
import org.lockstep.refinement.Counterexample;
import org.lockstep.refinement.Minimisation;
import org.lockstep.refinement.Model;
import org.lockstep.refinement.Property;
import org.lockstep.refinement.Result;
import org.lockstep.refinement.Run;
import org.lockstep.refinement.SearchOrder;
import org.lockstep.refinement.Step;
import org.lockstep.refinement.Violation;

/** A program written against the released API. Add to it; whatever needs it changed breaks other programs too. */
class PublicApiTest {
    private final Monitor monitor = new Monitor().limitTime(Duration.ofHours(1));
    private final NamedLts clock =
            new NamedLts("clock", new LtsBuilder("c").add("c", "tick", "c").build());
    private final NamedLts once = new NamedLts(
            "once", new LtsBuilder("s").add("s", "tick", "t").addState("u").build());

    private Violation violation(Assertion assertion) {
        return new Checker(CheckOptions.DEFAULT, monitor)
                .check(assertion)
                .counterexample()
                .orElseThrow()
                .violation();
    }

    @Test
    void buildsAndInspectsASystem() {
        Lts lts = once.lts();
        int first = lts.begin(lts.initial());

        assertThat(once.name()).isEqualTo("once");
        assertThat(lts.stateCount()).isEqualTo(3);
        assertThat(lts.end(lts.initial()) - first).isEqualTo(lts.transitionCount());
        assertThat(lts.actionName(first)).isEqualTo("tick");
        assertThat(lts.stateName(lts.target(first))).isEqualTo("t");
        assertThat(lts.findState("t")).hasValue(lts.target(first));
        assertThat(Hiding.parse("tick").apply(lts).isInternal(first)).isTrue();
    }

    @Test
    void writesAndReadsFiles(@TempDir Path folder) throws Exception {
        Path file = folder.resolve("clock.aut");
        SystemFiles.write(clock.lts(), file, monitor);
        Files.writeString(file, Files.readString(file).replaceFirst(", ?1,", ",2,"));
        LoadedSystem loaded =
                SystemFiles.read(file, ReadOptions.DEFAULT.withInternal("tick").allowingTruncated(), monitor);

        assertThat(loaded.system().name()).isEqualTo("clock");
        assertThat(loaded.lts().isInternal(0)).isTrue();
        assertThat(loaded.remarks()).extracting(Remark::text).anyMatch(text -> text.contains("2 transitions"));
        assertThatThrownBy(() -> SystemFiles.read(file, ReadOptions.DEFAULT, monitor))
                .isInstanceOf(FileProblem.class);
    }

    @Test
    void minimises() {
        Lts twice =
                new LtsBuilder("a").add("a", "tick", "b").add("b", "tick", "a").build();
        Quotient quotient = Minimiser.minimise(twice, Equivalence.DP_BRANCHING, monitor);

        assertThat(quotient.lts().stateCount()).isOne();
        assertThat(quotient.classOf(1)).isEqualTo(quotient.classOf(0));
    }

    @Test
    void checksAndFollowsTheCounterexample() {
        CheckOptions options = CheckOptions.DEFAULT
                .withSearch(SearchOrder.DEPTH)
                .withAlgorithm(Algorithm.PLAIN)
                .withMinimisation(Minimisation.NONE);
        Result result = new Checker(options, monitor).check(new Assertion.Refinement(clock, Model.FAILURES, once));
        Counterexample counterexample = result.counterexample().orElseThrow();
        Run path = counterexample.path();
        Step step = path.steps().get(0);

        assertThat(result.holds()).isFalse();
        assertThat(result.explanation()).contains("refuse tick");
        assertThat(counterexample.trace()).isEqualTo(path.trace()).containsExactly("tick");
        assertThat(step.from() + " " + step.action() + " " + step.to()).isEqualTo("s tick t");
        assertThat(counterexample.violation().kind()).isEqualTo("refusal");
    }

    @Test
    void tellsTheViolationsApart() {
        NamedLts silent = new NamedLts("silent", Hiding.parse("tick").apply(clock.lts()));
        NamedLts fickle = new NamedLts(
                "fickle",
                new LtsBuilder("s").add("s", "tau", "t").add("s", "tick", "s").build());
        var trace = (Violation.Trace) violation(new Assertion.Refinement(once, Model.TRACES, clock));
        var refusal = (Violation.Refusal) violation(new Assertion.Refinement(clock, Model.FAILURES, once));
        var diverges = (Violation.Diverges)
                violation(new Assertion.HasProperty(silent, Property.DIVERGENCE_FREE, Model.FAILURES_DIVERGENCES));
        var choice = (Violation.Nondeterminism)
                violation(new Assertion.HasProperty(fickle, Property.DETERMINISTIC, Model.FAILURES));

        assertThat(trace.action()).isEqualTo("tick");
        assertThat(trace.allowed()).isEmpty();
        assertThat(refusal.offered()).isEmpty();
        assertThat(refusal.acceptances()).containsExactly(refusal.refusal());
        assertThat(diverges.loop().steps()).hasSize(1);
        assertThat(choice.action()).isEqualTo("tick");
        assertThat(choice.acceptance().trace()).isEmpty();
        assertThat(violation(new Assertion.HasProperty(once, Property.DEADLOCK_FREE, Model.FAILURES)))
                .isInstanceOf(Violation.Deadlock.class);
    }

    @Test
    void givesUp() {
        Runnable check = () -> violation(new Assertion.Refinement(clock, Model.FAILURES, once));
        monitor.limitStates(1);
        assertThat(catchThrowableOfType(GaveUp.class, check::run).reason()).isEqualTo(GaveUp.Reason.STATES);
        assertThat(monitor.describe()).isNotBlank();
        monitor.cancel();
        assertThat(catchThrowableOfType(GaveUp.class, check::run).reason()).isEqualTo(GaveUp.Reason.CANCELLED);
    }
}
