package org.lockstep.cspm.process;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lockstep.cspm.evaluation.Operator;
import org.lockstep.cspm.evaluation.Owners;
import org.lockstep.cspm.evaluation.Proc;
import org.lockstep.cspm.evaluation.Value;
import org.lockstep.cspm.evaluation.Values;
import org.lockstep.network.Component;
import org.lockstep.network.Node;

/** Turns the parallel, hiding, renaming and compressing operators at the top of a process into a tree. */
record Trees(Terms terms, Function<Proc, Component> components) {
    private static final int LONGEST_SET = 80;

    Node of(Proc process) {
        return above(process).orElseGet(() -> new Node.Leaf(components.apply(process)));
    }

    /** Empty for a sequential process. */
    Optional<Node> above(Proc process) {
        return terms.guarded(process, () -> ofOperator(process));
    }

    /** The same, where the caller guards against the process's recursion. */
    Optional<Node> ofOperator(Proc process) {
        return process.operator().accept(new Top());
    }

    private final class Top implements Operator.Visitor<Optional<Node>> {
        @Override
        public Optional<Node> visit(Operator.Same same) {
            return above(same.process());
        }

        @Override
        public Optional<Node> visit(Operator.Relabel relabel) {
            return above(relabel.process()).map(inner -> {
                Relabelling relabelling = terms.relabelling(relabel);
                return new Node.Relabelled(inner, relabelling::images, relabelling::text);
            });
        }

        @Override
        public Optional<Node> visit(Operator.Compress compress) {
            return Optional.of(new Node.Compressed(of(compress.process()), compress.compression()));
        }

        @Override
        public Optional<Node> visit(Operator.Parallel parallel) {
            return Optional.of(parallel.acceptParallel(
                    new SideBySide(parallel.parts().stream().map(Trees.this::of).toList(), terms.events)));
        }

        /** It tells single states apart, so nothing may be reduced through it. */
        @Override
        public Optional<Node> visit(Operator.Chase operator) {
            return Optional.empty();
        }

        @Override
        public Optional<Node> visit(Operator.External operator) {
            return Optional.empty();
        }

        @Override
        public Optional<Node> visit(Operator.Sequence operator) {
            return Optional.empty();
        }

        @Override
        public Optional<Node> visit(Operator.Timeout operator) {
            return Optional.empty();
        }

        @Override
        public Optional<Node> visit(Operator.Interrupt operator) {
            return Optional.empty();
        }

        @Override
        public Optional<Node> visit(Operator.Throw operator) {
            return Optional.empty();
        }

        @Override
        public Optional<Node> visit(Operator.Immediate operator) {
            return Optional.empty();
        }
    }

    private record SideBySide(List<Node> parts, Events events) implements Operator.ParallelVisitor<Node> {
        @Override
        public Node visit(Operator.Shared shared) {
            Optional<int[]> all = Optional.of(IntStream.range(0, parts.size()).toArray());
            return new Node.Parallel(
                    parts,
                    event -> shared.events().contains(events.value(event)) ? all : Optional.empty(),
                    () -> ("[| " + Values.show(shared.events(), LONGEST_SET) + " |]").replace("[| {} |]", "|||"));
        }

        @Override
        public Node visit(Operator.Alphabetised each) {
            Owners owners = new Owners(each.alphabets());
            return new Node.Parallel(parts, event -> Optional.of(owners.of(events.value(event))), () -> "||");
        }

        @Override
        public Node visit(Operator.Linked pair) {
            Map<Value, List<Value>> links = pair.links();
            Set<Value> linked = links.values().stream().flatMap(List::stream).collect(Collectors.toSet());
            return new Node.Linked(
                    parts.get(0),
                    parts.get(1),
                    event -> links.getOrDefault(events.value(event), List.of()).stream()
                            .mapToInt(events::number)
                            .toArray(),
                    event -> linked.contains(events.value(event)),
                    () -> "[" + Relabelling.pairs(links, " <-> ") + "]");
        }
    }
}
