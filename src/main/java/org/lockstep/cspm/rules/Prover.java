package org.lockstep.cspm.rules;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.lockstep.cspm.evaluation.Proc;
import org.lockstep.cspm.evaluation.Value;
import org.lockstep.lts.Lts;
import org.lockstep.lts.Monitor;
import org.lockstep.network.Termination;
import org.lockstep.refinement.Run;

/**
 * Follows a run of the engine by the firing rules, to derive its steps. Where several moves have one label, it looks ahead
 * to see which of them the engine took. For one thread.
 */
public final class Prover {
    private static final int MOST_CANDIDATES = 300;
    private static final int LOOKING_AHEAD = 3;

    private final Semantics semantics;
    private final Form start;

    /** A process that the run may have come to, and the last step of that way. */
    private record Way(Form form, Optional<Move> last) {}

    public Prover(Proc process, Termination termination, Monitor monitor) {
        semantics = new Semantics(termination, monitor);
        start = Form.of(process);
    }

    /** Of the run's last step. Empty if that is an internal step of a compression's own. */
    public Optional<Derivation> lastStep(Run run) {
        return follow(run).stream()
                .flatMap(way -> way.last().stream())
                .findFirst()
                .map(Move::derivation);
    }

    /** For each step with such a label at the end of a run, its derivation. */
    public List<Derivation> steps(Run run, String label) {
        List<Way> here = follow(run).stream().limit(1).toList();
        // The engine takes P [] P for P, and so may be an internal step ahead.
        List<Way> ways = run.lts().offers(run.lastState()).contains(label) ? slipping(here) : here;
        return ways.stream()
                .map(way -> semantics.moves(way.form()).stream()
                        .filter(move -> move.act().text().equals(label)
                                || move.act().label().equals(label)
                                || (move.act().isVisible() && fits(move, label)))
                        .toList())
                .filter(moves -> !moves.isEmpty())
                .findFirst()
                .orElse(List.of())
                .stream()
                .map(Move::derivation)
                .toList();
    }

    /** The event must not be on offer there. */
    public Optional<Derivation> refusal(Run run, Value event) {
        return follow(run).stream().findFirst().map(way -> Refuter.of(semantics, way.form(), Act.of(event)));
    }

    private List<Way> follow(Run run) {
        Lts lts = run.lts();
        List<Way> ways = List.of(new Way(start, Optional.empty()));
        for (int step = 0; step < run.length(); step++) {
            String label = lts.actionLabel(run.transition(step));
            List<Way> next = after(settled(ways), label);
            if (next.isEmpty()) {
                next = ways.stream()
                        .filter(way -> way.last()
                                .filter(last -> !last.act().isVisible()
                                        && label.contains(Act.TICK.label())
                                        && fits(last, label))
                                .isPresent())
                        .toList();
            }
            if (next.isEmpty()) {
                next = after(slipping(ways), label);
            }
            if (next.isEmpty() && lts.isInternal(run.transition(step))) {
                next = ways.stream()
                        .map(way -> new Way(way.form(), Optional.empty()))
                        .toList();
            }
            ways = likeliest(next, lts, run.state(step + 1));
        }
        return settled(ways);
    }

    /** The engine takes no step for the end of a parallel that is a side of another. */
    private List<Way> settled(List<Way> ways) {
        return ways.stream()
                .map(way -> new Way(settled(way.form()), way.last()))
                .toList();
    }

    private Form settled(Form form) {
        return semantics.moves(form).stream()
                .filter(Prover::endsInnerParallel)
                .findFirst()
                .map(move -> settled(move.to()))
                .orElse(form);
    }

    private static boolean endsInnerParallel(Move move) {
        return move.act().isInternal()
                && move.premises().size() == 1
                && (move.rule() == Rule.SIDE_ENDS
                        ? isAllEnd(move.premises().get(0))
                        : endsInnerParallel(move.premises().get(0)));
    }

    private static boolean isAllEnd(Move move) {
        return move.rule() == Rule.ALL_END
                || (EnumSet.of(Rule.NAME, Rule.UNHIDDEN, Rule.RENAME).contains(move.rule())
                        && isAllEnd(move.premises().get(0)));
    }

    /**
     * A check may hide more than the process does. And where ✓ is not a state's only move, the engine takes an internal step
     * before it, since nobody can refuse it.
     */
    private static boolean fits(Move move, String label) {
        Act act = move.act();
        return act.label().equals(label)
                || (act.isVisible() && act.hidden().label().equals(label))
                || ((act.equals(Act.TICK) || act.equals(Act.HIDDEN_TICK))
                        && (label.equals(Act.TAU.label()) || label.equals(Act.HIDDEN_TICK.label())));
    }

    private List<Way> after(List<Way> ways, String label) {
        Map<Form, Way> next = new LinkedHashMap<>();
        ways.stream()
                .flatMap(way -> semantics.moves(way.form()).stream())
                .filter(move -> fits(move, label))
                .sorted(Comparator.comparing(move -> !move.act().label().equals(label)))
                .forEach(move -> next.putIfAbsent(move.to(), new Way(move.to(), Optional.of(move))));
        return next.values().stream().limit(MOST_CANDIDATES).toList();
    }

    /** With any internal steps, which a compression or a chase may have skipped. */
    private List<Way> slipping(List<Way> ways) {
        List<Form> found = new ArrayList<>(ways.stream().map(Way::form).toList());
        Set<Form> seen = new HashSet<>(found);
        for (int next = 0; next < found.size() && found.size() < 10 * MOST_CANDIDATES; next++) {
            semantics.moves(found.get(next)).stream()
                    .filter(move -> move.act().isInternal() && seen.add(move.to()))
                    .forEach(move -> found.add(move.to()));
        }
        return found.stream().map(form -> new Way(form, Optional.empty())).toList();
    }

    private List<Way> likeliest(List<Way> ways, Lts lts, int state) {
        List<Way> left = ways;
        for (int depth = 1; depth <= LOOKING_AHEAD && left.size() > 1; depth++) {
            int ahead = depth;
            List<Way> alike = left.stream()
                    .filter(way -> isLike(way.form(), lts, state, ahead))
                    .toList();
            if (alike.isEmpty()) {
                break;
            }
            left = alike;
        }
        return left;
    }

    /** Whether each matches the other's steps, to a depth. */
    private boolean isLike(Form form, Lts lts, int state, int depth) {
        if (depth == 0 || lts.isOpen(state)) {
            return true;
        }
        if (form.equals(Form.ENDED)) {
            return IntStream.range(lts.begin(state), lts.end(state))
                    .allMatch(t -> lts.actionLabel(t).equals(Act.TICK.label()));
        }
        List<Move> moves = semantics.moves(settled(form));
        BiPredicate<Move, Integer> match =
                (move, t) -> fits(move, lts.actionLabel(t)) && isLike(move.to(), lts, lts.target(t), depth - 1);
        return IntStream.range(lts.begin(state), lts.end(state))
                        .allMatch(t -> moves.stream().anyMatch(move -> match.test(move, t)))
                && moves.stream()
                        .allMatch(move -> IntStream.range(lts.begin(state), lts.end(state))
                                .anyMatch(t -> match.test(move, t)));
    }
}
