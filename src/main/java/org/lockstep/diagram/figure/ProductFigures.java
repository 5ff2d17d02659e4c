package org.lockstep.diagram.figure;

import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javafx.scene.shape.Arc;
import org.lockstep.base.Words;
import org.lockstep.geometry.Link;
import org.lockstep.lts.Alphabet;
import org.lockstep.lts.Lts;
import org.lockstep.lts.Monitor;
import org.lockstep.refinement.inspect.Exploration;
import org.lockstep.refinement.inspect.Recording;
import org.lockstep.refinement.search.Pairs;

/** The figures of what a search did. Not for use by two threads. */
public final class ProductFigures {
    private static final int LONGEST_PART = 16;
    private static final String EXCERPT = "the witness and some pairs near it";

    private final Exploration exploration;
    private final boolean named;
    private final Pairs pairs;
    private final Recording recording;
    private final Lts implementation;
    private final Wording wording;
    private final Monitor monitor;

    /** A discovered pair or, if {@code node} is not that pair's, one that it pruned. */
    private record Key(int pair, int node) {}

    public ProductFigures(Exploration exploration, Wording wording, Monitor monitor) {
        this.wording = wording;
        this.exploration = exploration;
        this.monitor = monitor;
        pairs = exploration.pairs();
        named = exploration.hasLongNodes();
        recording = exploration.recording();
        implementation = exploration.implementation().lts();
    }

    public static String id(int pair) {
        return "p" + pair;
    }

    /** The pair itself or, if {@code node} is not its own, the pair with that node which it pruned. */
    public static String id(Pairs pairs, int pair, int node) {
        return id(pair) + (node == pairs.node(pair) ? "" : "/" + node);
    }

    /** All that was explored if that is little, else the part around the given pairs. */
    public Figure around(List<Integer> centres, List<String> expansions) {
        Neighbourhood<Key> part = new Neighbourhood<>(new Product(), wording, monitor);
        boolean recorded = recording.stepsRecorded() == recording.stepsTaken();
        if (recorded && part.showAll(List.of(key(0)), Neighbourhood.MOST_NODES, Neighbourhood.MOST_ARROWS)) {
            return part.figure(isExcerpt() ? EXCERPT : "");
        }
        part.showAround(
                centres.isEmpty()
                        ? List.of(key(0))
                        : centres.stream().map(this::key).toList(),
                expansions);
        if (isExcerpt()) {
            return part.figure(EXCERPT);
        }
        long shown = part.figure("").nodes().stream()
                .filter(node -> !node.is(Trait.PRUNED))
                .count();
        return part.figure(shown + " of " + Words.count(pairs.size(), "pair")
                + (recorded
                        ? ""
                        : "; only the first " + Words.count(recording.stepsRecorded(), "step")
                                + " and the witness are recorded"));
    }

    /** Whether this is only a second search, of what a search on the fly has kept. */
    private boolean isExcerpt() {
        return implementation.isExcerpt() || exploration.specification().lts().isExcerpt();
    }

    /** Whether the excerpts, or the search of them, may have left out some of what follows a pair. */
    private boolean isOpen(int pair) {
        return isExcerpt()
                && (!recording.wasExplored(pair)
                        || implementation.isOpen(pairs.state(pair))
                        || exploration.isOpen(pairs.node(pair)));
    }

    private Key key(int pair) {
        return new Key(pair, pairs.node(pair));
    }

    private boolean isPruned(Key key) {
        return key.node() != pairs.node(key.pair());
    }

    private String label(Key key) {
        return naming(key).full();
    }

    private Figure.Naming naming(Key key) {
        int state = pairs.state(key.pair());
        String set = Wording.FULL.set(exploration.normalForm().stateTags(key.node()));
        String node = named || set.length() > LONGEST_PART ? exploration.shortName(key.node()) : set;
        String tag = Wording.FULL.fit(implementation.stateTag(state), 0);
        String brief = tag.length() > LONGEST_PART ? "#" + state : tag;
        List<String> lines = Stream.of(node + " = " + set, brief + " = " + tag)
                .filter(line -> !line.equals(set + " = " + set) && !line.equals(tag + " = " + tag))
                .toList();
        return new Figure.Naming("(" + set + ", " + tag + ")", "(" + node + ", " + brief + ")", lines, true);
    }

