package org.lockstep.cspm.evaluation;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.lockstep.base.Words;
import org.lockstep.cspm.syntax.Expr;
import org.lockstep.cspm.syntax.Sign;
import org.lockstep.cspm.syntax.Span;
import org.lockstep.cspm.syntax.Timing;

/** Works out the events that a prefix offers, walking its fields through the type of its channel. */
final class Communication {
    private static final long TOO_MANY = 1_000_000_000;

    private final Evaluator evaluator;
    private final Expr.Prefix prefix;

    /** The number of fields up to the last one that the process chooses. */
    private final int choosing;

    /** How many values have been taken for whole fields so far. */
    private int taken;

    /** What is offered with the values that are chosen now. */
    private List<Operator.Offer> branch = List.of();

    /** By the values that the process chooses itself, what it offers then. */
    private final Map<List<Value>, List<Operator.Offer>> offers = new LinkedHashMap<>();

    /**
     * An event so far, what may follow it, the names bound on the way, and the values chosen on the way.
     *
     * @param breadth how many events there are so far, if each input had as many values on every way as on this one
     */
    private record Progress(Value event, ValueSet rest, Env env, List<Value> chosen, double breadth) {
        Progress among(int values) {
            if (breadth * values >= TOO_MANY) {
                throw new Fault("this offers " + Words.count(TOO_MANY, "event") + " of "
                        + event.atoms().get(0)
                        + " or more; give the channel a smaller type, or restrict an input, as in ?x:S");
            }
            return new Progress(event, rest, env, chosen, breadth * values);
        }
    }

    private Communication(Evaluator evaluator, Expr.Prefix prefix) {
        this.evaluator = evaluator;
        this.prefix = prefix;
        choosing = choosing(prefix);
    }

    private static int choosing(Expr.Prefix prefix) {
        int last = prefix.fields().size();
        while (last > 0 && prefix.fields().get(last - 1).direction() != Expr.Direction.CHOSEN) {
            last--;
        }
        return last;
    }

    static Operator of(Proc self, Expr.Prefix prefix, Env env, Evaluator evaluator) {
        if (choosing(prefix) == 0) {
            return new Operator.Offers(() -> idling(
                    self, offers(prefix, env, evaluator).getOrDefault(List.of(), List.of()), prefix, env, evaluator));
        }
        Map<List<Value>, List<Operator.Offer>> offers = offers(prefix, env, evaluator);
        if (offers.isEmpty()) {
            throw nothingToChoose();
        }
        return new Operator.Internal(offers.entrySet().stream()
                .map(choice -> evaluator.processes.part(
                        self,
                        choice.getKey(),
                        part -> new Operator.Offers(() -> idling(part, choice.getValue(), prefix, env, evaluator))))
                .toList());
    }

    /** In a {@code Timed} section, time may pass before the event, and does after it. */
    private static List<Operator.Offer> idling(
            Proc self, List<Operator.Offer> offers, Expr.Prefix prefix, Env env, Evaluator evaluator) {
        if (prefix.timing().isEmpty()) {
            return offers;
        }
        Timing timing = prefix.timing().get();
        Value tock = evaluator.evaluate(timing.tock(), env, Fields::event);
        List<Operator.Offer> timed = new ArrayList<>();
        for (Operator.Offer offer : offers) {
            timed.add(new Operator.Offer(
                    offer.event(),
                    () -> evaluator.evaluate(
                            timing.duration(),
                            env,
                            function -> evaluator.processes.timed.after(
                                    Values.integer(evaluator.calls.apply(function, offer.event())),
                                    tock,
                                    offer.next().get()))));
        }
        timed.add(new Operator.Offer(tock, () -> self));
        return timed;
    }

    private static Map<List<Value>, List<Operator.Offer>> offers(Expr.Prefix prefix, Env env, Evaluator evaluator) {
        Communication communication = new Communication(evaluator, prefix);
        Value start = evaluator.eventStart(prefix.event(), env);
        Span blamed = prefix.event().span();
        try {
            ValueSet rest = Fields.rest(start);
            blamed = prefix.span();
            communication.field(0, new Progress(start, rest, env, List.of(), 1));
        } catch (Fault fault) {
            throw fault.at(blamed);
        }
        return communication.offers;
    }

    private static Fault nothingToChoose() {
        return new Fault("$ has no value to choose here");
    }

