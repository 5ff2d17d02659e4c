package org.lockstep.cspm.evaluation;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.lockstep.cspm.syntax.Expr;
import org.lockstep.cspm.syntax.Sign;

/** Works out the events that a prefix offers, walking its fields through the type of its channel. */
final class Communication {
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

    /** An event so far, what may follow it, the names bound on the way, and the values chosen on the way. */
    private record Progress(Value event, ValueSet rest, Env env, List<Value> chosen) {}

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
            return new Operator.Offers(() -> offers(prefix, env, evaluator).getOrDefault(List.of(), List.of()));
        }
        Map<List<Value>, List<Operator.Offer>> offers = offers(prefix, env, evaluator);
        if (offers.isEmpty()) {
            throw nothingToChoose();
        }
        return new Operator.Internal(offers.entrySet().stream()
                .map(choice -> evaluator.processes.part(
                        self, choice.getKey(), unused -> new Operator.Offers(choice::getValue)))
                .toList());
    }

    private static Map<List<Value>, List<Operator.Offer>> offers(Expr.Prefix prefix, Env env, Evaluator evaluator) {
        Communication communication = new Communication(evaluator, prefix);
        try {
            communication.field(
                    0,
                    evaluator.evaluate(prefix.event(), env, event -> new Progress(event, rest(event), env, List.of())));
        } catch (Fault fault) {
            throw fault.at(prefix.span());
        }
        return communication.offers;
    }

    /** The value itself, if it is a whole event within its channel's type. */
    static Value event(Value value) {
        if (!rest(value).isEnd()) {
            throw incomplete(value);
        }
        return value;
    }

    /** The set itself, unless it is seen to hold something other than whole events. */
    static ValueSet events(Value value) {
        ValueSet set = Values.set(value);
        if (set.holdsEvents) {
            return set;
        }
        for (Value member : set instanceof Sets.Listed || set.isListable() ? set.members() : List.<Value>of()) {
            channel(member);
            if (Tag.endOfValue(member.atoms(), 0) > member.atoms().size()) {
                throw new Fault(
                        Values.show(member) + " is not a whole event; for all the events that start with it, write {| "
                                + Values.show(member) + " |}");
            }
        }
        set.holdsEvents = true;
        return set;
    }

    /** What may follow the start of an event. */
    static ValueSet rest(Value start) {
        Tag channel = channel(start);
        return follow(
                channel,
                channel.fields(),
                Value.dotted(start.atoms().subList(1, start.atoms().size())));
    }

    /** What may follow {@code start} and then {@code more}, given the {@code type} of what may follow {@code start}. */
    static ValueSet follow(Value start, ValueSet type, Value more) {
        ValueSet rest = type.afterAll(more);
        if (rest.isEmpty() && !more.atoms().isEmpty()) {
            throw new Fault(Values.show(start.dot(more)) + " is outside the type of "
                    + start.atoms().get(0)
                    + (type.isEnd()
                            ? ": nothing may follow " + Values.show(start)
                            : ": after " + Values.show(start) + " comes " + Values.show(type)));
        }
        return rest;
    }

    private static Tag channel(Value value) {
        if (value.atoms().isEmpty() || !(value.atoms().get(0) instanceof Tag tag) || !tag.isChannel()) {
            throw Fault.expected("an event", value);
        }
        return tag;
    }

    private static Fault incomplete(Value event) {
        return new Fault(Values.show(event) + " is not a whole event: its channel carries more data");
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
            throw incomplete(so.event());
        }
    }

    /** Goes on to the next field with each value of this one. */
    private void values(int index, Progress so) {

        Expr.Field field = prefix.fields().get(index);
        if (field.direction() == Expr.Direction.OUTPUT) {
            field(index + 1, evaluator.evaluate(field.value(), so.env(), value -> advance(so, value, so.env(), field)));
        } else if (field.restriction().isPresent()) {
            for (Value value : evaluator.evaluate(
                    field.restriction().get(), so.env(), set -> Sets.asType(set).members())) {
                Env env = evaluator.matching.match(field.value(), value, so.env());
                if (env != null) {
                    field(index + 1, advance(so, value, env, field));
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
        Optional<Value> constant = evaluator.matching.constant(parts.get(0));
        if (constant.isPresent()) {
            candidates.add(constant.get());
        } else if (last) {
            candidates.addAll(so.rest().members());
        } else {
            wholeValues(Values.NOTHING, so.rest(), candidates);
        }
        for (Value value : candidates) {
            Env env = evaluator.matching.match(parts.get(0), value, so.env());
            if (env != null) {
                input(
                        index,
                        parts.subList(1, parts.size()),
                        advance(so, value, env, prefix.fields().get(index)));
            }
        }
    }

    private static void wholeValues(Value start, ValueSet rest, List<Value> found) {
        if (start.atoms().size() > Evaluator.DEEPEST / 100 || found.size() > ValueSet.MOST_MEMBERS) {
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
        return new Progress(so.event().dot(value), follow(so.event(), so.rest(), value), env, chosen);
    }

    /** It holds on to no more than it needs, since there may be millions that are never asked. */
    private static Supplier<Proc> next(Evaluator evaluator, Expr.Prefix prefix, Env env) {
        return () -> evaluator.evaluate(prefix.next(), env, Values::process);
    }
}
