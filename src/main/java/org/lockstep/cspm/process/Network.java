package org.lockstep.cspm.process;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lockstep.base.IntList;
import org.lockstep.cspm.evaluation.Operator;
import org.lockstep.cspm.evaluation.Proc;
import org.lockstep.cspm.evaluation.Value;
import org.lockstep.cspm.evaluation.Values;

/** The parallel, hiding and renaming operators at the top of a process. Its state is the term of each component. */
final class Network {
    private static final int LONGEST_SET = 80;

    private final Terms terms;
    private final IntList start = new IntList();
    private final Part root;

    Network(Operator operator, Terms terms) {
        this.terms = terms;
        root = part(operator);
    }

    /** Whether a process has parallel components under its hidings and renamings. */
    static Optional<Operator> underlying(Proc process, Terms terms) {
        return terms.guarded(process, () -> {
            Operator operator = process.operator();
            if (operator instanceof Operator.Same same) {
                return underlying(same.process(), terms);
            }
            return Optional.of(operator)
                    .filter(top -> top instanceof Operator.Parallel
                            || (top instanceof Operator.Relabel relabel
                                    && underlying(relabel.process(), terms).isPresent()));
        });
    }

    static boolean hasEnded(int[] state) {
        for (int term : state) {
            if (term != Terms.ENDED) {
                return false;
            }
        }
        return true;
    }

    int[] start() {
        return start.toArray();
    }

    Part root() {
        return root;
    }

    /** Pushes every move but the ✓ that follows when all components have ended. */
    void moves(int[] state, Moves moves) {
        root.moves(state, moves);
    }

    private Part part(Proc process) {
        Optional<Operator> operator = underlying(process, terms);
        if (operator.isPresent()) {
            return terms.guarded(process, () -> part(operator.get()));
        }
        start.add(terms.start(process));
        return new Part.Component(start.size() - 1, terms);
    }

    private Part part(Operator operator) {
        if (operator instanceof Operator.Relabel relabel) {
            return new Part.Relabelled(part(relabel.process()), terms.relabelling(relabel));
        }
        Events events = terms.events;
        Operator.Parallel parallel = (Operator.Parallel) operator;
        List<Part> parts = parallel.parts().stream().map(this::part).toList();
        int[] all = IntStream.range(0, parts.size()).toArray();
        return parallel.acceptParallel(new Operator.ParallelVisitor<>() {
            @Override
            public Part visit(Operator.Shared shared) {
                return new Synchronised(
                        parts,
                        new EventTable(
                                event -> shared.events().contains(events.value(event)) ? all : Synchronised.ANYONE),
                        () -> ("[| " + Values.show(shared.events(), LONGEST_SET) + " |]").replace("[| {} |]", "|||"));
            }

            @Override
            public Part visit(Operator.Alphabetised each) {
                return new Synchronised(
                        parts,
                        new EventTable(event -> IntStream.of(all)
                                .filter(part -> each.alphabets().get(part).contains(events.value(event)))
                                .toArray()),
                        () -> "||");
            }

            @Override
            public Part visit(Operator.Linked pair) {
                Map<Value, List<Value>> links = pair.links();
                Set<Value> linked =
                        links.values().stream().flatMap(List::stream).collect(Collectors.toSet());
                return new Part.Linked(
                        parts,
                        new EventTable(event -> links.getOrDefault(events.value(event), List.of()).stream()
                                .mapToInt(events::number)
                                .toArray()),
                        new EventTable(event -> new int[linked.contains(events.value(event)) ? 1 : 0]),
                        () -> Relabelling.pairs(links, " <-> "));
            }
        });
    }
}
