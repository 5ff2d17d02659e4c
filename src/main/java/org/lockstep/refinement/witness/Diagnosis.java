package org.lockstep.refinement.witness;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import org.lockstep.base.Phase;
import org.lockstep.lts.Divergence;
import org.lockstep.lts.Lts;
import org.lockstep.lts.Monitor;
import org.lockstep.reduction.Quotient;
import org.lockstep.refinement.Counterexample;
import org.lockstep.refinement.Run;
import org.lockstep.refinement.Violation;
import org.lockstep.refinement.normal.NormalForm;
import org.lockstep.refinement.search.DeterminismSearch;
import org.lockstep.refinement.search.Pairs;
import org.lockstep.refinement.search.RefinementSearch;
import org.lockstep.refinement.search.Search;
import org.lockstep.refinement.search.SearchEnd;

/** Turns what a search found, perhaps in a minimised system, into a counterexample in the user's own states. */
public final class Diagnosis {
    private final Search search;
    private final Quotient quotient;
    private final Lts lts;
    private final Monitor monitor;
    private final Run found;

    /** By step of the path found, the position in the user's system just after it. */
    private final int[] positions;

    public Diagnosis(Search search, Quotient quotient, Monitor monitor) {
        this.search = search;
        this.quotient = quotient;
        this.monitor = monitor;
        lts = quotient.original();
        found = search.pairs.pathTo(search.witness(), quotient.lts());
        positions = new int[found.length()];
    }

    public Counterexample explain(SearchEnd end) {
        monitor.begin(Phase.EXPLAINING);
        return switch (end) {
            case TRACE -> new Counterexample(lift().finish(), trace(normalForm()));
            case REFUSAL -> {
                Run path = settled();
                yield new Counterexample(path, refusal(normalForm(), path.lastState()));
            }
            case DIVERGENCE -> divergence(lift());
            case DEADLOCK -> new Counterexample(settled(), new Violation.Deadlock());
            case NONDETERMINISM -> nondeterminism(((DeterminismSearch) search).action());
            case NOTHING, TOO_SLOW -> throw new IllegalArgumentException("The search found no failure");
        };
    }

    /** For each step that the search took to its witness, the position in the counterexample just after it. */
    public int[] positions() {
        return positions;
    }

    /** Each step of the quotient is matched by internal steps within a class, and then one step like it. */
    private TauWalk lift() {
        TauWalk walk = new TauWalk(lts, found.length(), monitor);
        for (int position = 0; position < found.length(); position++) {
            monitor.progress(position);
            if (quotient.isIdentity()) {
                walk.take(found.transition(position));
            } else {
                int action = found.lts().action(found.transition(position));
                int destination = found.state(position + 1);
                walk.walkAndTake(
                        inClassOf(walk.state()),
                        t -> lts.action(t) == action && quotient.classOf(lts.target(t)) == destination);
            }
            positions[position] = walk.length();
        }
        return walk;
    }

    /** The lifted path, up to a stable state of its last class. */
    private Run settled() {
        TauWalk walk = lift();
        walk.walk(inClassOf(walk.state()), lts::isStable);
        return walk.finish();
    }

    private NormalForm normalForm() {
        return ((RefinementSearch) search).normalForm;
    }

    private IntPredicate inClassOf(int member) {
        int wanted = quotient.classOf(member);
        return state -> quotient.classOf(state) == wanted;
    }

    private Violation trace(NormalForm normalForm) {
        int before = search.pairs.node(search.pairs.parent(search.witness()));
        List<String> allowed = new ArrayList<>();
        for (int action : normalForm.enabled(before)) {
            allowed.add(normalForm.lts().alphabet().name(action));
        }
        Collections.sort(allowed);
        return new Violation.Trace(found.lts().actionName(found.transition(found.length() - 1)), List.copyOf(allowed));
    }

    private Violation refusal(NormalForm normalForm, int state) {
        List<List<String>> acceptances = normalForm.minimalAcceptances(search.pairs.node(search.witness()));
        List<String> offered = lts.offers(state);
        return new Violation.Refusal(minimalRefusal(acceptances, new HashSet<>(offered)), offered, acceptances);
    }

    /** A set of actions not offered that meets every acceptance, and no longer does without any one of them. */
    private static List<String> minimalRefusal(List<List<String>> acceptances, Set<String> offered) {
        NavigableMap<String, List<Integer>> meets = new TreeMap<>();
        int[] met = new int[acceptances.size()];
        for (int i = 0; i < met.length; i++) {
            for (String action : acceptances.get(i)) {
                if (!offered.contains(action)) {
                    meets.computeIfAbsent(action, unused -> new ArrayList<>()).add(i);
                    met[i]++;
                }
            }
        }
        // Dropping first the actions that meet few acceptances tends to leave the smallest set.
        List<Map.Entry<String, List<Integer>>> candidates =
                new ArrayList<>(meets.descendingMap().entrySet());
        candidates.sort(
                (first, second) -> first.getValue().size() - second.getValue().size());
        Set<String> refusal = new TreeSet<>();
        for (Map.Entry<String, List<Integer>> candidate : candidates) {
            if (candidate.getValue().stream().anyMatch(i -> met[i] == 1)) {
                refusal.add(candidate.getKey());
            } else {
                candidate.getValue().forEach(i -> met[i]--);
            }
        }
        return List.copyOf(refusal);
    }

    /** Walks to a τ-cycle, and round the shortest one through the state where it arrives. */
    private Counterexample divergence(TauWalk walk) {
        Divergence divergence = new Divergence(lts, monitor);
        int onCycle = stateOnCycle(walk.state(), divergence);
        walk.walk(divergence::diverges, state -> state == onCycle);
        int stem = walk.length();
        walk.walkAndTake(divergence::diverges, t -> lts.isInternal(t) && lts.target(t) == onCycle);
        Run lasso = walk.finish();
        return new Counterexample(lasso.between(0, stem), new Violation.Diverges(lasso.between(stem, lasso.length())));
    }

    /** Follows diverging states, back to one already met wherever that is possible, until one repeats. */
    private int stateOnCycle(int start, Divergence divergence) {
        BitSet met = new BitSet();
        int state = start;
        while (!met.get(state)) {
            monitor.checkpoint();
            met.set(state);
            int next = Pairs.NONE;
            for (int t = lts.begin(state); t < lts.end(state); t++) {
                int target = lts.target(t);
                if (lts.isInternal(t) && divergence.diverges(target) && (next == Pairs.NONE || met.get(target))) {
                    next = target;
                }
            }
            state = next;
        }
        return state;
    }

    private Counterexample nondeterminism(int action) {
        TraceFollower follower = new TraceFollower(lts, found, monitor);
        Run refusing = follower.runTo(state -> lts.isStable(state) && !lts.enables(state, action));
        Run accepting = follower.runTo(state -> lts.enables(state, action));
        return new Counterexample(
                refusing, new Violation.Nondeterminism(lts.alphabet().name(action), accepting));
    }
}
