package org.lockstep.teaching;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.lockstep.base.Words;
import org.lockstep.lts.Alphabet;
import org.lockstep.lts.Divergence;
import org.lockstep.lts.Lts;
import org.lockstep.lts.Monitor;
import org.lockstep.refinement.Model;
import org.lockstep.refinement.Step;
import org.lockstep.refinement.normal.NormalForm;
import org.lockstep.workspace.Behaviour;

/** Building a normal form set by set: first the initial set, and then each set's successors, breadth-first. */
public final class NormalFormExercise {
    private static final int MOST_QUESTIONS = 150;

    private final Lts lts;
    private final Divergence divergence;
    private final NormalForm normalForm;
    private final Model model;
    private final List<Question> questions = new ArrayList<>();
    private int answered;

    /** Which set follows {@code from} by {@code action}. The first question has the action τ. */
    private record Question(int from, int action, int answer) {}

    private NormalFormExercise(Lts lts, Model model) {
        this.lts = lts;
        this.model = model;
        normalForm = new NormalForm(lts, new Monitor());
        divergence = new Divergence(lts, new Monitor());
        questions.add(new Question(NormalForm.SINK, Alphabet.TAU, normalForm.initial()));
        Set<Integer> met = new HashSet<>();
        for (int i = 0; i < questions.size() && questions.size() <= MOST_QUESTIONS; i++) {
            int node = questions.get(i).answer();
            if (met.add(node) && !isChaotic(node)) {
                for (int action : normalForm.enabled(node)) {
                    questions.add(new Question(node, action, normalForm.successor(node, action)));
                }
            }
        }
    }

    /** Empty if the normal form is too large to build by hand. */
    public static Optional<NormalFormExercise> of(Lts specification, Model model) {
        return Optional.of(specification)
                .filter(lts -> lts.stateCount() <= MOST_QUESTIONS)
                .map(lts -> new NormalFormExercise(lts, model))
                .filter(exercise -> exercise.questions.size() <= MOST_QUESTIONS);
    }

    /** The names that a set is chosen from. */
    public List<String> states() {
        return IntStream.range(0, lts.stateCount()).mapToObj(lts::stateName).toList();
    }

    /** The right answers to all its questions. */
    public List<List<String>> solution() {
        return questions.stream()
                .map(question -> normalForm.stateNames(question.answer()))
                .toList();
    }

    /** Starts again with answers that have been saved, and returns the judgement of the first that is wrong. */
    public Optional<Judgement> replay(List<List<String>> sets) {
        answered = 0;
        for (List<String> set : sets) {
            if (!isComplete()) {
                Judgement judgement = answer(set);
                if (!judgement.yes()) {
                    return Optional.of(judgement);
                }
            }
        }
        return Optional.empty();
    }

    /** The answers so far. */
    public List<List<String>> answers() {
        return solution().subList(0, answered);
    }

    public boolean isComplete() {
        return answered == questions.size();
    }

    public String question() {
        if (isComplete()) {
            return "The normal form is complete. Every action that is not drawn leads to ∅.";
        }
        return answered == 0
                ? "Which states may the specification be in at the start?"
                : "Which states may it be in after " + action(current()) + ", from "
                        + name(current().from()) + "?";
    }

    /** A right answer moves on to the next question. */
    public Judgement answer(List<String> set) {
        List<String> right = normalForm.stateNames(current().answer());
        List<String> extra = set.stream().filter(name -> !right.contains(name)).toList();
        if (!extra.isEmpty()) {
            return Judgement.no(extra.get(0) + " does not belong: "
                    + (answered == 0
                            ? "internal steps alone do not lead there from the initial state."
                            : "no state in " + name(current().from()) + " gets there by " + action(current())
                                    + " and internal steps."));
        }
        if (!set.containsAll(right)) {
            return Judgement.no(
                    set.containsAll(direct())
                            ? "The set is too small: it must also hold whatever its states reach by internal steps."
                            : answered == 0
                                    ? "The initial state is missing."
                                    : "The set is too small: follow every " + action(current())
                                            + " from every state in "
                                            + name(current().from()) + ".");
        }
        int node = questions.get(answered++).answer();
        return Judgement.yes(name(node) + " is a node of the normal form."
                + (isChaotic(node)
                        ? " It has no transitions in failures-divergences, since "
                                + IntStream.of(normalForm.states(node))
                                        .filter(divergence::diverges)
                                        .mapToObj(lts::stateName)
                                        .findFirst()
                                        .orElseThrow()
                                + " diverges."
                        : ""));
    }

    public String hint() {
        return (answered == 0 ? "Start from " : action(current()) + " leads straight to ") + Words.states(direct())
                + ". Add whatever internal steps reach from there.";
    }

    public void complete() {
        answered = questions.size();
    }

    /** What has been built so far, with sets for the names of its states. */
    public Behaviour built() {
        return new Behaviour(
                Optional.of(name(normalForm.initial())).filter(start -> answered > 0),
                List.of(),
                questions.subList(0, answered).stream()
                        .skip(1)
                        .map(step -> new Step(name(step.from()), action(step), name(step.answer())))
                        .toList());
    }

    private List<String> direct() {
        return answered == 0
                ? List.of(lts.stateName(lts.initial()))
                : IntStream.of(normalForm.states(current().from()))
                        .flatMap(state -> IntStream.range(lts.begin(state), lts.end(state)))
                        .filter(t -> lts.action(t) == current().action())
                        .map(lts::target)
                        .distinct()
                        .sorted()
                        .mapToObj(lts::stateName)
                        .toList();
    }

    private boolean isChaotic(int node) {
        return model.seesDivergence() && normalForm.diverges(node);
    }

    private Question current() {
        return questions.get(answered);
    }

    private String action(Question question) {
        return lts.alphabet().name(question.action());
    }

    private String name(int node) {
        return Words.states(normalForm.stateNames(node), MOST_QUESTIONS);
    }
}
