package org.lockstep.cspm.process;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lockstep.cspm.evaluation.Operator;
import org.lockstep.cspm.evaluation.Proc;
import org.lockstep.cspm.evaluation.ValueSet;
import org.lockstep.lts.Monitor;

/** Numbers terms, and finds the term in which a process starts. */
final class Terms {
    /** The number of {@link Term.Ended}. */
    static final int ENDED = 0;

    /** Components with more states than these are taken to be infinite, unless the user sets a limit. */
    private static final int USUAL_LIMIT = 1_000_000;

    final Events events = new Events();
    final Monitor monitor;

    private final String name;
    private final Map<Term, Integer> numbers = new HashMap<>();
    private final List<Term> terms = new ArrayList<>();
    private final List<int @Nullable []> moves = new ArrayList<>();

    /** By term, the first process to start in it, or the first with a name. */
    private final List<@Nullable Proc> origins = new ArrayList<>();

    private final Map<Proc, Integer> starts = new HashMap<>();
    private final Set<Proc> starting = new HashSet<>();
    private final Map<Object, Relabelling> relabellings = new HashMap<>();

    /** Messages call the process that is being compiled {@code name}. */
    Terms(String name, Monitor monitor) {
        this.name = name;
        this.monitor = monitor;
        number(new Term.Ended());
    }

    Term term(int number) {
        return terms.get(number);
    }

    Optional<Proc> origin(int term) {
        return Optional.ofNullable(origins.get(term));
    }

    /** Pairs of a label and a term. The array is shared and must not be changed. */
    int[] moves(int term) {
        int[] known = moves.get(term);
        if (known == null) {
            monitor.checkpoint();
            known = new FiringRules(this).moves(terms.get(term));
            moves.set(term, known);
        }
        return known;
    }

    int start(Proc process) {
        Integer known = starts.get(process);
        if (known != null) {
            return known;
        }
        int term = guarded(process, () -> process.operator().accept(new Start(process)));
        starts.put(process, term);
        if (origin(term)
                .filter(earlier -> earlier.isNamed() || !process.isNamed())
                .isEmpty()) {
            origins.set(term, process);
        }
        return term;
    }

    /** Works on a process whose first moves must not depend on themselves. */
    <T> T guarded(Proc process, Supplier<T> work) {
        monitor.checkpoint();
        if (!starting.add(process) || starting.size() > StateSpace.DEEPEST) {
            throw process.place()
                    .error("the recursion of " + process.text(TermText.SHORT)
                            + " is unguarded: it needs an event, or an internal choice, before it recurs");
        }
        T result = work.get();
        starting.remove(process);
        return result;
    }

    int number(Term term) {
        Integer known = numbers.putIfAbsent(term, terms.size());
        if (known != null) {
            return known;
        }
        if (terms.size() > USUAL_LIMIT) {
            monitor.admit(
                    terms.size(),
                    name + ", which may have a parameter that grows or recur inside ;, a parallel or a renaming,",
                    USUAL_LIMIT);
        }
        terms.add(term);
        moves.add(null);
        origins.add(null);
        return terms.size() - 1;
    }

    /** External choice is associative, commutative and idempotent, and treating it so keeps many a recursion finite. */
    int choice(List<Integer> parts) {
        SortedSet<Integer> flat = new TreeSet<>();
        for (int part : parts) {
            flat.addAll(term(part) instanceof Term.Choice inner ? inner.parts() : List.of(part));
        }
        return flat.size() == 1 ? flat.first() : number(new Term.Choice(List.copyOf(flat)));
    }

    /** Hidings in a row become one, so that a recursion through hiding is finite. */
    int relabelled(int inner, Relabelling outer) {
        if (term(inner) instanceof Term.Relabelled twice
                && !outer.hidden().isEmpty()
                && !twice.relabelling().hidden().isEmpty()) {
            return number(new Term.Relabelled(
                    twice.inner(),
                    hiding(Stream.concat(twice.relabelling().hidden().stream(), outer.hidden().stream())
                            .distinct()
                            .toList())));
        }
        return inner == ENDED ? ENDED : number(new Term.Relabelled(inner, outer));
    }

    Relabelling relabelling(Operator.Relabel operator) {
        return operator.acceptRelabel(new Operator.RelabelVisitor<>() {
            @Override
            public Relabelling visit(Operator.Hide hide) {
                return hiding(List.of(hide.events()));
            }

            @Override
            public Relabelling visit(Operator.Rename rename) {
                return relabellings.computeIfAbsent(
                        rename.images(), unused -> Relabelling.renaming(rename.images(), events));
            }
        });
    }

    private Relabelling hiding(List<ValueSet> sets) {
        return relabellings.computeIfAbsent(Set.copyOf(sets), unused -> Relabelling.hiding(sets, events));
    }

    /** The term in which a process starts, by its operator. */
    private final class Start implements Operator.Visitor<Integer> {
        private final Proc process;

        Start(Proc process) {
            this.process = process;
        }

        @Override
        public Integer visit(Operator.Immediate immediate) {
            return number(new Term.Atom(process));
        }

        @Override
        public Integer visit(Operator.Same same) {
            return start(same.process());
        }

        @Override
        public Integer visit(Operator.External choice) {
            return choice(choice.choices().stream().map(Terms.this::start).toList());
        }

        @Override
        public Integer visit(Operator.Sequence sequence) {
            return number(new Term.Sequence(start(sequence.first()), sequence.second()));
        }

        @Override
        public Integer visit(Operator.Timeout timeout) {
            return number(new Term.Timeout(start(timeout.first()), timeout.second()));
        }

        @Override
        public Integer visit(Operator.Interrupt interrupt) {
            return number(new Term.Interrupt(start(interrupt.first()), start(interrupt.second())));
        }

        @Override
        public Integer visit(Operator.Throw handled) {
            return number(new Term.Throw(start(handled.first()), handled.events(), handled.second()));
        }

        @Override
        public Integer visit(Operator.Relabel relabel) {
            return relabelled(start(relabel.process()), relabelling(relabel));
        }

        @Override
        public Integer visit(Operator.Parallel parallel) {
            Network network = new Network(parallel, Terms.this);
            return number(new Term.Joint(
                    network, IntStream.of(network.start()).boxed().toList()));
        }
    }
}
