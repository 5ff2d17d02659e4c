package org.lockstep.teaching;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.lockstep.base.Words;
import org.lockstep.lts.Monitor;
import org.lockstep.refinement.Assertion;
import org.lockstep.refinement.CheckOptions;
import org.lockstep.refinement.Checker;
import org.lockstep.refinement.Model;
import org.lockstep.refinement.Result;
import org.lockstep.workspace.Response.Evidence;

/** Marks the answers that are given in one go. A wrong answer is told why. */
public final class Marking {
    private Marking() {}

    /** The prediction is the set of models in which the refinement is said to hold. */
    public static Judgement prediction(Assertion.Refinement pair, Set<Model> holding, Monitor monitor) {
        Checker checker = new Checker(CheckOptions.DEFAULT, monitor);
        List<String> right = new ArrayList<>();
        List<String> wrong = new ArrayList<>();
        for (Model model : Model.COMMON) {
            Result result = checker.check(new Assertion.Refinement(pair.specification(), model, pair.implementation()));
            (result.holds() == holding.contains(model) ? right : wrong)
                    .add("In " + model.title() + " it " + (result.holds() ? "holds. " : "fails. ")
                            + result.explanation());
        }
        return new Judgement(wrong.isEmpty(), String.join("\n", wrong.isEmpty() ? right : wrong));
    }

    /** Accepts any counterexample that the model can see, however long. The refusal counts only for a failure. */
    public static Judgement counterexample(
            Assertion.Refinement asked, Evidence evidence, List<String> trace, List<String> refusal, Monitor monitor) {
        // No evidence can show a revival.
        Model model = asked.model().common();
        Assertion.Refinement assertion = new Assertion.Refinement(asked.specification(), model, asked.implementation());
        if (evidence == Evidence.NONE) {
            Result result = new Checker(CheckOptions.DEFAULT, monitor).check(assertion);
            return result.counterexample()
                    .map(found -> Judgement.no(
                            "There is one. Look for a " + found.violation().kind() + " with "
                                    + Words.count(found.trace().size(), "visible action") + "."))
                    .orElseGet(() -> Judgement.yes(result.explanation()));
        }
        if ((evidence == Evidence.FAILURE && !model.seesRefusals())
                || (evidence == Evidence.DIVERGENCE && !model.seesDivergence())) {
            return Judgement.no("The model of " + model.title() + " cannot see "
                    + (evidence == Evidence.FAILURE ? "refusals." : "divergence."));
        }
        Judgement impl =
                shows(Outlook.atStart(assertion.implementation(), monitor).after(trace), evidence, refusal, model);
        if (!impl.yes()) {
            return Judgement.no("The implementation does not show that. " + impl.why());
        }
        Judgement spec =
                shows(Outlook.atStart(assertion.specification(), monitor).after(trace), evidence, refusal, model);
        return spec.yes()
                ? Judgement.no("The specification allows that. " + spec.why())
                : Judgement.yes(impl.why() + " " + spec.why());
    }

    private static Judgement shows(Outlook outlook, Evidence evidence, List<String> refusal, Model model) {
        if (evidence == Evidence.DIVERGENCE) {
            return outlook.asDivergence();
        }
        Judgement observed = evidence == Evidence.TRACE ? outlook.asTrace() : outlook.asFailure(refusal);
        return !observed.yes() && model.seesDivergence() && outlook.isDivergence()
                ? Judgement.yes(
                        outlook.asDivergence().why() + " From there on it counts as doing and refusing anything.")
                : observed;
    }
}
