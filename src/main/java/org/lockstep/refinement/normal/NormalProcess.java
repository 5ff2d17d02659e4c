package org.lockstep.refinement.normal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.lockstep.base.IntList;
import org.lockstep.base.IntMap;
import org.lockstep.base.Words;
import org.lockstep.lts.Alphabet;
import org.lockstep.lts.Lts;
import org.lockstep.lts.Monitor;
import org.lockstep.lts.StateNames;
import org.lockstep.lts.TransitionList;
import org.lockstep.refinement.Model;

/**
 * The normal form as a system that is equivalent to the original in some models. A node that may refuse something it
 * enables gets an internal step to a stable state for each minimal acceptance; one that is never stable gets a τ-loop.
 */
public final class NormalProcess {
    private static final int LONGEST_NAME = 60;

    private final NormalForm normalForm;
    private final List<Model> models;
    private final Lts original;
    private final TransitionList transitions = new TransitionList(16);
    private final IntMap numbers = new IntMap();

    /** By state, its node, and for a stable state the acceptance that it stands for. */
    private final IntList nodes = new IntList();

    private final Map<Integer, int[]> acceptances = new HashMap<>();

    private NormalProcess(Lts lts, List<Model> models, Monitor monitor) {
        original = lts;
        normalForm = new NormalForm(lts, monitor);
        this.models = models;
        number(normalForm.initial());
    }

    /** Each state is named after the states of its node. */
    public static Lts of(Lts lts, Model model, Monitor monitor) {
        NormalProcess process = new NormalProcess(lts, List.of(model), monitor);
        process.build(Long.MAX_VALUE, monitor);
        return process.toLts(process.names()::get);
    }

    /** With the same numbers for the actions. Empty if it takes more than about {@code mostSteps}. */
    public static Optional<Lts> within(long mostSteps, Lts lts, List<Model> models, Monitor monitor) {
        NormalProcess process = new NormalProcess(lts, models, monitor);
        return process.build(mostSteps, monitor) ? Optional.of(process.toLts(StateNames.NUMBERS)) : Optional.empty();
    }

    private boolean build(long mostSteps, Monitor monitor) {
        for (int state = 0; state < nodes.size(); state++) {
            if (mostSteps == Long.MAX_VALUE) {
                monitor.admit(nodes.size(), "The normal form");
            } else if (normalForm.effort() > mostSteps) {
                return false;
            }
            if (!acceptances.containsKey(state)) {
                add(state, nodes.get(state));
            }
        }
        return true;
    }

    private Lts toLts(StateNames names) {
        return transitions.toLts(nodes.size(), 0, original.alphabet(), names);
    }

    private void add(int state, int node) {
        boolean loops = models.stream().anyMatch(Model::seesDivergence) && normalForm.diverges(node);
        if (loops && models.stream().allMatch(Model::seesDivergence)) {
            transitions.add(state, Alphabet.TAU, state);
            return;
        }
        int[] enabled = normalForm.enabled(node);
        addMoves(state, node, enabled);
        if (models.stream().noneMatch(Model::seesRefusals)) {
            return;
        }
        int[][] minimal = normalForm.acceptedActions(node);
        if (loops || minimal.length == 0) {
            transitions.add(state, Alphabet.TAU, state);
        }
        for (int[] acceptance : minimal) {
            if (loops || acceptance.length < enabled.length) {
                int stable = nodes.size();
                nodes.add(node);
                acceptances.put(stable, acceptance);
                transitions.add(state, Alphabet.TAU, stable);
                addMoves(stable, node, acceptance);
            }
        }
    }

    private void addMoves(int state, int node, int[] actions) {
        for (int action : actions) {
            transitions.add(state, action, number(normalForm.successor(node, action)));
        }
    }

    private int number(int node) {
        if (numbers.get(node) == IntMap.ABSENT) {
            numbers.put(node, nodes.size());
            nodes.add(node);
        }
        return numbers.get(node);
    }

    private List<String> names() {
        List<String> names = new ArrayList<>();
        Set<String> taken = new HashSet<>();
        for (int state = 0; state < nodes.size(); state++) {
            int[] acceptance = acceptances.get(state);
            String wanted = acceptance == null
                    ? Words.shorten(Words.states(normalForm.stateNames(nodes.get(state))), LONGEST_NAME)
                    : names.get(numbers.get(nodes.get(state))) + " offers "
                            + Words.set(IntStream.of(acceptance)
                                    .mapToObj(original.alphabet()::name)
                                    .sorted()
                                    .toList());
            String name = wanted;
            for (int number = taken.size(); !taken.add(name); number++) {
                name = wanted + " " + number;
            }
            names.add(name);
        }
        return names;
    }
}
