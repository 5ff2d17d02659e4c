package org.lockstep;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.lockstep.format.FileProblem;
import org.lockstep.format.SystemFiles;
import org.lockstep.lts.Alphabet;
import org.lockstep.lts.Lts;
import org.lockstep.lts.LtsBuilder;
import org.lockstep.lts.Monitor;
import org.lockstep.lts.StateNames;
import org.lockstep.lts.TransitionList;
import org.lockstep.refinement.Step;

/** Systems for tests: written out, from the paper, and random. */
public final class Systems {
    public static final Lts ATM = of("s0 req s1; s1 tau s2; s1 tau s5; s2 10 s3; s3 10 s0; s5 20 s0");
    public static final Lts STOPS = of("t0 req t1; t1 20 t2");
    public static final Lts POLLS = of("u0 req u1; u1 tau u1; u1 20 u2; u2 tau u0");

    private Systems() {}

    /** Transitions as "from action to", separated by semicolons. The first state named is the initial one. */
    public static Lts of(String transitions) {
        LtsBuilder builder = new LtsBuilder(transitions.split(" ")[0]);
        for (String transition : transitions.split(";")) {
            String[] words = transition.strip().split(" ");
            if (words.length == 3) {
                builder.add(words[0], words[1], words[2]);
            }
        }
        return builder.build();
    }

    /** A few states and actions, with anything from no τ to mostly τ, and with or without cycles. */
    public static Lts random(Random random, int mostStates) {
        int states = 1 + random.nextInt(mostStates);
        int actions = 1 + random.nextInt(3);
        double internal = random.nextInt(4) / 5.0;
        double backward = random.nextInt(3) / 2.0;
        LtsBuilder builder = new LtsBuilder("0");
        for (int left = random.nextInt(3 * states + 1); left > 0; left--) {
            int from = random.nextInt(states);
            int to = random.nextDouble() < backward ? random.nextInt(states) : from + 1 + random.nextInt(2);
            String action = random.nextDouble() < internal ? "tau" : "" + (char) ('a' + random.nextInt(actions));
            builder.add("" + from, action, "" + to);
        }
        return builder.build();
    }

    /** The same, with ✓ in place of one action. It may lead anywhere, as it may in a file or a drawing. */
    public static Lts randomWithTermination(Random random, int mostStates) {
        return random(random, mostStates).renamed(action -> action.equals("a") ? Alphabet.TERMINATION : action);
    }

    /** A system much like the given one, so that a refinement holds often, or fails late. */
    public static Lts mutant(Lts lts, Random random) {
        LtsBuilder builder = new LtsBuilder(lts.stateName(lts.initial()));
        for (Step step : steps(lts)) {
            String detour = step.from() + step.action() + step.to();
            switch (random.nextInt(14)) {
                case 0 -> builder.addState(step.to());
                case 1 -> builder.add(step.from(), step.action(), lts.stateName(random.nextInt(lts.stateCount())));
                case 2, 3 -> builder.add(step.from(), step.action(), detour).add(detour, "tau", step.to());
                default -> builder.add(step.from(), step.action(), step.to());
            }
        }
        return builder.build();
    }

    /** A line of {@code length} steps with one action, and then one step with {@code last}. */
    public static Lts chain(int length, String action, String last) {
        Alphabet.Builder alphabet = new Alphabet.Builder();
        TransitionList transitions = new TransitionList(length + 1);
        for (int state = 0; state <= length; state++) {
            transitions.add(state, alphabet.add(state < length ? action : last), state + 1);
        }
        return transitions.toLts(length + 2, 0, alphabet.build(), StateNames.NUMBERS);
    }

    /** Accepts (a|b)* a (a|b)^n c. Its normal form has 2^(n+1) nodes. */
    public static Lts nthFromLast(int n) {
        LtsBuilder builder =
                new LtsBuilder("0").add("0", "a", "0").add("0", "b", "0").add("0", "a", "1");
        for (int state = 1; state <= n; state++) {
            builder.add("" + state, "a", "" + (state + 1)).add("" + state, "b", "" + (state + 1));
        }
        return builder.add("" + (n + 1), "c", "end").build();
    }

    /** The paper's L(n, k): n states in a line, with k actions from each to the next. */
    public static Lts ladder(int n, int k) {
        LtsBuilder builder = new LtsBuilder("0");
        for (int state = 1; state < n; state++) {
            for (int action = 1; action <= k; action++) {
                builder.add("" + (state - 1), "a" + action, "" + state);
            }
        }
        return builder.build();
    }

    public static List<Step> steps(Lts lts) {
        List<Step> steps = new ArrayList<>();
        for (int state = 0; state < lts.stateCount(); state++) {
            for (int t = lts.begin(state); t < lts.end(state); t++) {
                steps.add(new Step(lts.stateName(state), lts.actionName(t), lts.stateName(lts.target(t))));
            }
        }
        return steps;
    }

    public static Path write(Lts lts, Path file) throws FileProblem {
        SystemFiles.write(lts, file, new Monitor());
        return file;
    }
}
