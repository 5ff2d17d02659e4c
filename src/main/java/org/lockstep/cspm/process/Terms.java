package org.lockstep.cspm.process;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lockstep.base.IntList;
import org.lockstep.base.IntMap;
import org.lockstep.cspm.evaluation.Operator;
import org.lockstep.cspm.evaluation.Priority;
import org.lockstep.cspm.evaluation.Proc;
import org.lockstep.cspm.evaluation.ValueSet;
import org.lockstep.cspm.names.Script;
import org.lockstep.lts.Monitor;

/** Numbers terms, and finds the term in which a process starts. */
final class Terms {
    /** The number of {@link Term.Ended}. */
    static final int ENDED = 0;

    /** How deeply processes may be nested without an event between them. */
    private static final int DEEPEST = 20_000;

    final Events events;
    final Set<Script.Trait> traits;
    final Monitor monitor;
    final Chases chases = new Chases(this);

    private final Nesting nesting;
    private final Map<Term, Integer> numbers = new HashMap<>();
    private final List<Term> terms = new ArrayList<>();
    private final List<int @Nullable []> moves = new ArrayList<>();

    /** By term, the first process to start in it, or the first with a name. */
    private final List<@Nullable Proc> origins = new ArrayList<>();

    /** By the serial number of a process: its term, and whether that is being worked out. */
    private final IntMap starts = new IntMap();

    private final IntMap starting = new IntMap();
    private int depth;

    private final Map<Object, Relabelling> relabellings = new HashMap<>();

    private final List<Supplier<Proc>> promised = new ArrayList<>();
    private final BitSet composite = new BitSet();

    /** What becomes of a network inside a sequential process. */
    interface Nesting {
        /** For a process whose operator is a parallel. */
        Term ofParallel(Proc process);

        /** For a hiding, a renaming, a priority or a compression, if it is to be taken as a whole. */
        default Optional<Term> ofWrapper(Proc process) {
            return Optional.empty();
        }
    }

    Terms(Events events, Set<Script.Trait> traits, Nesting nesting, Monitor monitor) {
        this.traits = traits;
        this.events = events;
        this.nesting = nesting;
        this.monitor = monitor;
        number(new Term.Ended());
    }

    int size() {
        return terms.size() + promised.size();
    }

    /** Whether a network runs inside the term. */
    boolean isComposite(int term) {
        return composite.get(term);
    }

    /** Stands for the term of a process that has not been evaluated. */
    int promise(Supplier<Proc> process) {
        promised.add(process);
        return -promised.size();
    }

    /** A term is its own promise. */
    int resolve(int promise) {
        return promise >= 0 ? promise : start(promised.get(~promise).get());
    }

    Term term(int number) {
        return terms.get(number);
    }

    Optional<Proc> origin(int term) {
        return Optional.ofNullable(origins.get(term));
    }

    /** Pairs of a label and a promise. The array is shared and must not be changed. */
    int[] moves(int term) {
        int[] known = moves.get(term);
        if (known == null) {
            monitor.checkpoint();
            known = new FiringRules(this, this::moves).moves(terms.get(term));
            moves.set(term, known);
        }
        return known;
    }

    int start(Proc process) {
        int known = starts.get(process.serial());
        if (known != IntMap.ABSENT) {
            return known;
        }
        int term = guarded(process, () -> process.operator().accept(new Start(process)));
        starts.put(process.serial(), term);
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
        if (depth == DEEPEST || starting.get(process.serial()) == 1) {
            throw process.place()
                    .error("the recursion of " + process.text(TermText.SHORT)
                            + " is unguarded: it needs an event, or an internal choice, before it recurs");
        }
        starting.put(process.serial(), 1);
        depth++;
        try {
            return work.get();
        } finally {
            depth--;
            starting.put(process.serial(), 0);
        }
    }

