package org.lockstep.benchmark;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.lockstep.Systems;
import org.lockstep.base.Both;
import org.lockstep.lts.Lts;
import org.lockstep.lts.LtsBuilder;
import org.lockstep.refinement.Model;
import org.lockstep.refinement.Step;

/** Generated pairs, each hard in its own way. */
enum Family {
    /** Many parallel transitions: the paper's Experiment I at its largest. */
    LADDER(Model.FAILURES_DIVERGENCES, () -> same(Systems.ladder(500, 500))),

    /** A counterexample of a million steps. */
    CHAIN(
            Model.FAILURES_DIVERGENCES,
            () -> new Both<>(Systems.chain(999_999, "a", "a"), Systems.chain(999_999, "a", "b"))),

    /** 12,870 sets, none inside another, for one implementation state. */
    WIDE(Model.TRACES, () -> new Both<>(halves(16), Systems.of("0 a 0; 0 b 0"))),

    /** A normal form of 2^41 nodes, nearly all of which the antichain prunes. */
    EXPONENTIAL(Model.TRACES, () -> new Both<>(Systems.nthFromLast(40), withoutOneStep(Systems.nthFromLast(40)))),

    /** A chain of one-place buffers against a queue: many internal steps, nearly all inert. */
    BUFFERS(Model.FAILURES_DIVERGENCES, () -> new Both<>(queue(12), pipeline(12)));

    final Model model;
    final Supplier<Both<Lts>> systems;

    Family(Model model, Supplier<Both<Lts>> systems) {
        this.model = model;
        this.systems = systems;
    }

    private static Both<Lts> same(Lts lts) {
        return new Both<>(lts, lts);
    }

    /** Leaves out a step from the middle, so that the result refines the system but is not bisimilar to it. */
    private static Lts withoutOneStep(Lts lts) {
        List<Step> steps = Systems.steps(lts);
        steps.remove(steps.size() / 2);
        LtsBuilder builder = new LtsBuilder(lts.stateName(lts.initial()));
        steps.forEach(step -> builder.add(step.from(), step.action(), step.to()));
        return builder.build();
    }

    /** Starts in half of the places; a rotates them and b swaps the first two, so every half is reached. */
    private static Lts halves(int places) {
        LtsBuilder builder = new LtsBuilder("start").add("0", "c", "0");
        for (int place = 0; place < places; place++) {
            if (place < places / 2) {
                builder.add("start", "tau", "" + place);
            }
            builder.add("" + place, "a", "" + (place + 1) % places)
                    .add("" + place, "b", "" + (place < 2 ? 1 - place : place));
        }
        return builder.build();
    }

    private static Lts queue(int capacity) {
        return reachable("", (contents, step) -> {
            if (contents.length() < capacity) {
                step.accept("in(0)", "0" + contents);
                step.accept("in(1)", "1" + contents);
            }
            if (!contents.isEmpty()) {
                int last = contents.length() - 1;
                step.accept("out(" + contents.charAt(last) + ")", contents.substring(0, last));
            }
        });
    }

    private static Lts pipeline(int cells) {
        return reachable("-".repeat(cells), (contents, step) -> {
            if (contents.startsWith("-")) {
                step.accept("in(0)", "0" + contents.substring(1));
                step.accept("in(1)", "1" + contents.substring(1));
            }
            for (int cell = 0; cell + 1 < cells; cell++) {
                if (contents.charAt(cell) != '-' && contents.charAt(cell + 1) == '-') {
                    step.accept(
                            "tau",
                            contents.substring(0, cell) + "-" + contents.charAt(cell) + contents.substring(cell + 2));
                }
            }
            if (!contents.endsWith("-")) {
                step.accept("out(" + contents.charAt(cells - 1) + ")", contents.substring(0, cells - 1) + "-");
            }
        });
    }

    /** The system whose {@code rule} gives each state's actions and targets. */
    private static Lts reachable(String initial, BiConsumer<String, BiConsumer<String, String>> rule) {
        LtsBuilder builder = new LtsBuilder(initial);
        Set<String> seen = new HashSet<>(Set.of(initial));
        Deque<String> waiting = new ArrayDeque<>(seen);
        while (!waiting.isEmpty()) {
            String state = waiting.remove();
            rule.accept(state, (action, target) -> {
                builder.add(state, action, target);
                if (seen.add(target)) {
                    waiting.add(target);
                }
            });
        }
        return builder.build();
    }
}
