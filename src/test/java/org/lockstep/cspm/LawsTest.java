package org.lockstep.cspm;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lockstep.Systems;
import org.lockstep.export.AwkwardText;
import org.lockstep.lts.Lts;
import org.lockstep.lts.Monitor;

/** The algebraic laws of Roscoe's books, on random processes, in all three models. */
class LawsTest {
    private static final List<String> SETS = List.of("{}", "{a}", "{b}", "{a, b}", "{b, c}", "{a, b, c}");

    private static String process(Random random, int depth, List<String> leaves) {
        if (depth == 0) {
            return leaves.get(random.nextInt(leaves.size()));
        }
        Supplier<String> part = () -> "(" + process(random, random.nextInt(depth), leaves) + ")";
        String set = SETS.get(random.nextInt(SETS.size()));
        List<String> infixes =
                List.of("[]", "[]", "|~|", ";", "|||", "/\\", "[>", "[| " + set + " |]", "[| " + set + " |>");
        return switch (random.nextInt(7)) {
            case 0, 1 -> "abc".charAt(random.nextInt(3)) + " -> " + part.get();
            case 2 -> part.get() + (random.nextBoolean() ? " \\ " + set : " [[a <- b, a <- c]]");
            default -> part.get() + " " + infixes.get(random.nextInt(infixes.size())) + " " + part.get();
        };
    }

    private static Program program(int seed) {
        Random random = new Random(seed * 7919L);
        List<String> leaves = List.of(
                "STOP", "SKIP", "a -> STOP", "b -> SKIP", "c -> a -> SKIP", "LOOP", "LOOP", "DIV", "CHAOS({c})");
        return Csp.parse("channel a, b, c\nLOOP = a -> b -> LOOP\n"
                + Stream.of("P", "Q", "R")
                        .map(name -> name + " = " + process(random, 3, leaves) + "\n")
                        .collect(joining())
                + Stream.of("X", "Y", "Z")
                        .map(name -> name + " = " + SETS.get(random.nextInt(SETS.size())) + "\n")
                        .collect(joining()));
    }

    private static boolean holds(String law, int seed) {
        String[] sides = law.split(" = ");
        Program program = program(seed);
        return Csp.equivalent(program.compile(sides[0], new Monitor()), program.compile(sides[1], new Monitor()));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "P [] STOP = P",
                "P |~| P = P",
                "P [] (Q |~| R) = (P [] Q) |~| (P [] R)",
                "P |~| (Q [] R) = (P |~| Q) [] (P |~| R)",
                "a -> P [] a -> Q = a -> (P |~| Q)",
                "P [> Q = (P |~| STOP) [] Q",
                "P [] SKIP = P [> SKIP",
                "SKIP ; P = P",
                "P ; SKIP = P",
                "(P ; Q) ; R = P ; (Q ; R)",
                "(P |~| Q) ; R = (P ; R) |~| (Q ; R)",
                "P ||| SKIP = P",
                "P [| X |] Q = Q [| X |] P",
                "(P [| X |] Q) [| X |] R = P [| X |] (Q [| X |] R)",
                "P ||| Q = P [| {} |] Q",
                "P [| X |] (Q |~| R) = (P [| X |] Q) |~| (P [| X |] R)",
                "(P [| X |] Q) \\ Y = SKIP ; ((P [| X |] Q) \\ Y)",
                "(P [X || Y] Q) [union(X, Y) || Z] R = P [X || union(Y, Z)] (Q [Y || Z] R)",
                "P [X || Y] Q = (P [| diff(Events, X) |] SKIP) [| inter(X, Y) |] (Q [| diff(Events, Y) |] SKIP)",
                "(P [[a <- b]]) [b <-> b] Q = ((P [[a <- b]]) [| {b} |] Q) \\ {b}",
                "P \\ X \\ Y = P \\ union(X, Y)",
                "(P ||| Q) \\ X = (P \\ X) ||| (Q \\ X)",
                "(P ; Q) \\ X = (P \\ X) ; (Q \\ X)",
                "(a -> P [] b -> Q) \\ {b} = (a -> (P \\ {b})) [> (Q \\ {b})",
                "(P ||| Q) [[a <- b, a <- c]] = P [[a <- b, a <- c]] ||| Q [[a <- b, a <- c]]",
                "P /\\ STOP = P",
                "STOP /\\ P = P",
                "(a -> P) /\\ (b -> Q) = (a -> (P /\\ (b -> Q))) [] b -> Q",
                "P [| {} |> Q = P",
                "(a -> P) [| {a} |> Q = a -> Q",
                "(b -> P) [| {a} |> Q = b -> (P [| {a} |> Q)",
                "[| X |] p : {0..2} @ (if p == 0 then P else if p == 1 then Q else R) = P [| X |] (Q [| X |] R)",
                "; p : <P, Q, R> @ p = P ; Q ; R"
            })
    void aLawHolds(String law) {
        assertThat(IntStream.range(0, 25).filter(seed -> !holds(law, seed))).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"P [] Q = P |~| Q", "P ; Q = Q ; P", "P ||| P = P", "(P [] Q) \\ X = (P \\ X) [] (Q \\ X)"})
    void whatIsNoLawIsRefuted(String law) {
        assertThat(IntStream.range(0, 200).anyMatch(seed -> !holds(law, seed))).isTrue();
    }

    @Test
    void aSystemSavedAsAScriptIsEquivalentToItself() throws IOException {
        List<String> labels = Stream.concat(
                        AwkwardText.LABELS.stream(),
                        Stream.of("10", "c.1", "STOP", "S1", "if", "head", "✓", "a\nb%0A", "{- x"))
                .toList();
        for (int seed = 0; seed < 200; seed++) {
            Random random = new Random(seed * 7919L);
            Lts lts = seed % 4 == 0
                    ? program(seed).compile("P", new Monitor())
                    : Systems.random(random, 7)
                            .renamed(action ->
                                    random.nextBoolean() ? action : labels.get(random.nextInt(labels.size())));
            StringWriter script = new StringWriter();
            ScriptWriter.write(lts, script, new Monitor());

            assertThat(Csp.equivalent(lts, Csp.parse(script.toString()).compile(ScriptWriter.MAIN, new Monitor())))
                    .as(script.toString())
                    .isTrue();
        }
    }
}