    int number(Term term) {
        Integer known = numbers.putIfAbsent(term, terms.size());
        if (known != null) {
            return known;
        }
        boolean holdsNetwork = term instanceof Term.Nested || term instanceof Term.Guest;
        for (int part : term.running()) {
            holdsNetwork |= composite.get(part);
        }
        if (holdsNetwork) {
            composite.set(terms.size());
        }
        terms.add(term);
        moves.add(null);
        origins.add(null);
        return terms.size() - 1;
    }

    /** External choice is associative, commutative and idempotent, and treating it so keeps many a recursion finite. */
    int choice(List<Integer> parts, ValueSet shared) {
        IntList all = new IntList(parts.size());
        for (int part : parts) {
            if (term(part) instanceof Term.Choice inner && inner.shared().equals(shared)) {
                inner.parts().forEach(all::add);
            } else {
                all.add(part);
            }
        }
        all.sort();
        List<Integer> flat = new ArrayList<>(all.size());
        for (int i = 0; i < all.size(); i++) {
            if (i == 0 || all.get(i) != all.get(i - 1) || !isIdempotent(all.get(i))) {
                flat.add(all.get(i));
            }
        }
        return flat.size() == 1 ? flat.get(0) : number(new Term.Choice(List.copyOf(flat), shared));
    }

    /** Two copies of a term may come to different states, and a priority can tell their joint offer from either. */
    private boolean isIdempotent(int part) {
        if (!traits.contains(Script.Trait.PRIORITISED)) {
            return true;
        }
        if (!(term(part) instanceof Term.Atom atom)) {
            return false;
        }
        Operator operator = atom.process().operator();
        List<Operator.Offer> offers =
                operator instanceof Operator.Offers prefix ? prefix.offers().get() : List.of();
        return !(operator instanceof Operator.Internal)
                && !(operator instanceof Operator.Stored stored
                        && (!stored.slips().isEmpty() || stored.offers().size() > 1))
                && offers.stream().map(Operator.Offer::event).distinct().count() == offers.size();
    }

    /** The same priority twice is that once, so that a recursion through it is finite. */
    int prioritised(int inner, Priority priority) {
        return inner == ENDED
                        || (term(inner) instanceof Term.Prioritised own
                                && own.priority().equals(priority))
                ? inner
                : number(new Term.Prioritised(inner, priority));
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

    /** Chasing twice is chasing once, so that a recursion through it is finite. */
    int chased(int inner) {
        return inner == ENDED || term(inner) instanceof Term.Chased ? inner : number(new Term.Chased(inner));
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
            List<Integer> parts = new ArrayList<>(choice.choices().size());
            for (Proc each : choice.choices()) {
                parts.add(start(each));
            }
            return choice(parts, choice.shared());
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
            return number(new Term.Interrupt(start(interrupt.first()), start(interrupt.second()), interrupt.shared()));
        }

        @Override
        public Integer visit(Operator.Throw handled) {
            return number(new Term.Throw(start(handled.first()), handled.events(), handled.second()));
        }

        @Override
        public Integer visit(Operator.Relabel relabel) {
            return nesting.ofWrapper(process)
                    .map(Terms.this::number)
                    .orElseGet(() -> relabelled(start(relabel.operand().process()), relabelling(relabel)));
        }

        @Override
        public Integer visit(Operator.Parallel parallel) {
            return number(nesting.ofParallel(process));
        }

        /** A compression changes no meaning, so one that is not part of a network's tree can be left out. */
        @Override
        public Integer visit(Operator.Compress compress) {
            return nesting.ofWrapper(process)
                    .map(Terms.this::number)
                    .orElseGet(() -> start(compress.operand().process()));
        }

        @Override
        public Integer visit(Operator.Prioritise ranked) {
            return nesting.ofWrapper(process)
                    .map(Terms.this::number)
                    .orElseGet(() -> prioritised(start(ranked.operand().process()), ranked.priority()));
        }

        @Override
        public Integer visit(Operator.Chase chase) {
            return chased(start(chase.process()));
        }
    }
}