    private final class Product implements Terrain<Key> {
        @Override
        public String id(Key key) {
            return ProductFigures.id(pairs, key.pair(), key.node());
        }

        @Override
        public Figure.Naming naming(Key key) {
            return ProductFigures.this.naming(key);
        }

        @Override
        public Figure.Node node(Key key) {
            int pair = key.pair();
            // The original algorithms evict a pair by a copy of itself, which is not worth telling.
            int evictor = recording.evictor(pair) != Pairs.NONE && pairs.node(recording.evictor(pair)) == key.node()
                    ? Pairs.NONE
                    : recording.evictor(pair);
            Set<Trait> traits = EnumSet.noneOf(Trait.class);
            String detail = "";
            String fate = "Explored.";
            if (isPruned(key)) {
                traits.add(Trait.PRUNED);
                detail = "pruned";
                fate = "Pruned by " + label(key(pair))
                        + ", whose set is smaller: any failure from here is found from there.";
            } else if (exploration.isOnWitness(pair) && exploration.nextOnWitness(pair) == Pairs.NONE) {
                traits.add(Trait.WITNESS);
                fate = "The witness: this pair shows the failure.";
            } else if (recording.wasCutOff(pair)) {
                traits.addAll(Set.of(Trait.UNEXPLORED, Trait.DIVERGING));
                detail = "cut off";
                fate = "Cut off: the specification diverges here, so it allows anything.";
            } else if (isOpen(pair)) {
                fate = "Not all that follows this pair is shown.";
                if (!exploration.isOnWitness(pair)) {
                    traits.add(Trait.UNEXPLORED);
                    detail = "not followed";
                }
            } else if (!recording.wasExplored(pair)) {
                traits.add(Trait.UNEXPLORED);
                detail = evictor == Pairs.NONE ? "not explored" : "evicted";
                fate = evictor == Pairs.NONE ? "Still waiting when the search ended." : "Never explored.";
            }
            if (pair == 0 && !isPruned(key)) {
                traits.add(Trait.INITIAL);
            }
            String tooltip = "Specification: " + NormalFormFigures.inFull(exploration.normalForm(), key.node())
                    + "\nImplementation: " + implementation.stateName(pairs.state(pair)) + "\n" + fate
                    + (evictor == Pairs.NONE || isPruned(key)
                            ? ""
                            : "\nEvicted from the antichain by " + label(key(evictor)) + ".");
            Meaning meaning = new Meaning.Pair(
                    pair, NormalFormFigures.meaning(exploration.normalForm(), key.node()), pairs.state(pair));
            return new Figure.Node(id(key), label(key), detail, tooltip, traits, meaning);
        }

        @Override
        public List<Arc<Key>> arcs(Key key) {
            int pair = key.pair();
            if (isPruned(key)) {
                return List.of(cover(pair));
            }
            Set<Arc<Key>> arcs = new LinkedHashSet<>();
            for (Recording.Move move : recording.moves(pair)) {
                arcs.add(step(move.transition(), new Key(move.to(), move.node())));
            }
            int next = exploration.nextOnWitness(pair);
            if (next != Pairs.NONE) {
                arcs.add(step(pairs.transition(next), key(next)));
            }
            if (!recording.wasExplored(pair) && recording.evictor(pair) != Pairs.NONE) {
                arcs.add(cover(recording.evictor(pair)));
            }
            return List.copyOf(arcs);
        }

        private Arc<Key> cover(int pair) {
            return new Arc<>(key(pair), "⊇", Link.Kind.COVER, false);
        }

        private Arc<Key> step(int transition, Key target) {
            boolean internal = implementation.isInternal(transition);
            String action = Alphabet.symbol(implementation.actionName(transition));
            return new Arc<>(target, action, internal ? Link.Kind.INTERNAL : Link.Kind.VISIBLE, internal);
        }
    }
}
