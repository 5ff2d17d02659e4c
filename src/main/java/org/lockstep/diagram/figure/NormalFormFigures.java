package org.lockstep.diagram.figure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.shape.Arc;
import org.lockstep.base.Words;
import org.lockstep.geometry.Link;
import org.lockstep.lts.Lts;
import org.lockstep.lts.Monitor;
import org.lockstep.refinement.Model;
import org.lockstep.refinement.inspect.Exploration;
import org.lockstep.refinement.normal.NormalForm;
import org.lockstep.refinement.search.Pairs;

/** The figures of a specification's normal form in one model. Not for use by two threads. */
public final class NormalFormFigures {

    static final int STATES_IN_TOOLTIP = 200;

    private static final int LONGEST_BESIDE_NAME = 20;

    private final Exploration exploration;
    private final boolean named;
    private final NormalForm normalForm;
    private final Lts specification;
    private final Model model;
    private final Wording wording;
    private final Monitor monitor;

    /** The actions of both systems, for which the normal form is complete. */
    private final List<String> actions;

    /** The witness's last action. It comes first on an arrow to ∅, whose label has room for few. */
    private final Optional<String> missing;

    /** By node, the steps that the search took elsewhere than the action alone leads, since it had seen a refusal. */
    private final Map<Integer, Set<Terrain.Arc<Integer>>> afterRefusals = new HashMap<>();

    public NormalFormFigures(Exploration exploration, Model model, Wording wording, Monitor monitor) {
        this.wording = wording;
        this.exploration = exploration;
        named = exploration.hasLongNodes();
        this.normalForm = exploration.normalForm();
        specification = exploration.specification().lts();
        this.model = model;
        this.monitor = monitor;
        actions = Stream.of(normalForm.lts(), exploration.implementation().lts())
                .flatMap(lts -> lts.alphabet().visible().stream())
                .distinct()
                .toList();
        missing = exploration.witnessLength() < 2
                ? Optional.empty()
                : Optional.of(exploration
                        .implementation()
                        .lts()
                        .actionName(exploration
                                .pairs()
                                .transition(exploration.witnessPair(exploration.witnessLength() - 1))));
        for (int pair = 1; model.seesRevivals() && pair < exploration.pairs().size(); pair++) {
            noteStep(exploration.pairs(), pair, exploration.implementation().lts());
        }
    }

    private void noteStep(Pairs pairs, int pair, Lts implementation) {
        int transition = pairs.transition(pair);
        int from = pairs.node(pairs.parent(pair));
        String action = implementation.actionName(transition);
        if (!implementation.isInternal(transition)
                && pairs.node(pair)
                        != normalForm.successor(
                                from, normalForm.lts().alphabet().find(action))) {
            String label = action + " of " + Words.set(implementation.offers(pairs.state(pairs.parent(pair))));
            afterRefusals
                    .computeIfAbsent(from, unused -> new LinkedHashSet<>())
                    .add(new Terrain.Arc<>(pairs.node(pair), label, Link.Kind.VISIBLE, false));
        }
    }

    public static String id(int node) {
        return "n" + node;
    }

    static String inFull(NormalForm normalForm, int node) {
        return Words.states(normalForm.stateNames(node), STATES_IN_TOOLTIP);
    }

    static Meaning.NormalNode meaning(NormalForm normalForm, int node) {
        return new Meaning.NormalNode(node, new StateSet(normalForm.states(node)));
    }

    /**
     * The whole normal form if it is small, else the part around the given nodes.
     *
     * @param leadsToSink the nodes whose transitions to ∅ are drawn
     */
    public Figure around(List<Integer> nodes, List<String> expansions, IntPredicate leadsToSink) {
        Neighbourhood<Integer> part = new Neighbourhood<>(new Nodes(leadsToSink), wording, monitor);
        if (part.showAll(List.of(normalForm.initial()), Neighbourhood.MOST_NODES, Neighbourhood.MOST_ARROWS)) {
            return part.figure(specification.isExcerpt() ? larger(part) : "");
        }
        part.showAround(nodes.isEmpty() ? List.of(normalForm.initial()) : nodes, expansions);
        return part.figure(larger(part));
    }