    private void field(int index, Progress so) {
        evaluator.monitor.checkpoint();
        taken++;
        if (index == choosing) {
            // A choice is a branch even if the later fields leave it nothing to offer.
            branch = offers.computeIfAbsent(so.chosen(), unused -> new ArrayList<>());
        }
        if (index < prefix.fields().size()) {
            int before = taken;
            values(index, so);
            if (taken == before && prefix.fields().get(index).direction() == Expr.Direction.CHOSEN) {
                throw nothingToChoose();
            }
        } else if (so.rest().isEnd()) {
            branch.add(new Operator.Offer(so.event(), next(evaluator, prefix, so.env())));
        } else {
            throw Fields.incomplete(so.event());
        }
    }

    /** Goes on to the next field with each value of this one. */
    private void values(int index, Progress so) {

        Expr.Field field = prefix.fields().get(index);
        if (field.direction() == Expr.Direction.OUTPUT) {
            field(index + 1, evaluator.evaluate(field.value(), so.env(), value -> advance(so, value, so.env(), field)));
        } else if (field.restriction().isPresent()) {
            List<Value> members = evaluator.evaluate(
                    field.restriction().get(), so.env(), set -> Sets.asType(set).members());
            Progress wider = so.among(members.size());
            for (Value value : members) {
                Env env = evaluator.matching.match(field.value(), value, so.env());
                if (env != null) {
                    field(index + 1, advance(wider, value, env, field));
                }
            }
        } else {
            input(index, Sign.DOT.chain(field.value()), so);
        }
    }

    /** Each part of a pattern takes one whole value, except that the prefix's very last takes all that is left. */
    private void input(int index, List<Expr> parts, Progress so) {
        if (parts.isEmpty()) {
            field(index + 1, so);
            return;
        }
        if (so.rest().isEnd()) {
            throw parts.get(0)
                    .span()
                    .error("nothing may follow " + Values.show(so.event()) + ", so there is nothing to input");
        }
        boolean last = parts.size() == 1 && index == prefix.fields().size() - 1;
        List<Value> candidates = new ArrayList<>();
        Value constant = evaluator.matching.constant(parts.get(0));
        if (constant != null) {
            // A literal only picks among the channel's values.
            Optional.of(constant)
                    .filter(unused -> isOfType(constant, so.rest()))
                    .ifPresent(candidates::add);
        } else if (last) {
            candidates.addAll(so.rest().members());
        } else {
            wholeValues(Values.NOTHING, so.rest(), candidates);
        }
        Progress wider = so.among(candidates.size());
        for (Value value : candidates) {
            Env env = evaluator.matching.match(parts.get(0), value, so.env());
            if (env != null) {
                input(
                        index,
                        parts.subList(1, parts.size()),
                        advance(wider, value, env, prefix.fields().get(index)));
            }
        }
    }

    /** One that is not even of the same kind as the values there is left for {@link #advance} to refuse. */
    private static boolean isOfType(Value constant, ValueSet rest) {
        return !rest.after(constant).isEmpty()
                || (rest.isListable()
                        && !rest.isEmpty()
                        && !Values.areAlike(constant, rest.firsts().get(0)));
    }

    private static void wholeValues(Value start, ValueSet rest, List<Value> found) {
        if (start.atoms().size() > Calls.DEEPEST / 100 || found.size() > ValueSet.MOST_MEMBERS) {
            throw new Fault("this input has infinitely many values; restrict it, as in ?x:S");
        }
        for (Value atom : rest.firsts()) {
            Value longer = start.dot(atom);
            if (Tag.endOfValue(longer.atoms(), 0) <= longer.atoms().size()) {
                found.add(longer);
            } else {
                wholeValues(longer, rest.after(atom), found);
            }
        }
    }

    private static Progress advance(Progress so, Value value, Env env, Expr.Field field) {
        List<Value> chosen = field.direction() == Expr.Direction.CHOSEN
                ? Stream.concat(so.chosen().stream(), Stream.of(value)).toList()
                : so.chosen();
        return new Progress(
                so.event().dot(value), Fields.follow(so.event(), so.rest(), value), env, chosen, so.breadth());
    }

    /** It holds on to no more than it needs, since there may be millions that are never asked. */
    private static Supplier<Proc> next(Evaluator evaluator, Expr.Prefix prefix, Env env) {
        return () -> evaluator.evaluate(prefix.next(), env, Values::process);
    }
}
