package org.lockstep.refinement.normal;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.lockstep.base.Words;
import org.lockstep.lts.Alphabet;
import org.lockstep.lts.Lts;
import org.lockstep.lts.LtsBuilder;
import org.lockstep.lts.Monitor;
import org.lockstep.refinement.Model;

/**
 * The normal form as a system that is equivalent to the original in one model. A node that may refuse something it
 * enables gets an internal step to a stable state for each minimal acceptance; one that is never stable gets a τ-loop.
 */
public final class NormalProcess {
    private static final int LONGEST_NAME = 60;

    private final NormalForm normalForm;
    private final Model model;
    private final Map<Integer, String> names = new HashMap<>();
    private final Set<String> taken = new HashSet<>();
    private final Deque<Integer> waiting = new ArrayDeque<>();
    private final LtsBuilder builder;

    private NormalProcess(Lts lts, Model model, Monitor monitor) {
        this.normalForm = new NormalForm(lts, monitor);
        this.model = model;
        builder = new LtsBuilder(name(normalForm.initial()));
    }

    public static Lts of(Lts lts, Model model, Monitor monitor) {
        NormalProcess process = new NormalProcess(lts, model, monitor);
        while (!process.waiting.isEmpty()) {
            monitor.admit(process.taken.size(), "The normal form");
            process.add(process.waiting.remove());
        }
        return process.builder.build();
    }

    private void add(int node) {
        String state = name(node);
        if (model.seesDivergence() && normalForm.diverges(node)) {
            builder.add(state, Alphabet.TAU_NAME, state);
            return;
        }
        Map<String, String> moves = new LinkedHashMap<>();
        for (int action : normalForm.enabled(node)) {
            moves.put(normalForm.lts().alphabet().name(action), name(normalForm.successor(node, action)));
        }
        moves.forEach((action, target) -> builder.add(state, action, target));
        if (!model.seesRefusals()) {
            return;
        }
        List<List<String>> acceptances = normalForm.minimalAcceptances(node);
        if (acceptances.isEmpty()) {
            builder.add(state, Alphabet.TAU_NAME, state);
        }
        for (List<String> acceptance : acceptances) {
            if (acceptance.size() < moves.size()) {
                String stable = unique(state + " offers " + Words.set(acceptance));
                builder.add(state, Alphabet.TAU_NAME, stable);
                acceptance.forEach(action -> builder.add(stable, action, requireNonNull(moves.get(action))));
            }
        }
    }

    private String name(int node) {
        return names.computeIfAbsent(node, unused -> {
            waiting.add(node);
            return unique(Words.shorten(Words.set(normalForm.stateNames(node)), LONGEST_NAME));
        });
    }

    private String unique(String wanted) {
        String name = wanted;
        for (int number = taken.size(); !taken.add(name); number++) {
            name = wanted + " " + number;
        }
        return name;
    }
}
