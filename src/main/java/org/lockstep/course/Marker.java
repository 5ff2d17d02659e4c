package org.lockstep.course;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.lockstep.base.Words;
import org.lockstep.cspm.syntax.ScriptError;
import org.lockstep.format.FileProblem;
import org.lockstep.lts.Alphabet;
import org.lockstep.lts.Lts;
import org.lockstep.lts.Monitor;
import org.lockstep.reduction.Minimiser;
import org.lockstep.refinement.Assertion;
import org.lockstep.refinement.CheckOptions;
import org.lockstep.refinement.Checker;
import org.lockstep.refinement.Result;
import org.lockstep.teaching.Judgement;
import org.lockstep.teaching.Marking;
import org.lockstep.teaching.NormalFormExercise;
import org.lockstep.teaching.Universe;
import org.lockstep.workspace.Claim;
import org.lockstep.workspace.Exercise;
import org.lockstep.workspace.Response;
import org.lockstep.workspace.ScriptText;

/** Marks answers to one exercise, against what that was given. Immutable. */
public final class Marker {
    private static final String UNANSWERED = "There is no answer.";

    private final Exercise exercise;
    private final Claim.Refines claim;
    private final Map<String, Lts> fixed = new HashMap<>();
    private final Conditions conditions;
    private final CheckOptions options;

    /** What it throws is the lecturer's to mend. */
    public Marker(Exercise exercise, Monitor monitor) throws FileProblem {
        this.exercise = exercise;
        claim = exercise.claim();
        options = CheckOptions.DEFAULT.withDeadlocks(exercise.given().dialect().deadlocks());
        Work given = Work.own(exercise.given());
        for (String name : Conditions.fixedNames(exercise)) {
            fixed.put(name, given.system(name, monitor));
        }
        conditions = Conditions.of(exercise);
        if (exercise.kind() == Exercise.Kind.NORMAL_FORM
                && NormalFormExercise.of(specification(), claim.model()).isEmpty()) {
            throw new FileProblem(claim.specification(), "its normal form is too large to build by hand");
        }
    }

    /** Those of them that a workspace has changed or lost. */
    public List<String> altered(Work work) {
        Work given = Work.own(exercise.given());
        return Conditions.fixedNames(exercise).stream()
                .filter(name -> !given.meaning(name).equals(work.meaning(name)) && !work.isUnreadable(name))
                .toList();
    }

    /** What the student is asked, beside the lecturer's own words. */
    public String task() {
        String spec = claim.specification();
        String impl = claim.implementation();
        return switch (exercise.kind()) {
            case PREDICT -> "In which of the three models does " + impl + " refine " + spec + "?";
            case COUNTEREXAMPLE ->
                "Name something that " + impl + " shows and " + spec + " does not allow in "
                        + claim.model().common().title() + ".";
            case NORMAL_FORM ->
                "Build the normal form of " + spec + " for " + claim.model().title() + ".";
            case REPAIR -> "Edit " + impl + " until " + conditions.inWords();
            case WRITE -> "Define " + impl + " in the script, so that " + conditions.inWords();
            case DRAW ->
                "Draw the transition system of " + spec + " as " + impl + ", with every internal step."
                        + (specification().alphabet().visible().contains(Alphabet.TERMINATION)
                                ? " Write tick for ✓."
                                : "");
        };
    }

    /** After hiding. */
    public Lts specification() {
        return claim.hiding().apply(requireNonNull(fixed.get(claim.specification())));
    }

    /** For an exercise that is not answered by a system. */
    public Assertion.Refinement pair() {
        return (Assertion.Refinement) claim.about(claim.systems().stream()
                .map(name -> requireNonNull(fixed.get(name)))
                .toList());
    }

    public List<String> actions() {
        return Universe.of(pair().systems()).actions();
    }

    public NormalFormExercise normalForm() {
        return NormalFormExercise.of(specification(), claim.model()).orElseThrow();
    }

    /** It gives up only when the monitor does. */
    public Judgement mark(Optional<Response> response, Work work, Monitor monitor) {
        if (exercise.kind().isAnsweredBySystem()) {
            try {
                return system(work.answer(exercise, monitor), monitor);
            } catch (FileProblem problem) {
                return Judgement.no(firstLine(problem));
            } catch (ScriptError error) {
                return Judgement.no(firstLine(ScriptText.problem(error)));
            }
        }
        if (response.orElse(null) instanceof Response.Prediction prediction) {
            return Marking.prediction(pair(), prediction.holding(), monitor);
        }
        if (response.orElse(null) instanceof Response.Example example) {
            return example(example, monitor);
        }
        return response.orElse(null) instanceof Response.Sets built ? sets(built) : Judgement.no(UNANSWERED);
    }

    private static String firstLine(FileProblem problem) {
        return Words.shorten(
                        String.valueOf(problem.getMessage()).lines().findFirst().orElse(""), 300) + ".";
    }

    private Judgement example(Response.Example example, Monitor monitor) {
        Set<String> known = Set.copyOf(actions());
        return Stream.concat(example.trace().stream(), example.refusal().stream())
                .filter(action -> !known.contains(action))
                .findFirst()
                .map(action -> Judgement.no("There is no action called '" + Words.shorten(action, 40) + "'."))
                .orElseGet(() -> Marking.counterexample(
                        pair(), example.evidence(), example.trace(), example.refusal(), monitor));
    }

    private Judgement sets(Response.Sets built) {
        NormalFormExercise form = normalForm();
        return form.replay(built.sets())
                .orElseGet(() -> form.isComplete()
                        ? Judgement.yes(form.question())
                        : Judgement.no("The normal form is not finished. " + form.question()));
    }

    private Judgement system(Lts given, Monitor monitor) throws FileProblem {
        boolean ticks = exercise.kind() == Exercise.Kind.DRAW
                && !specification().alphabet().visible().contains("tick");
        Lts answer = ticks ? given.renamed(action -> action.equals("tick") ? Alphabet.TERMINATION : action) : given;
        Checker checker = new Checker(options, monitor);
        for (Claim goal : conditions.goals()) {
            Result result = checker.check(goal.about(goal.systems().stream()
                    .map(name -> fixed.getOrDefault(name, answer))
                    .toList()));
            if (!result.holds()) {
                return Judgement.no(
                        (goal instanceof Claim.Has has ? has.title("is not") + ". " : goal.title() + " fails. ")
                                + result.explanation());
            }
        }
        if (exercise.kind() == Exercise.Kind.DRAW) {
            return Minimiser.areStronglyBisimilar(
                            specification(), claim.hiding().apply(answer), monitor)
                    ? Judgement.yes("Each step of the drawing is one of " + claim.specification()
                            + ", and the other way round.")
                    : Judgement.no(
                            "It behaves like " + claim.specification()
                                    + " from outside, but its steps differ. Look at the internal steps, and at where choices are made.");
        }
        Optional<String> objection = conditions.demands().isPresent()
                ? conditions.demands().get().objection(answer, monitor)
                : Optional.empty();
        int count = conditions.texts().size();
        return objection
                .map(Judgement::no)
                .orElseGet(() -> Judgement.yes(
                        count == 1
                                ? "The assertion holds."
                                : (count == 2 ? "Both" : "All " + count) + " assertions hold."));
    }

    Conditions conditions() {
        return conditions;
    }
}
