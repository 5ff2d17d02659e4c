package org.lockstep.cspm.evaluation;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.lockstep.base.Words;
import org.lockstep.cspm.syntax.Span;
import org.lockstep.lts.GaveUp;
import org.lockstep.lts.Variable;
import org.lockstep.network.Firing;
import org.lockstep.network.Site;

/** Keeps one {@link Proc} for each identity, and makes those that are built in. */
final class Processes {
    /** What the captured values of all processes may add up to, in elements. */
    private static final long HEAVIEST =
            Math.max(50_000_000, Runtime.getRuntime().maxMemory() / 128);

    final Proc stop;
    final Proc skip;
    final Proc div;
    final TimedProcesses timed = new TimedProcesses(this);

    private final Map<List<Object>, Proc> known = new HashMap<>();
    private Span nowhere;
    private long weight;

    /** The built-in processes are said to stand at {@code nowhere}. */
    Processes(Span nowhere) {
        this.nowhere = nowhere;
        stop = builtIn("STOP", List.of(), self -> new Operator.Offers(List::of));
        skip = builtIn("SKIP", List.of(), self -> new Operator.Skip());
        div = builtIn("DIV", List.of(), self -> new Operator.Internal(List.of(self)));
    }

    Proc intern(List<Object> identity, Span place, Phrase phrase, Function<Proc, Operator> operator) {
        Proc process = known.get(identity);
        if (process == null) {
            for (Object part : identity) {
                weight += part instanceof Seq seq
                        ? seq.front().size()
                        : part instanceof ListedSet set
                                ? Math.min(1000, set.members().size()) / 4
                                : 0;
            }
            if (weight > HEAVIEST) {
                throw GaveUp.growing(place.source().name() + ":" + place.line() + ": the parameters of "
                        + phrase.text(40) + " seem to grow without bound.");
            }
            process = new Proc(known.size(), identity, place, phrase, operator);
            known.put(identity, process);
        }
        return process;
    }

    /** From now on, new built-in processes are said to stand at {@code place}. */
    void standAt(Span place) {
        nowhere = place;
    }

    /** About the number of objects that it holds on to. */
    long size() {
        return known.size() + weight / 16;
    }

    /** A built-in function of a process, and perhaps of more. */
    Proc applied(String name, List<Value> arguments, Function<Proc, Operator> operator) {
        Proc process = intern(
                List.of(name, arguments), Values.process(arguments.get(0)).place(), longest -> name, operator);
        process.nameUnlessNamed(new Call(name, List.of(arguments), null));
        return process;
    }

    /** A built-in process that something besides its name tells from others. */
    Proc variant(Object which, Phrase phrase, List<List<Value>> arguments, Function<Proc, Operator> operator) {
        String name = phrase.text(Integer.MAX_VALUE);
        Proc process = intern(List.of(name, arguments, which), nowhere, phrase, operator);
        process.nameUnlessNamed(new Call(name, arguments, null));
        return process;
    }

    Proc prefix(Value event, Proc next) {
        return intern(
                List.of(event, next),
                nowhere,
                longest -> Words.shorten(
                        Values.show(event) + " -> " + (longest > 5 ? next.text(longest - 5) : "…"), longest),
                self -> new Operator.Offers(() -> List.of(new Operator.Offer(event, () -> next))));
    }

    Proc run(ValueSet events) {
        return builtIn("RUN", List.of(List.of(events)), self -> offers(events, self));
    }

    Proc chaos(ValueSet events) {
        return builtIn(
                "CHAOS",
                List.of(List.of(events)),
                self -> new Operator.Timeout(part(self, 0, unused -> offers(events, self)), stop));
    }

    Proc trace(List<Value> events) {
        Proc rest = stop;
        for (int i = events.size() - 1; i >= 0; i--) {
            rest = prefix(Fields.event(events.get(i)), rest);
        }
        return rest;
    }

    /** A piece of a process that the script has no expression for. It goes by the name of the whole. */
    Proc part(Proc whole, Object which, Function<Proc, Operator> operator) {
        return intern(List.of(whole, which), whole.place(), new Piece(whole), operator);
    }

    private record Piece(Proc whole) implements Phrase {
        @Override
        public String text(int longest) {
            return whole.text(longest);
        }

        @Override
        public Optional<Site> head() {
            return whole.phrase().head();
        }

        @Override
        public List<Variable> variables() {
            return whole.phrase().variables();
        }

        @Override
        public List<Firing.Decision> decisions(Supplier<Proc> next) {
            return whole.phrase().decisions(next);
        }
    }

    private static Operator offers(ValueSet events, Proc next) {
        List<Value> members = events.members();
        return new Operator.Offers(() -> members.stream()
                .map(event -> new Operator.Offer(event, () -> next))
                .toList());
    }

    private Proc builtIn(String name, List<List<Value>> arguments, Function<Proc, Operator> operator) {
        return variant(List.of(), longest -> name, arguments, operator);
    }
}
