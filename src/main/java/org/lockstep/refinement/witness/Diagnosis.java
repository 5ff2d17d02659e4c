package org.lockstep.refinement.witness;

import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.lockstep.base.Phase;
import org.lockstep.lts.Divergence;
import org.lockstep.lts.Lts;
import org.lockstep.lts.Monitor;
import org.lockstep.reduction.Quotient;
import org.lockstep.refinement.Counterexample;
import org.lockstep.refinement.Refused;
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
            case TRACE, REVIVAL -> trace(lift().finish());
            case REFUSAL -> refusal(settled());
            case DIVERGENCE -> divergence(lift());
            case DEADLOCK -> new Counterexample(settled(), new Violation.Deadlock());
            case NONDETERMINISM -> nondeterminism(((DeterminismSearch) search).action());
            case NOTHING, UNDECIDED -> throw new IllegalArgumentException("The search found no failure");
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
                if (showsRefusal(position)) {
                    walk.walk(inClassOf(walk.state()), lts::isStable);
                }
                walk.walkAndTake(
                        inClassOf(walk.state()),
                        t -> lts.action(t) == action && quotient.classOf(lts.target(t)) == destination);
            }
            positions[position] = walk.length();
        }
        return walk;
    }

    /** Whether the step from a position was taken to show what is refused there too. */
    private boolean showsRefusal(int position) {
        return search instanceof RefinementSearch refinement
                && refinement.model.seesRevivals()
                && found.lts().isStable(found.state(position));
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

    private Counterexample trace(Run path) {
        List<Refused> refusals = refusals(path, replay -> replay.node(path.length()) == NormalForm.SINK);
        Replay replay = replay(path, refusals);
        int before = replay.node(path.length() - 1);
        String action = lts.actionName(path.transition(path.length() - 1));
        Optional<List<String>> refused = refusals.stream()
                .filter(each -> each.position() == path.length() - 1)
                .map(Refused::actions)
                .findFirst();
        Violation violation = refused.isPresent()
                ? new Violation.Revival(
                        action, refused.get(), enabled(replay.refusing(before, Set.copyOf(refused.get()))))
                : new Violation.Trace(action, enabled(before));
        return new Counterexample(path, violation, refusals);
    }

    private List<String> enabled(int node) {
        return IntStream.of(normalForm().enabled(node))
                .mapToObj(normalForm().lts().alphabet()::name)
                .sorted()
                .toList();
    }

    private Counterexample refusal(Run path) {
        List<String> offered = lts.offers(path.lastState());
        Set<String> offer = new HashSet<>(offered);
        List<Refused> refusals = refusals(
                path,
                replay -> normalForm().minimalAcceptances(replay.node(path.length())).stream()
                        .noneMatch(offer::containsAll));
        List<List<String>> acceptances =
                normalForm().minimalAcceptances(replay(path, refusals).node(path.length()));
        return new Counterexample(
                path, new Violation.Refusal(Refusals.minimal(acceptances, offer), offered, acceptances), refusals);
    }

    private List<Refused> refusals(Run path, Predicate<Replay> fails) {
        return search instanceof RefinementSearch refinement
                ? new Refusals(refinement.normalForm, refinement.model, path, monitor).needed(fails)
                : List.of();
    }

    private Replay replay(Run path, List<Refused> refusals) {
        return new Replay(path, refusals, normalForm(), monitor);
    }

    /** Walks to a τ-cycle, and round the shortest one through the state where it arrives. */
    private Counterexample divergence(TauWalk walk) {
        Divergence divergence = new Divergence(lts, monitor);
        int onCycle = stateOnCycle(walk.state(), divergence);
        walk.walk(divergence::diverges, state -> state == onCycle);
        int stem = walk.length();
        walk.walkAndTake(divergence::diverges, t -> lts.isInternal(t) && lts.target(t) == onCycle);
        Run lasso = walk.finish();
        Run path = lasso.between(0, stem);
        return new Counterexample(
                path, new Violation.Diverges(lasso.between(stem, lasso.length())), refusals(path, replay -> true));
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
