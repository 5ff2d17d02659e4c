package org.lockstep.network.anatomy;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.lockstep.base.IntList;
import org.lockstep.lts.Alphabet;
import org.lockstep.lts.Lts;
import org.lockstep.lts.StateNames;
import org.lockstep.lts.TransitionList;
import org.lockstep.network.Component;
import org.lockstep.network.Labels;
import org.lockstep.network.Seat;

/** One component's own transition system, as far as its partners can take it. Of a large one, an excerpt. */
public final class Portrait {
    private static final int MOST_STATES = 300;
    private static final int NEARBY_STATES = 30;
    private static final int LONGEST_NAME = 28;
    private static final int LONGEST_DETAIL = 400;

    /** A state that is more than a name goes by its number, since its arrows say the rest. */
    private static final Pattern OPERATOR = Pattern.compile("->|\\[]|\\|~\\||[;…\\\\]|\\[>");

    /** In place of a state of the component's. */
    private static final int ENDED = -1;

    private final List<Integer> origins = new ArrayList<>();
    private final Map<Integer, Integer> numbers = new HashMap<>();
    private final Lts lts;

    Portrait(Repertoire own, Pose now, EventNames names) {
        Component component = own.seat.component();
        boolean whole = own.isComplete() && own.found().size() <= MOST_STATES;
        number(component.initial());
        int first = whole || now.condition() != Seat.Condition.RUNNING ? 0 : number(now.origin());
        Alphabet.Builder alphabet = new Alphabet.Builder();
        TransitionList transitions = new TransitionList(16);
        List<String> hidden = new ArrayList<>();
        BitSet open = new BitSet();
        open.set(0, first);
        for (int state = first; state < origins.size(); state++) {
            Optional<int[]> moves = state >= (whole ? MOST_STATES + NEARBY_STATES : NEARBY_STATES)
                    ? Optional.empty()
                    : moves(own, origins.get(state));
            open.set(state, moves.isEmpty() || isCut(own, origins.get(state)));
            int[] pairs = moves.orElse(new int[0]);
            for (int i = 0; i < pairs.length; i += 2) {
                boolean internal = Labels.isInternal(pairs[i]);
                transitions.add(
                        state, internal ? Alphabet.TAU : alphabet.add(names.of(pairs[i])), number(pairs[i + 1]));
                hidden.add(pairs[i] < Labels.TAU ? names.of(pairs[i]) : "");
            }
        }
        lts = transitions
                .toLts(origins.size(), 0, alphabet.build(), stateNames(component))
                .withHiddenActions(hidden::get)
                .withOpenStates(open);
    }

    public Lts lts() {
        return lts;
    }

    /** The state that stands for a pose; empty if the component is not running, or this excerpt lacks it. */
    public OptionalInt state(Pose pose) {
        int state =
                switch (pose.condition()) {
                    case RUNNING -> numbers.getOrDefault(pose.origin(), -1);
                    case ENDED -> numbers.getOrDefault(ENDED, -1);
                    case ENDING, OFF, FAULTY -> -1;
                };
        return state < 0 ? OptionalInt.empty() : OptionalInt.of(state);
    }

    private int number(int origin) {
        if (numbers.putIfAbsent(origin, origins.size()) == null) {
            origins.add(origin);
        }
        return requireNonNull(numbers.get(origin));
    }

    /** Whether it has more moves than are drawn. */
    private static boolean isCut(Repertoire own, int origin) {
        return origin != ENDED
                && own.moves(origin)
                        .filter(moves -> own.followed(moves).count() > MOST_STATES)
                        .isPresent();
    }

    /** Pairs of a label and a state; empty if some of them cannot be had. */
    private static Optional<int[]> moves(Repertoire own, int origin) {
        if (origin == ENDED) {
            return Optional.of(new int[0]);
        }
        return own.moves(origin).flatMap(moves -> {
            IntList pairs = new IntList();
            for (int i : own.followed(moves).limit(MOST_STATES).toArray()) {
                Optional<Integer> target = moves[i] == Labels.TICK ? Optional.of(ENDED) : own.resolve(moves[i + 1]);
                if (target.isEmpty()) {
                    return Optional.empty();
                }
                pairs.add(moves[i]);
                pairs.add(target.get());
            }
            IntStream.of(own.seat.prompted(origin)).forEach(pairs::add);
            return Optional.of(pairs.drain());
        });
    }

    private StateNames stateNames(Component component) {
        List<String> texts = origins.stream()
                .map(origin -> origin == ENDED ? "Ω" : component.text(origin, LONGEST_DETAIL))
                .toList();
        // A drawing's own numbers must not be taken for those that are given here.
        String mark = texts.stream().anyMatch(text -> text.matches("\\d+")) ? "#" : "";
        Set<String> taken = new HashSet<>();
        List<String> names = IntStream.range(0, texts.size())
                .mapToObj(state ->
                        isName(texts.get(state)) && taken.add(texts.get(state)) ? texts.get(state) : mark + state)
                .toList();
        return StateNames.detailed(
                names::get, state -> names.get(state).equals(texts.get(state)) ? "" : texts.get(state));
    }

    private static boolean isName(String text) {
        return text.length() <= LONGEST_NAME
                && !text.startsWith("#")
                && !OPERATOR.matcher(text).find();
    }
}
