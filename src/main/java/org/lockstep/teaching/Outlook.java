package org.lockstep.teaching;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lockstep.base.Words;
import org.lockstep.lts.Lts;
import org.lockstep.lts.Monitor;
import org.lockstep.lts.NamedLts;
import org.lockstep.refinement.Model;
import org.lockstep.refinement.normal.NormalForm;

/** What one system may be and do after one trace. All outlooks from one start share a normal form, and so one thread. */
public final class Outlook {
    private static final int STATES_SHOWN = 8;

    private final String name;
    private final Lts lts;
    private final NormalForm normalForm;
    private final @Nullable Outlook before;
    private final String action;
    private final int node;

    /** The outlook after the shortest prefix that diverges, if there is one. */
    private final @Nullable Outlook divergence;

    private final boolean known;

    private Outlook(String name, Lts lts, NormalForm normalForm, @Nullable Outlook before, String action, int node) {
        this.name = name;
        this.lts = lts;
        this.normalForm = normalForm;
        this.before = before;
        this.action = action;
        this.node = node;
        known = (before == null || before.known)
                && (!lts.isExcerpt() || IntStream.of(normalForm.states(node)).noneMatch(lts::isOpen));
        divergence = before != null && before.divergence != null
                ? before.divergence
                : normalForm.diverges(node) ? this : null;
    }

    public static Outlook atStart(NamedLts system, Monitor monitor) {
        NormalForm normalForm = new NormalForm(system.lts(), monitor);
        return new Outlook(system.name(), system.lts(), normalForm, null, "", normalForm.initial());
    }

    /** After one more visible action. */
    public Outlook after(String next) {
        return new Outlook(
                name,
                lts,
                normalForm,
                this,
                next,
                normalForm.successor(node, lts().alphabet().find(next)));
    }

    /** The same, for the action of a stable state that offers just so much, as far as the model sees that. */
    Outlook after(String next, List<String> offered, Model model) {
        int action = lts().alphabet().find(next);
        return model.seesRevivals()
                ? new Outlook(
                        name, lts, normalForm, this, next, normalForm.successor(node, refusing(offered), action, model))
                : after(next);
    }

    /** Whether it has a stable state that can do the action, and offers no more than so much. */
    boolean revives(String next, List<String> offered) {
        return normalForm.successor(refusing(offered), lts().alphabet().find(next)) != NormalForm.SINK;
    }

    /** What each stable state offers. */
    List<List<String>> offers() {
        return IntStream.of(normalForm.states(node))
                .filter(lts::isStable)
                .mapToObj(lts::offers)
                .distinct()
                .toList();
    }

    private int refusing(List<String> offered) {
        return normalForm.narrowed(
                node, each -> offered.contains(lts().alphabet().name(each)));
    }

    public Outlook after(List<String> actions) {
        Outlook outlook = this;
        for (String next : actions) {
            outlook = outlook.after(next);
        }
        return outlook;
    }

    public String name() {
        return name;
    }

    List<String> trace() {
        Deque<String> trace = new ArrayDeque<>();
        for (Outlook at = this; at.before != null; at = at.before) {
            trace.addFirst(at.action);
        }
        return List.copyOf(trace);
    }

    /** The states that the system may be in, ascending. */
    int[] states() {
        return normalForm.states(node).clone();
    }

    List<String> stateNames() {
        return normalForm.stateNames(node);
    }

    /** Whether the trace has met no open state of an excerpt. Else nothing that this outlook says can be relied on. */
    public boolean isKnown() {
        return known;
    }

    /** What to say in place of anything else, if it is not known. */
    public String ignorance() {
        return name + " may be in too many states " + Words.when(trace()) + " to follow them all here.";
    }

    boolean isTrace() {
        return node != NormalForm.SINK;
    }

    /** Whether the system can diverge after the trace or after a prefix of it. */
    boolean isDivergence() {
        return divergence != null;
    }

    /** The visible actions that can come next, sorted. */
    List<String> enabled() {
        return IntStream.of(normalForm.enabled(node))
                .mapToObj(lts().alphabet()::name)
                .sorted()
                .toList();
    }

    List<List<String>> minimalAcceptances() {
        return normalForm.minimalAcceptances(node);
    }

    public Judgement asTrace() {
        if (isTrace()) {
            return Judgement.yes(name + " may be in " + where() + " " + Words.when(trace()) + ".");
        }
        Outlook lost = this;
        while (!requireNonNull(lost.before).isTrace()) {
            lost = requireNonNull(lost.before);
        }
        Outlook last = requireNonNull(lost.before);
        if (last.enabled().contains(lost.action)) {
            return Judgement.no(name + " can do " + lost.action + " " + Words.when(last.trace())
                    + ", but not from a stable state that refuses as much.");
        }
        return Judgement.no(name + " cannot do " + lost.action + " " + Words.when(last.trace()) + ": from "
                + last.where() + " it can do "
                + (last.enabled().isEmpty() ? "nothing." : "only " + Words.list(last.enabled(), "or") + "."));
    }

    /** Whether the trace and the set are a stable failure. */
    public Judgement asFailure(List<String> refusal) {
        if (!isTrace()) {
            return asTrace();
        }
        List<String> objections = new ArrayList<>();
        for (int state : normalForm.states(node)) {
            if (lts().isStable(state)) {
                List<String> offered =
                        lts().offers(state).stream().filter(refusal::contains).toList();
                if (offered.isEmpty()) {
                    return Judgement.yes("In " + lts().stateName(state) + ", " + name + " is stable and offers "
                            + (lts().isDeadlocked(state)
                                    ? "nothing."
                                    : "only " + Words.set(lts().offers(state)) + "."));
                }
                objections.add(lts().stateName(state) + " offers " + offered.get(0));
            }
        }
        return Judgement.no(
                objections.isEmpty()
                        ? name + " has no stable state in " + where() + ", and only a stable state refuses."
                        : "No stable state of " + name + " in " + where() + " refuses " + Words.set(refusal) + ": "
                                + Words.list(objections, "and") + ".");
    }

    public Judgement asDivergence() {
        if (divergence == null) {
            return Judgement.no(name + " cannot diverge along this trace.");
        }
        return Judgement.yes(name + " can take internal steps for ever " + Words.when(divergence.trace())
                + (equals(divergence) ? "." : ", and whatever extends a divergence is one too."));
    }

    Lts lts() {
        return lts;
    }

    String where() {
        return Words.states(stateNames(), STATES_SHOWN);
    }
}
