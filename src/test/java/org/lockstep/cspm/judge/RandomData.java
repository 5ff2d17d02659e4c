package org.lockstep.cspm.judge;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.lockstep.cspm.judge.Datum.Calculation;
import org.lockstep.cspm.judge.Datum.Literal;
import org.lockstep.cspm.judge.Datum.Operation;
import org.lockstep.cspm.judge.Datum.Range;

/** Random values, events and fields over some variables, each of which holds a value that fits a channel. */
record RandomData(Random random, List<String> variables) {
    /** Few channels are common, so that parts often meet. */
    private static final List<Channel> CHANNELS = List.of(
            Channel.A,
            Channel.A,
            Channel.A,
            Channel.B,
            Channel.B,
            Channel.C,
            Channel.D,
            Channel.D,
            Channel.E,
            Channel.PAIR,
            Channel.FLAG);

    @SafeVarargs
    final <T> T oneOf(T... choices) {
        return choices[random.nextInt(choices.length)];
    }

    <T> T among(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    /** A name to bind, which may hide one that is bound. */
    String variable() {
        return oneOf("x", "y", "z");
    }

    RandomData with(String variable) {
        return new RandomData(
                random, Stream.concat(variables.stream(), Stream.of(variable)).toList());
    }

    private Datum atom() {
        return variables.isEmpty() || random.nextInt(3) == 0
                ? new Literal(random.nextInt(Channel.VALUES))
                : new Datum.Variable(among(variables));
    }

    private Datum number(int depth) {
        return switch (depth == 0 ? 0 : random.nextInt(4)) {
            case 0 -> atom();
            case 1 -> new Datum.Minus(number(depth - 1));
            case 2 -> new Calculation(number(depth - 1), oneOf(Operation.DIVIDED, Operation.MODULO), new Literal(2));
            default ->
                new Calculation(
                        number(depth - 1), oneOf(Operation.PLUS, Operation.MINUS, Operation.TIMES), number(depth - 1));
        };
    }

    /** A number that fits a channel. */
    Datum value() {
        return random.nextInt(3) > 0
                ? atom()
                : new Calculation(number(3), Operation.MODULO, new Literal(Channel.VALUES));
    }

    Datum condition() {
        return switch (random.nextInt(6)) {
            case 0 -> new Datum.Not(condition());
            case 1 -> new Calculation(condition(), oneOf(Operation.AND, Operation.OR), condition());
            default ->
                new Calculation(
                        number(2),
                        oneOf(Operation.EQUAL, Operation.UNEQUAL, Operation.LESS, Operation.AT_LEAST),
                        atom());
        };
    }

    Range inhabitedRange() {
        return random.nextBoolean()
                ? new Range(new Literal(0), atom())
                : new Range(atom(), new Literal(Channel.VALUES - 1));
    }

    Range range() {
        return switch (random.nextInt(4)) {
            case 0 -> new Range(new Literal(0), new Calculation(atom(), Operation.MINUS, new Literal(1)));
            case 1 -> new Range(atom(), atom());
            default -> inhabitedRange();
        };
    }

    Channel channel() {
        return among(CHANNELS);
    }

    private Datum valueOn(Channel channel) {
        return channel == Channel.FLAG ? condition() : value();
    }

    /** The next field of a prefix, after those given. */
    Field field(Channel channel, List<Field> earlier) {
        boolean dotsOnly = earlier.stream().allMatch(Field.Dotted.class::isInstance);
        boolean mayChoose =
                earlier.stream().allMatch(field -> field instanceof Field.Dotted || field instanceof Field.Chosen);
        int kind = random.nextInt(channel == Channel.FLAG ? 2 : 6);
        if (kind < 2) {
            return kind == 0 && dotsOnly ? new Field.Dotted(valueOn(channel)) : new Field.Output(valueOn(channel));
        }
        if (kind < 4 && mayChoose) {
            return new Field.Chosen(
                    variable(), random.nextBoolean() ? Optional.empty() : Optional.of(inhabitedRange()));
        }
        return new Field.Input(variable(), random.nextInt(3) == 0 ? Optional.empty() : Optional.of(range()));
    }

    private Stem stem(Channel channel, int given) {
        return new Stem(
                channel, Stream.generate(() -> valueOn(channel)).limit(given).toList());
    }

    /** At most so many stems. */
    List<Stem> events(int most) {
        return Stream.generate(this::channel)
                .limit(random.nextInt(8) == 0 ? 0 : 1 + random.nextInt(most))
                .map(channel -> stem(channel, random.nextBoolean() ? 0 : random.nextInt(channel.fields + 1)))
                .toList();
    }

    private Stem.Pair pair() {
        Channel from = channel();
        Channel to = channel();
        int missing = from == Channel.FLAG || to == Channel.FLAG ? 0 : Math.min(from.fields, to.fields);
        return new Stem.Pair(stem(from, from.fields - missing), stem(to, to.fields - missing));
    }

    List<Stem.Pair> renaming() {
        return Stream.generate(this::pair).limit(1 + random.nextInt(3)).toList();
    }

    /** No event stands twice on a side. */
    List<Stem.Pair> links() {
        List<Stem.Pair> links = new ArrayList<>();
        for (Stem.Pair pair : renaming()) {
            if (links.stream()
                    .noneMatch(link -> link.from().channel() == pair.from().channel()
                            || link.to().channel() == pair.to().channel())) {
                links.add(pair);
            }
        }
        return links;
    }

    Connective parallel() {
        return switch (random.nextInt(5)) {
            case 0 -> Connective.Plain.INTERLEAVING;
            case 1 -> new Connective.Alphabetised(events(6), events(6));
            case 2 -> new Connective.Linked(links());
            default -> new Connective.Shared(events(3));
        };
    }
}