    private static String larger(Neighbourhood<Integer> part) {
        return Words.count(part.size(), "node") + " of a larger normal form";
    }

    private final class Nodes implements Terrain<Integer> {
        private final IntPredicate leadsToSink;

        Nodes(IntPredicate leadsToSink) {
            this.leadsToSink = leadsToSink;
        }

        @Override
        public String id(Integer node) {
            return NormalFormFigures.id(node);
        }

        @Override
        public Figure.Naming naming(Integer node) {
            String set = Wording.FULL.set(normalForm.stateTags(node));
            String name = exploration.shortName(node);
            return new Figure.Naming(
                    named && node != NormalForm.SINK && set.length() <= LONGEST_BESIDE_NAME ? name + " = " + set : set,
                    name,
                    List.of(name + " = " + set),
                    named && set.length() > LONGEST_BESIDE_NAME);
        }

        @Override
        public Figure.Node node(Integer node) {
            Set<Trait> traits = EnumSet.noneOf(Trait.class);
            if (node == normalForm.initial()) {
                traits.add(Trait.INITIAL);
            }
            String detail = "";
            String tooltip = "The specification may be in " + inFull(normalForm, node) + ".";
            if (node == NormalForm.SINK) {
                traits.add(Trait.SINK);
                tooltip = "No state: every trace that the specification lacks ends here.";
            } else if (exploration.isOpen(node)) {
                traits.add(Trait.UNEXPLORED);
                detail = "not explored";
                tooltip += "\nNot explored: it may also be in other states.";
            } else if (isChaotic(node)) {
                traits.add(Trait.DIVERGING);
                detail = "diverges";
                tooltip += "\nIt can diverge, so from here on it allows anything.";
            } else if (model.seesRefusals()) {
                List<String> sets = acceptances(node).stream().map(Words::set).toList();
                detail = sets.isEmpty() ? "never stable" : wording.alternatives(sets, "acceptance");
                tooltip += sets.isEmpty()
                        ? "\nNone of these states is stable."
                        : (model.seesRevivals() ? "\nAcceptances" : "\nMinimal acceptances")
                                + (acceptances(node).contains(List.of())
                                        ? ": a stable state may offer nothing."
                                        : ": a stable state must offer " + Words.demand(acceptances(node)) + ".");
            }
            return new Figure.Node(id(node), naming(node).full(), detail, tooltip, traits, meaning(normalForm, node));
        }

        @Override
        public List<Arc<Integer>> arcs(Integer node) {
            List<Arc<Integer>> arcs = new ArrayList<>();
            for (String action : exploration.isOpen(node) || isChaotic(node) ? List.<String>of() : actions) {
                monitor.checkpoint();
                int next =
                        normalForm.successor(node, normalForm.lts().alphabet().find(action));
                if (next != NormalForm.SINK || leadsToSink.test(node)) {
                    arcs.add(
                            next == NormalForm.SINK && missing.equals(Optional.of(action)) ? 0 : arcs.size(),
                            new Arc<>(next, action, Link.Kind.VISIBLE, false));
                }
            }
            arcs.addAll(0, afterRefusals.getOrDefault(node, Set.of()));
            return arcs;
        }

        /** A revival may need a larger one. */
        private List<List<String>> acceptances(int node) {
            return model.seesRevivals()
                    ? IntStream.of(normalForm.states(node))
                            .filter(specification::isStable)
                            .mapToObj(specification::offers)
                            .distinct()
                            .sorted(Comparator.comparingInt(List::size))
                            .toList()
                    : normalForm.minimalAcceptances(node);
        }

        private boolean isChaotic(int node) {
            return model.seesDivergence() && normalForm.diverges(node);
        }
    }
}
