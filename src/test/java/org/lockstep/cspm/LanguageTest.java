package org.lockstep.cspm;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lockstep.Mutations;
import org.lockstep.base.Bundled;
import org.lockstep.cspm.evaluation.Systems;
import org.lockstep.cspm.syntax.ScriptError;
import org.lockstep.lts.GaveUp;
import org.lockstep.lts.Lts;
import org.lockstep.lts.Monitor;
import org.lockstep.workspace.ScriptText;

class LanguageTest {
    private static final String PRELUDE = """
            datatype Colour = Red | Grey.{0..2} | Mix.Bool.Bool
            datatype Tree = Leaf | Node.Tree.Int.Tree
            subtype Dull = Grey.{0, 1} | Mix
            nametype Pair = {0, 1}.{2, 3}
            channel a, b
            channel c, d : {0..2}
            channel paint : Colour.Pair
            channel any : Int
            size :: (Tree) -> Int
            size(Leaf) = 0
            size(Node.l._.r) = size(l) + 1 + size(r)
            last(s ^ <x>) = x
            add(x)(y) = x + y {- curried {- and nested -} -}
            (one, two) = (1, 2)
            first(x, _) = x
            """;

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1 + 2 * 3 == 7 and (-7) / 2 == -4 and (0 - 1) % 5 == 4",
                "not false and false or true",
                "#<1> ^ <2, 3> == 3",
                "<<1>, <>> != <>",
                "<x * x | x <- <1..4>, x > 2> == <9, 16>",
                "{(x, y) | x <- {1, 2}, y <- {x..2}} == {(1, 1), (1, 2), (2, 2)}",
                "{-1..1} == {1, 0, -1}",
                "\"ab\" == <'a', 'b'> and 'a' < 'b'",
                "{1} < {1, 2} and not {1} <= {2} and <1> <= <1, 2> and (1, 5) < (2, 0)",
                "card(Colour) == 8 and card(Dull) == 6 and card({| paint.Grey |}) == 12",
                "extensions(paint.Red.0) == {2, 3} and productions(c) == {c.0, c.1, c.2}",
                "member(any.7, Events) and member(Node.Leaf.3.Leaf, Tree) and not member(a, {| any, c |})",
                "size(Node.Node.Leaf.1.Leaf.2.Leaf) == 2",
                "last(<1, 2>) == two and add(1)(one) == 2 and (\\ x, y @ x - y)(3, 1) == 2",
                "let f(0) = 1 f(n) = n * f(n - 1) within f(5) == 120",
                "let all @@ <x> ^ _ = <4, 5> within x + #all == 6",
                "first(1, head(<>)) == 1",
                "card(Set({1, 2, 3})) == 8 and seq({2, 1}) == <1, 2>",
                "Union({{1}, {2}}) == diff({0..2}, Inter({{0, 1}, {0}})) and concat(<<1>, <2>>) == tail(<0..2>) and elem(1, <1>)",
                "Grey.1 == Grey.(0 + 1)"
            })
    void anExpressionIsTrue(String expression) {
        assertThat(Csp.verdicts(PRELUDE + "assert " + expression + "\nassert not (" + expression + ")"))
                .isEqualTo("✓✗");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " = ", quoteCharacter = '`', textBlock = """
            c?x -> d!x -> STOP = [] x : {0..2} @ c.x -> d.x -> STOP
            c?x:{1, 2} -> STOP = c.1 -> STOP [] c?2 -> STOP
            c$x:{0, 1} -> STOP = c.0 -> STOP |~| c.1 -> STOP
            paint?Grey.n!0?_ -> c.n -> STOP = [] n : {0..2}, m : {2, 3} @ paint.Grey.n.0.m -> c.n -> STOP
            paint?k?rest -> STOP = paint?all -> STOP
            paint.Red$x?y:{2..x + 1} -> STOP = STOP |~| paint.Red.1.2 -> STOP
            paint.Red$x?y:{} -> STOP = STOP
            any!5 -> any?x:{6} -> STOP = any.5 -> any.6 -> STOP
            false & a -> STOP [] true & b -> STOP = b -> STOP
            a -> STOP [] b -> STOP |~| STOP = (a -> STOP [] b -> STOP) |~| STOP
            a -> SKIP ; b -> STOP ||| a -> STOP \\ {a} = (((a -> SKIP) ; (b -> STOP)) ||| (a -> STOP)) \\ {a}
            (c?x -> STOP) [[c <- d]] = d?x -> STOP
            (c.0 -> STOP) [[c.x <- d.x + 1, c.x <- a | x <- {0, 1}]] = d.1 -> STOP [] a -> STOP
            [d <-> c] i : <1, 2> @ c?x -> d!x -> SKIP = c?x -> d!x -> SKIP
            || i : {0, 1} @ [{c.i, a}] c.i -> a -> STOP = (c.0 -> SKIP ||| c.1 -> SKIP) ; a -> STOP
            ||| i : {} @ STOP = SKIP
            RUN({a}) [| {a} |] CHAOS({a}) = CHAOS({a})
            """)
    void twoProcessesAreEquivalent(String first, String second) {
        Program program = Csp.parse(PRELUDE);

        assertThat(Csp.equivalent(program.compile(first, new Monitor()), program.compile(second, new Monitor())))
                .isTrue();
    }

    @Test
    void terminationIsNoDeadlockAndMayRefuseAllElse() {
        assertThat(Csp.verdicts("""
                channel a
                assert SKIP ||| a -> SKIP :[deadlock free]
                assert SKIP ||| STOP :[deadlock-free [F]]
                assert SKIP |~| STOP :[deadlock free]
                assert a -> STOP [] SKIP [F= SKIP
                assert a -> STOP [] SKIP :[deterministic]
                assert STOP [T= SKIP
                """)).isEqualTo("✓✗✗✓✗✗");
    }

    @Test
    void recursionMayGoThroughArgumentsHidingAndInternalChoice() {
        assertThat(Csp.verdicts("""
                channel a, b
                transparent normal
                F(P) = a -> P
                X = F(X)
                Y(n) = F(Y(1 - n))
                H = (a -> b -> H) \\ {b}
                DIV = DIV |~| DIV
                assert X [FD= Y(0)
                assert normal(H) [FD= X
                assert not DIV :[livelock free]
                """)).isEqualTo("✓✓✓");
    }

    @Test
    void aTraceIsHadInTracesIfPossibleAndOtherwiseIfCertain() {
        assertThat(Csp.verdicts("""
                channel a, b
                assert a -> b -> STOP :[has trace]: <a, b>
                assert a -> STOP :[has trace [T]]: <a, b>
                assert a -> STOP |~| STOP :[has trace [T]]: <a>
                assert a -> STOP |~| STOP :[has trace [F]]: <a>
                """)).isEqualTo("✓✗✓✗");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "Events = {a}",
                "channel Events",
                "TRACE_OF(s) = STOP",
                "Events = {} TRACE_OF = 1 TRACE_OF' = 2"
            })
    void nothingThatAScriptDefinesChangesWhatItIsToHaveATrace(String definitions) {
        assertThat(Csp.verdicts("channel a, b\n" + definitions + """

        assert a -> STOP [] b -> STOP :[has trace [F]]: <a>
        assert a -> STOP |~| b -> STOP :[has trace [F]]: <a>
        assert a -> STOP :[has trace [T]]: <b>
        """)).isEqualTo("✓✗✗");
    }

    @Test
    void aWrittenOperandIsNotTakenForADerivedOneThatLooksTheSame() {
        assertThat(Csp.verdicts("""
        channel a, b
        Events = {a}
        P = a -> STOP [] b -> STOP
        assert P :[has trace [F]]: <a>
        assert (P) [| Events |] TRACE_OF(<a>) [T= b -> STOP
        """)).isEqualTo("✓✓");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "assert P :[has trace]: <a>", "Events = {a} assert P :[has trace]: <a>"})
    void theNameThatAWorkspaceHasSavedForATraceCheckIsAProcess(String rest) {
        Program program = Csp.parse("channel a, b P = a -> STOP [] b -> STOP\n" + rest);

        assertThat(program.compile("(P) [| Events |] TRACE_OF(<a>)", new Monitor())
                        .alphabet()
                        .visible())
                .containsExactly("a");
    }

    @Test
    void operandsThatDifferOnlyWithinQuotesAreTwoProcesses() {
        assertThat(Csp.verdicts("""
        channel c : Char.Seq(Char)
        assert c.'"'."--a" -> STOP [T= c.'"'."--b" -> STOP
        assert c.'a'."\\" x" -> STOP [T= c.'a'."\\"  x" -> STOP
        """)).isEqualTo("✗✗");
    }

    @Test
    void trueAndFalseWithCapitalsAreConstantsUnlessDefinedAnew() {
        assertThat(Csp.verdicts("""
        f(True) = 1
        f(False) = 0
        (True, one) = (true, 1)
        assert f(false) == 0 and f(True) == one
        assert let True = 5 within True + 1 == 6
        """)).isEqualTo("✓✓");
        assertThat(Csp.verdicts("""
        datatype Answer = True | False | Maybe
        channel say : Answer
        f(True) = 1
        f(_) = 0
        assert member(False, Answer) and f(True) == 1 and f(Maybe) == 0
        assert say.True -> STOP [FD= say?True -> STOP
        """)).isEqualTo("✓✓");
        assertThat(Csp.verdicts("True = 1 False(x) = x assert False(True) == 1"))
                .isEqualTo("✓");
    }

    @Test
    void whatIsNotSupportedSpoilsOnlyTheAssertionsThatUseIt() {
        assertThat(Csp.verdicts("""
                external deter
                assert deter(STOP) [T= STOP
                assert STOP |= LTL
                assert STOP [T= STOP :[partial order reduce]
                """)).isEqualTo("??✓");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            P = a -> (STOP => 2:11: expected ) after this, but the text ends
            P = STOP || STOP => 2:10: expected an operator or a new definition, but found ||; a parallel is written
            P = STOP > STOP => 2:5: a process cannot be compared with < or >
            P = a -> Q Q(n) = STOP => 2:10: expected a process here, but Q needs its arguments
            P = a -> stop => 2:10: stop is not defined; did you mean STOP?
            P = a → STOP => 2:7: the character → means nothing
            P = STOP P = SKIP => 2:10: P is already defined on line 2
            P = c.3 -> STOP => 2:5: c.3 is outside the type of c: after c comes {0, 1, 2}
            P = c -> STOP => 2:5: c is not a whole event
            P = STOP \\ {c} => 2:12: c is not a whole event; for all the events that start with it, write {| c |}
            P = a -> a => 2:10: expected a process here, but found a
            P = 1 + true == 2 & STOP => 2:5: expected a number here, but found true
            P = 1 == a & STOP => 2:5: 1 and a are of different types
            P = P [] a -> STOP => 2:5: the recursion of P is unguarded
            P = Q ||| STOP Q = P => 2:5: the recursion of P is unguarded
            P = Q(0) Q(n) = Q(n + 1) => 2:10: Q calls itself more than 100,000 deep
            P = Q(1) Q(0) = STOP => 2:5: no equation of Q matches (1)
            P = c.(1 / 0) -> STOP => 2:8: this divides by zero
            P = |~| x : {} @ STOP => 2:5: this operator needs at least one process
            channel n : Bool.Bool P = n$x$y:{z | z <- {x}, z} -> STOP => 2:27: $ has no value to choose here
            channel n : Int P = n?x -> STOP => 2:21: this needs every member of Int
            include "none.csp" => 2:9: cannot include none.csp: there is no such file
            """)
    void aMistakeHasItsLineAndColumn(String line, String message) {
        assertThatThrownBy(
                        () -> Csp.parse("channel a channel c : {0..2}\n" + line).compile("P", new Monitor()))
                .isInstanceOf(ScriptError.class)
                .hasMessageStartingWith("t.csp:" + message);
    }

    @ParameterizedTest
    @CsvSource({
        "x == A.1 or (, x == A.2, )",
        "(, x == A.2, ) or x == A.1",
        "x == A.1 or same(, x == A.2, )",
        "<2 > #(, <true>, )>"
    })
    void whatCanBeReadInTwoWaysMayBeNestedDeeply(String before, String innermost, String after) {
        String nest = before.repeat(60) + innermost + after.repeat(60);
        String claim = innermost.startsWith("<") ? "head(f(A.0))" : "f(A.2) and not f(A.0)";

        assertThat(Csp.verdicts("datatype T = A.{0..2}\nsame(y) = y\nf(x) = " + nest + "\nassert " + claim))
                .isEqualTo("✓");
    }

    @Test
    void anInfiniteProcessIsNamedAtTheLimit() {
        Program program = Csp.parse("channel a\nCOUNT(n) = a -> COUNT(n + 1)\nLOG(s) = a -> LOG(s ^ <1..5000>)");

        assertThatThrownBy(() -> program.compile("COUNT(0)", new Monitor().limitStates(500)))
                .hasMessage("The process COUNT(0) has more than the limit of 500 states.");
        assertThatThrownBy(() -> program.compile("LOG(<>)", new Monitor()))
                .isInstanceOf(GaveUp.class)
                .hasMessageContaining("grow without bound");
    }

    @Test
    void longChainsWorkAndEndlessNestingGetsAMessage() {
        assertThat(Csp.parse("channel a\nP = " + "a -> ".repeat(5000) + "STOP")
                        .compile("P", new Monitor())
                        .stateCount())
                .isEqualTo(5001);
        assertThatThrownBy(() -> Csp.parse("P = " + "(".repeat(100_000)))
                .hasMessageContaining("nested more than 20,000 deep");
    }

    @Test
    void statesAreNamedByTheirTermsAndHiddenEventsAreRemembered() {
        Lts lts = Csp.parse("channel c, d : {0, 1}\nCOPY = c?x -> d!x -> c?x -> COPY")
                .compile("COPY \\ {| d |}", new Monitor());

        assertThat(lts.stateDetail(1)).isEqualTo("(d.0 -> c?x -> COPY) \\ {d.0, d.1}");
        assertThat(lts.actionLabel(lts.begin(1))).isEqualTo("τ (d.0)");
    }

    @Test
    void includesAreRelativeToTheirFileAndMayBeCircular() throws Exception {
        Files.createDirectories(folder.resolve("lib"));
        Files.writeString(folder.resolve("lib/a.csp"), "include \"b.csp\"\r\nA = é -> B", StandardCharsets.UTF_16);
        Files.writeString(folder.resolve("lib/b.csp"), "include \"a.csp\" channel é B = STOP");

        assertThat(new ScriptText(folder.resolve("main.csp"), "include \"lib\\a.csp\" include \"lib/b.csp\"")
                        .parse(Systems.NONE)
                        .compile("A", new Monitor())
                        .alphabet()
                        .visible())
                .containsExactly("é");
    }

    @Test
    void aMutatedScriptGivesVerdictsOrALocatedError() {
        List<String> scripts = List.of(
                PRELUDE + "assert paint?Grey.n?m -> STOP [T= c!size(Leaf) -> STOP",
                Bundled.text("samples/buffers.csp"),
                Bundled.text("samples/philosophers.csp"));
        int refused = 0;
        for (int seed = 0; seed < 1500; seed++) {
            try {
                Csp.verdicts(new String(Mutations.of(scripts.get(seed % 3), new Random(seed * 7919L)), UTF_8));
            } catch (ScriptError error) {
                assertThat(error).hasMessageMatching("(?s)t\\.csp:[1-9]\\d*:[1-9]\\d*: .+");
                refused++;
            } catch (GaveUp infinite) {
                assertThat(infinite.reason()).isEqualTo(GaveUp.Reason.STATES);
            }
        }
        assertThat(refused).isBetween(500, 1450);
    }

    @ParameterizedTest
    @CsvSource({"buffers, ✗✓✓✓✓", "philosophers, ✗✓", "alternating-bit, ✗✓✓"})
    void theSamplesComeOutAsTheirCommentsSay(String name, String verdicts) {
        assertThat(Csp.verdicts(Bundled.text("samples/" + name + ".csp"))).isEqualTo(verdicts);
    }

    @Test
    void anOpenBracketIsTracedToItsLine() {
        assertThatThrownBy(() -> Csp.parse("channel a\nP = (a -> (P)\nQ = STOP"))
                .hasMessageContaining("3:1: expected ) to close the ( of line 2");
    }
}
