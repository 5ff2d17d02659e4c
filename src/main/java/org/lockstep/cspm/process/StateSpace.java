package org.lockstep.cspm.process;

import java.util.Optional;
import org.lockstep.base.IntList;
import org.lockstep.base.Phase;
import org.lockstep.base.Words;
import org.lockstep.cspm.evaluation.Proc;
import org.lockstep.lts.Alphabet;
import org.lockstep.lts.Lts;
import org.lockstep.lts.Monitor;
import org.lockstep.lts.TransitionList;

/** Explores a process breadth-first, into a transition system. */
public final class StateSpace {
    /** How deeply processes may be nested without an event between them. */
    static final int DEEPEST = 20_000;

    /** In place of every component: the whole has terminated, or can do nothing else. */
    static final int ENDED = -1;

    private static final int ENDING = -2;
    private static final int USUAL_LIMIT = 10_000_000;

    private final Terms terms;
    private final Part root;
    private final VectorTable states;
    private final Moves moves = new Moves();
    private final TransitionList transitions = new TransitionList(64);
    private final Alphabet.Builder alphabet = new Alphabet.Builder();

    /** By event, its action, or 0 before it is first used. By transition, the event that was hidden, or 0. */
    private final IntList actions = new IntList();

    private final IntList hidden = new IntList();

    private StateSpace(Proc process, Terms terms) {
        this.terms = terms;
        Optional<Network> network = Network.underlying(process, terms)
                .map(operator -> terms.guarded(process, () -> new Network(operator, terms)));
        root = network.map(Network::root).orElseGet(() -> new Part.Component(0, terms));
        int[] start = network.map(Network::start).orElseGet(() -> new int[] {terms.start(process)});
        states = new VectorTable(start.length);
        states.number(start);
    }

    /** The process is the value of {@code expression}. */
    public static Lts of(Proc process, String expression, Monitor monitor) {
        String name = "The process " + Words.shorten(expression, TermText.SHORT);
        monitor.begin(Phase.COMPILING);
        StateSpace space = new StateSpace(process, new Terms(name, monitor));
        for (int state = 0; state < space.states.size(); state++) {
            monitor.progress(state);
            space.expand(state);
            monitor.admit(space.states.size(), name, USUAL_LIMIT);
        }
        space.states.seal();
        Events events = space.terms.events;
        int[] hidden = space.hidden.drain();
        return space.transitions
                .toLts(
                        space.states.size(),
                        0,
                        space.alphabet.build(),
                        new StateTerms(space.terms, space.root, space.states, expression))
                .withHiddenActions(t -> t < hidden.length && hidden[t] != 0 ? events.name(hidden[t]) : "");
    }

    private void expand(int source) {
        int[] state = states.get(source);
        if (state[0] < 0 || (!(root instanceof Part.Component) && Network.hasEnded(state))) {
            if (state[0] != ENDED) {
                add(source, Events.TICK, whole(ENDED, state));
            }
            return;
        }
        moves.clear();
        root.moves(state, moves);
        int[] next = new int[state.length];
        for (int move = 0; move < moves.size(); move++) {
            if (root instanceof Part.Component && isTick(state[0], move)) {
                // Termination is the process's own decision, so where there is more to do it may refuse all of that.
                add(
                        source,
                        moves.size() == 1 ? Events.TICK : Events.TAU,
                        whole(moves.size() == 1 ? ENDED : ENDING, state));
            } else {
                System.arraycopy(state, 0, next, 0, state.length);
                moves.apply(move, next);
                add(source, moves.label(move), next);
            }
        }
    }

    /** A lone component's moves are its term's, in their order. */
    private boolean isTick(int term, int move) {
        return terms.moves(term)[2 * move] == Events.TICK;
    }

    private static int[] whole(int fate, int[] like) {
        int[] state = new int[like.length];
        state[0] = fate;
        return state;
    }

    private void add(int source, int label, int[] target) {
        int action = Alphabet.TAU;
        if (label < Events.TAU) {
            hidden.padTo(transitions.size(), 0);
            hidden.set(transitions.size(), ~label);
        } else if (label > Events.TAU) {
            actions.padTo(label, 0);
            if (actions.get(label) == 0) {
                actions.set(label, alphabet.add(terms.events.name(label)));
            }
            action = actions.get(label);
        }
        transitions.add(source, action, states.number(target));
    }
}
