package org.lockstep.refinement.onthefly;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import org.lockstep.base.Phase;
import org.lockstep.base.Words;
import org.lockstep.lts.Alphabet;
import org.lockstep.lts.GaveUp;
import org.lockstep.lts.Lts;
import org.lockstep.lts.Monitor;
import org.lockstep.network.Flat;
import org.lockstep.network.Network;
import org.lockstep.network.Unfolding;
import org.lockstep.network.reduce.Compositions;
import org.lockstep.network.reduce.Reducer;
import org.lockstep.refinement.CheckOptions;
import org.lockstep.refinement.Model;

/** Builds a network's states ahead of a search: all of them, or in a compressed form. It remembers what it has compressed. */
final class Builds {
    /** What may be spent on reducing a specification, and on a script's compressions in a process that is built whole. */
    private static final long SPECIFICATION_WORK = 200_000;

    private static final long COMPRESSION_WORK = 2_000_000;

    private final CheckOptions options;
    private final Monitor monitor;
    private final Tuning tuning;
    private final Map<List<Model>, Compositions> compositions = new HashMap<>();

    Builds(CheckOptions options, Monitor monitor, Tuning tuning) {
        this.options = options;
        this.monitor = monitor;
        this.tuning = tuning;
    }

    Optional<Lts> ifSmall(Network network) {
        if (network.hasCompressions() && !options.reduces()) {
            return Optional.empty();
        }
        Unfolding graph = network.unfolding();
        int most = tuning.smallFor(network);
        try {
            return graph.explore(most) && graph.transitionCount() <= most && monitor.allows(graph.stateCount())
                    ? Optional.of(graph.toLts())
                    : Optional.empty();
        } catch (GaveUp growing) {
            monitor.checkpoint();
            return Optional.empty();
        }
    }

    Lts whole(Network network, Unfolding graph) {
        monitor.begin(Phase.COMPILING);
        String name = "The process " + Words.shorten(network.blueprint().name(), 60);
        try {
            for (int state = 0; state < graph.stateCount(); state++) {
                monitor.progress(state);
                graph.begin(state);
                monitor.admit(graph.stateCount(), name);
            }
        } catch (GaveUp stopped) {
            throw network.explaining(
                    stopped.reason() == GaveUp.Reason.STATES
                            ? stopped
                            : stopped.adding("Found " + Words.count(graph.stateCount(), "state") + "."));
        }
        return graph.toLts();
    }

    /** With the script's compressions and, unless that is turned off, what else comes cheaply. A small one keeps its names. */
    Unfoldings compressed(Network network, List<Model> models) {
        boolean automatic = options.reduces() && network.machine().componentCount() > 1;
        if (automatic ? ifSmall(network).isPresent() : !network.hasCompressions()) {
            return network::unfolding;
        }
        if (network.hasCompressions()) {
            network.survey(COMPRESSION_WORK / 16);
        }
        Reducer reducer =
                new Reducer(network.flat(), IntUnaryOperator.identity(), compositions(network, models), monitor);
        reducer.compress(COMPRESSION_WORK);
        if (automatic) {
            reducer.reduce(SPECIFICATION_WORK);
        }
        Flat flat = reducer.result().flat();
        return flat.hasGaps() ? network::unfolding : actions -> network.unfolding(flat, actions);
    }

    /** A priority sees what refusal testing does, whatever the assertion sees. */
    Compositions compositions(Network network, List<Model> models) {
        return compositions.computeIfAbsent(
                network.hasPriorities() ? List.of(Model.REFUSAL_TESTING_DIVERGENCES) : models,
                kept -> new Compositions(new ModelCompressor(kept, monitor), monitor));
    }

    /** Makes unfoldings of one network, each with no state known yet. */
    interface Unfoldings {
        Unfolding get(Alphabet.Builder actions);
    }
}
