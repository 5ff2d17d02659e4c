package org.lockstep.refinement.onthefly;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import org.lockstep.base.Phase;
import org.lockstep.lts.Alphabet;
import org.lockstep.lts.Lts;
import org.lockstep.lts.Monitor;
import org.lockstep.network.Blueprint;
import org.lockstep.network.Labels;
import org.lockstep.network.Network;
import org.lockstep.network.Workshop;
import org.lockstep.refinement.Algorithm;
import org.lockstep.refinement.Assertion;
import org.lockstep.refinement.CheckOptions;
import org.lockstep.refinement.Counters;
import org.lockstep.refinement.Minimisation;
import org.lockstep.refinement.Model;
import org.lockstep.refinement.Property;
import org.lockstep.refinement.Result;
import org.lockstep.refinement.Statistics;
import org.lockstep.refinement.Verdict;
import org.lockstep.refinement.inspect.Inspection;

/** Decides queries. It remembers what it has compressed, for one thread at a time. */
public final class NetworkCheck {

    private final CheckOptions options;
    private final Monitor monitor;
    private final Tuning tuning;
    private final Builds builds;

    public NetworkCheck(CheckOptions options, Monitor monitor) {
        this(options, monitor, Tuning.USUAL);
    }

    NetworkCheck(CheckOptions options, Monitor monitor, Tuning tuning) {
        this.options = options;
        this.monitor = monitor;
        this.tuning = tuning;
        builds = new Builds(options, monitor, tuning);
    }

    /** The whole transition system of a process, with its compressions done in a way that suits the common models. */
    public static Lts build(Blueprint blueprint, Monitor monitor) {
        return blueprint.workshop().run(() -> {
            monitor.begin(Phase.COMPILING);
            Network network = Network.of(blueprint, monitor);
            Builds builds = new Builds(CheckOptions.DEFAULT.withMinimisation(Minimisation.NONE), monitor, Tuning.USUAL);
            return builds.whole(
                    network, builds.compressed(network, Model.COMMON).get(new Alphabet.Builder()));
        });
    }

    /** {@code stored} checks stored systems, with the options that it is given. */
    public Inspection run(Query query, BiFunction<Assertion, CheckOptions, Inspection> stored) {
        Workshop first = query.subjects().get(0).blueprint().workshop();
        Workshop last =
                query.subjects().get(query.subjects().size() - 1).blueprint().workshop();
        return first.run(() -> first.equals(last) ? decide(query, stored) : last.run(() -> decide(query, stored)));
    }

    private Inspection decide(Query query, BiFunction<Assertion, CheckOptions, Inspection> stored) {
        monitor.begin(Phase.COMPILING);
        List<Network> networks = query.subjects().stream()
                .map(subject -> Network.of(subject.blueprint(), tuning.surveyed(), monitor))
                .toList();
        boolean needsWhole =
                options.algorithm() != Algorithm.IMPROVED && query.property().isEmpty();
        List<Lts> built = new ArrayList<>();
        for (int i = networks.size() - 1; i >= 0 && built.size() == networks.size() - 1 - i; i--) {
            Network network = networks.get(i);
            network.blueprint()
                    .stored()
                    .or(() -> needsWhole
                            ? Optional.of(builds.whole(network, network.unfolding()))
                            : builds.ifSmall(network))
                    .ifPresent(lts -> built.add(0, lts));
        }
        return built.size() == networks.size()
                ? stored.apply(query.about(built), options)
                : search(query, networks, stored);
    }

    private Inspection search(
            Query query, List<Network> networks, BiFunction<Assertion, CheckOptions, Inspection> stored) {
        long start = System.nanoTime();
        Network network = networks.get(networks.size() - 1).forLongSearch();
        Optional<Builds.Unfoldings> specification = query.property().isPresent()
                ? Optional.empty()
                : Optional.of(builds.compressed(networks.get(0), List.of(query.model())));
        Alphabet.Builder alphabet = new Alphabet.Builder();
        Goal goal = new Goal(
                query, network, specification.map(each -> each.get(alphabet)), alphabet, options.deadlocks(), monitor);
        boolean automatic = options.reduces();
        Contest.Decision decision;
        if (goal.isCutOffAtOnce() || (automatic && goal.isEvident())) {
            decision = new Contest.Decision.Holds(new Contender.Report.Holds(
                    Counters.NO_SEARCH, Optional.of(List.<Integer>of()).filter(unused -> goal.isCutOffAtOnce())));
        } else {
            Optional<Reductions> reductions = network.hasCompressions()
                            || (automatic && network.machine().componentCount() > 1)
                    ? Optional.of(new Reductions(goal, options, model -> builds.compositions(network, List.of(model))))
                    : Optional.empty();
            try (Crew crew = new Crew(query.model().seesRevivals() ? 1 : options.threads(), tuning.leastShared())) {
                decision = new Contest(
                                goal,
                                options,
                                reductions,
                                crew,
                                fails -> explain(query, network, specification, fails, stored))
                        .run(tuning.firstTurn());
            }
        }
        Map<Phase, Duration> times = Map.of(Phase.SEARCHING, Duration.ofNanos(System.nanoTime() - start));
        if (decision instanceof Contest.Decision.Fails fails) {
            Result found = fails.inspection().result();
            Result result = new Result(
                    found.assertion(),
                    new Verdict.Fails(found.counterexample().orElseThrow(), fails.length()),
                    new Statistics(found.statistics().counters(), List.of(), times));
            return new Inspection(result, fails.inspection().exploration());
        }
        Contender.Report.Holds holds = ((Contest.Decision.Holds) decision).report();
        Assertion assertion = query.about(networks.stream()
                .map(each -> Excerpts.withSurroundings(each.unfolding()))
                .toList());
        Verdict verdict = holds.cutOff().isEmpty() || query.property().isPresent()
                ? new Verdict.Holds(
                        query.asks(Property.DEADLOCK_FREE) && holds.cutOff().isPresent())
                : new Verdict.HoldsByDivergence(names(network, holds.cutOff().get()), false);
        return new Inspection(
                new Result(assertion, verdict, new Statistics(holds.counters(), List.of(), times)), Optional.empty());
    }

    /** The stored check must find the failure again in the excerpts, so a fault in a reduction cannot pass for one. */
    private Inspection explain(
            Query query,
            Network network,
            Optional<Builds.Unfoldings> specification,
            Contender.Report.Fails fails,
            BiFunction<Assertion, CheckOptions, Inspection> stored) {
        Excerpts.Replayed replayed =
                Excerpts.ofImplementation(network, fails.routes(), fails.seen(), query.model(), monitor);
        List<Lts> systems = new ArrayList<>();
        specification.ifPresent(each ->
                systems.add(Excerpts.ofSpecification(each.get(new Alphabet.Builder()), replayed.trace(), monitor)));
        systems.add(replayed.lts());
        Inspection inspection = stored.apply(query.about(systems), options.forReplay());
        Result result = inspection.result();
        if (result.holds()) {
            throw new IllegalStateException("A counterexample in a network does not replay");
        }
        return new Inspection(
                new Result(result.assertion(), result.verdict(), new Statistics(fails.counters(), List.of(), Map.of())),
                inspection.exploration());
    }

    private static List<String> names(Network network, List<Integer> labels) {
        return labels.stream()
                .filter(label -> !Labels.isInternal(label))
                .map(network.blueprint().events()::apply)
                .toList();
    }
}
