package org.lockstep.network.reduce;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lockstep.base.IntList;
import org.lockstep.lts.Monitor;
import org.lockstep.network.Labels;
import org.lockstep.network.Route;
import org.lockstep.network.TraceSearch;
import org.lockstep.network.Unfolding;

/**
 * Undoes one composition in a route, whose shares name parts by their numbers. It finds a run of the cut with the trace
 * that the composed part had, and so needs to know nothing of how that was compressed.
 */
final class Lifting {
    private final Cut cut;
    private final Part whole;
    private final Monitor monitor;
    private final Unfolding inside;

    Lifting(Cut cut, Part whole, Monitor monitor) {
        this.cut = cut;
        this.whole = whole;
        this.monitor = monitor;
        inside = Unfolding.of(cut.flat, cut.labelCount, monitor);
    }

    /** With each share's component, an index into {@code parts}, replaced by that part's number. */
    static Route.Stride renumbered(Route.Stride stride, List<Part> parts) {
        List<Route.Share> shares = new ArrayList<>(stride.shares().size());
        for (Route.Share share : stride.shares()) {
            shares.add(new Route.Share(parts.get(share.component()).number, share.event(), share.target()));
        }
        return new Route.Stride(stride.label(), shares);
    }

    Route lift(Route route) {
        List<Route.Stride> stem = withoutInternalSteps(route.stem());
        List<Route.Stride> loop = withoutInternalSteps(route.loop());
        if (route.ending() == Route.Ending.LOOP && (loop.isEmpty() || word(loop).length > 0)) {
            // A loop that was nothing but the part's own internal steps asks for one of the cut's.
            return lasso(stem, loop.isEmpty() ? route.loop().subList(0, 1) : loop);
        }
        IntPredicate goal = route.ending() == Route.Ending.STABLE ? refusingAsMuchAs(lastState(route)) : state -> true;
        return new Route(merged(stem, TraceSearch.find(inside, word(stem), goal, monitor)), loop, route.ending());
    }

    /** The cut may need several rounds of the loop to come back to a state. It is finite, so enough rounds will do. */
    private Route lasso(List<Route.Stride> stem, List<Route.Stride> loop) {
        int stemLetters = word(stem).length;
        int loopLetters = word(loop).length;
        for (int rounds = 1; ; rounds *= 2) {
            List<Route.Stride> unrolled = repeated(stem, loop, rounds);
            int[] run = TraceSearch.find(inside, word(unrolled), state -> true, monitor);
            // By state, the round before which it was reached, and the steps that this took.
            Map<Integer, int[]> met = new HashMap<>();
            int state = inside.initial();
            int letters = 0;
            for (int step = 0; step <= run.length; step++) {
                if ((step == 0 || run[step - 1] < 0)
                        && letters >= stemLetters
                        && (letters - stemLetters) % loopLetters == 0) {
                    int round = (letters - stemLetters) / loopLetters;
                    int[] earlier = met.put(state, new int[] {round, step});
                    if (earlier != null) {
                        return new Route(
                                merged(repeated(stem, loop, earlier[0]), Arrays.copyOf(run, earlier[1])),
                                merged(
                                        repeated(List.of(), loop, round - earlier[0]),
                                        Arrays.copyOfRange(run, earlier[1], step)),
                                Route.Ending.LOOP);
                    }
                }
                if (step < run.length) {
                    letters += run[step] < 0 ? 1 : 0;
                    state = inside.target(run[step] < 0 ? ~run[step] : run[step]);
                }
            }
        }
    }

    private static List<Route.Stride> repeated(List<Route.Stride> stem, List<Route.Stride> loop, int rounds) {
        List<Route.Stride> all = new ArrayList<>(stem);
        Collections.nCopies(rounds, loop).forEach(all::addAll);
        return all;
    }

    /** The cut's parts take the composed one's share of each stride, and their internal steps go just before. */
    private List<Route.Stride> merged(List<Route.Stride> strides, int[] run) {
        List<Route.Stride> merged = new ArrayList<>(strides.size() + run.length);
        int step = 0;
        for (Route.Stride stride : strides) {
            Route.Share own = shareOf(stride);
            if (own == null) {
                merged.add(stride);
                continue;
            }
            for (; run[step] >= 0; step++) {
                merged.add(stride(run[step]));
            }
            List<Route.Share> shares = new ArrayList<>(stride.shares());
            shares.remove(own);
            shares.addAll(stride(~run[step++]).shares());
            merged.add(new Route.Stride(stride.label(), shares));
        }
        for (; step < run.length; step++) {
            merged.add(stride(run[step]));
        }
        return merged;
    }

    private Route.Stride stride(int transition) {
        return renumbered(inside.stride(transition), cut.parts);
    }

    private IntPredicate refusingAsMuchAs(int last) {
        return state -> IntStream.range(inside.begin(state), inside.end(state))
                .allMatch(t -> !inside.isInternal(t) && whole.table.enables(last, inside.action(t)));
    }

    private int lastState(Route route) {
        int state = whole.table.initial();
        for (Route.Stride stride : route.stem()) {
            Route.Share own = shareOf(stride);
            state = own == null ? state : own.target();
        }
        return state;
    }

    private List<Route.Stride> withoutInternalSteps(List<Route.Stride> strides) {
        List<Route.Stride> kept = new ArrayList<>(strides.size());
        for (Route.Stride stride : strides) {
            Route.Share own = shareOf(stride);
            if (own == null || own.event() != Labels.TAU) {
                kept.add(stride);
            }
        }
        return kept;
    }

    private int[] word(List<Route.Stride> strides) {
        IntList word = new IntList();
        for (Route.Stride stride : strides) {
            Route.Share own = shareOf(stride);
            if (own != null) {
                word.add(own.event());
            }
        }
        return word.drain();
    }

    private Route.@Nullable Share shareOf(Route.Stride stride) {
        List<Route.Share> shares = stride.shares();
        for (int i = 0; i < shares.size(); i++) {
            if (shares.get(i).component() == whole.number) {
                return shares.get(i);
            }
        }
        return null;
    }
}
