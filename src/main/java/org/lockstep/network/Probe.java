package org.lockstep.network;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.lockstep.base.Phase;
import org.lockstep.lts.GaveUp;
import org.lockstep.lts.Lts;
import org.lockstep.lts.Monitor;
import org.lockstep.lts.StateGraph;

/**
 * Grows an excerpt of a process wherever somebody wants to look. Each result has the states of the one before under
 * their numbers and names, and is that very one if nothing had to be added. A request adds only so much, so what it
 * asks for may still be open. Any thread may use a probe and its results, also after it has thrown.
 */
public final class Probe {
    /** About as much as a picture of a neighbourhood can use. */
    private static final int NEARBY_STATES = 24;

    private static final int NEARBY_TRANSITIONS = 300;

    /** Work that ends this soon is not cancelled, which would cost the whole evaluation. */
    private static final long PATIENCE_MILLIS = 100;

    private final Function<Monitor, Blueprint> process;
    private Lts excerpt;

    /** The evaluation outlives each request, and so has a monitor of its own. */
    private Monitor own = new Monitor();

    private Optional<Dig> dig = Optional.empty();

    private record Grown(Dig dig, Lts excerpt) {}

    /** {@code process} starts a new evaluation. It is never called if the {@code excerpt} is a whole system. */
    public Probe(Lts excerpt, Function<Monitor, Blueprint> process) {
        this.excerpt = excerpt;
        this.process = process;
    }

    /** All that has been found so far. */
    public synchronized Lts known() {
        return excerpt;
    }

    /** With all the transitions of a state, and some of what follows. */
    public synchronized Lts around(int state, Monitor monitor) {
        grow(graph -> graph.begin(state), monitor);
        try {
            return grow(graph -> visitNearby(graph, state), monitor);
        } catch (RuntimeException mistake) {
            // A mistake further on is told when somebody gets there.
            monitor.checkpoint();
            return excerpt;
        }
    }

    /** With every state that the process may be in along a trace. */
    public Lts along(List<String> trace, Monitor monitor) {
        return grow(
                graph -> follow(
                        graph, trace.size(), (step, action) -> trace.get(step).equals(action)),
                monitor);
    }

    /** With every state that the process may be in after up to so many visible actions. */
    public Lts within(int actions, Monitor monitor) {
        return grow(graph -> follow(graph, actions, (step, action) -> true), monitor);
    }

    private synchronized Lts grow(Consumer<StateGraph> visit, Monitor monitor) {
        Lts known = excerpt;
        if (!known.isExcerpt() || new Watched(known, state -> !known.isOpen(state)).allows(visit)) {
            return known;
        }
        monitor.begin(Phase.COMPILING);
        Optional<Dig> earlier = dig;
        Monitor working = earlier.isPresent() ? own : new Monitor();
        // An evaluation that throws is not used again.
        dig = Optional.empty();
        Supplier<Grown> task = () -> {
            Dig current = earlier.orElseGet(() -> new Dig(known, process.apply(working), working));
            return new Grown(current, current.grow(visit));
        };
        Grown grown = await(task, working, monitor);
        own = working;
        dig = Optional.of(grown.dig());
        excerpt = grown.excerpt();
        return excerpt;
    }

    /** Does work that heeds the monitor {@code working}, which is cancelled if {@code waiting} is stopped meanwhile. */
    private static Grown await(Supplier<Grown> work, Monitor working, Monitor waiting) {
        CompletableFuture<Grown> result = CompletableFuture.supplyAsync(work, Probe::onNewThread);
        try {
            while (!endsSoon(result)) {
                waiting.checkpoint();
            }
            return result.join();
        } catch (CompletionException failed) {
            if (failed.getCause() instanceof Error error) {
                throw error;
            }
            throw (RuntimeException) requireNonNull(failed.getCause());
        } catch (GaveUp stopped) {
            working.cancel();
            throw stopped;
        }
    }

    private static boolean endsSoon(CompletableFuture<Grown> result) {
        return result.thenApply(unused -> true)
                .completeOnTimeout(false, PATIENCE_MILLIS, TimeUnit.MILLISECONDS)
                .join();
    }

    private static void onNewThread(Runnable work) {
        Thread thread = new Thread(work, "lockstep-probe");
        thread.setDaemon(true);
        thread.start();
    }

    private static void visitNearby(StateGraph graph, int centre) {
        List<Integer> order = new ArrayList<>(List.of(centre));
        Set<Integer> seen = new HashSet<>(order);
        int transitions = 0;
        for (int next = 0; next < Math.min(order.size(), NEARBY_STATES) && transitions < NEARBY_TRANSITIONS; next++) {
            for (int t = graph.begin(order.get(next)); t < graph.end(order.get(next)); t++, transitions++) {
                if (seen.add(graph.target(t))) {
                    order.add(graph.target(t));
                }
            }
        }
    }

    /** Visits the states after each trace of up to {@code length} actions that are all {@code wanted} at their steps. */
    private static void follow(StateGraph graph, int length, BiPredicate<Integer, String> wanted) {
        Set<Integer> reached = Set.of(graph.initial());
        for (int step = 0; step <= length; step++) {
            Set<Integer> closed = new HashSet<>(reached);
            Deque<Integer> waiting = new ArrayDeque<>(reached);
            reached = new LinkedHashSet<>();
            while (!waiting.isEmpty()) {
                int state = waiting.remove();
                for (int t = graph.begin(state); t < graph.end(state); t++) {
                    if (graph.isInternal(t)) {
                        if (closed.add(graph.target(t))) {
                            waiting.add(graph.target(t));
                        }
                    } else if (step < length
                            && wanted.test(step, graph.alphabet().name(graph.action(t)))) {
                        reached.add(graph.target(t));
                    }
                }
            }
        }
    }
}
