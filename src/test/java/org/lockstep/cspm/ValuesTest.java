package org.lockstep.cspm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lockstep.cspm.evaluation.Systems;
import org.lockstep.cspm.syntax.Dialect;
import org.lockstep.cspm.syntax.ScriptError;
import org.lockstep.format.FileProblem;
import org.lockstep.lts.Monitor;
import org.lockstep.workspace.ScriptText;

/** Laziness, maps, relations and modules, by the values that they give. */
class ValuesTest {
    private static final Program SCRIPT = Csp.parse("""
            external transpose, relational_image, relational_inverse_image, mtransclose, loop
            channel print
            channel wide : {0..99999}.{0..99999}
            take(n, s) = if n == 0 then <> else <head(s)> ^ take(n - 1, tail(s))
            evens = <0> ^ <n + 2 | n <- evens>
            cond(test, x, y) = if test then x else y
            factorial(n) = cond(n == 0, 1, n * factorial(n - 1))
            module Stack(depth)
              hidden = depth * 2
            exports
              channel push : {1..depth}
              datatype Answer = Full | Top.{1..depth}
              size = hidden
              module Inner
              exports
                next = depth + 1
              endmodule
            endmodule
            instance Small = Stack(1)
            instance Large = Stack(3)
            top(Large::Top.n) = n
            """, Dialect.FDR);

    private static String value(String expression) {
        return Prompt.answer(SCRIPT, expression, new Monitor().limitStates(100_000))
                .text();
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " ==> ", quoteCharacter = '`', textBlock = """
            take(4, evens) ==> <0, 2, 4, 6>
            take(3, <n * n | n <- <1..>, n % 2 == 1>) ==> <1, 9, 25>
            factorial(5) ==> 120
            let f(n) = if n == 0 then (0, 1) else let (a, b) = f(n - 1) within (b, (a + b) % 10) within f(60) ==> (0, 1)
            card({1..3000000}) ==> 3000000
            let (a, b) = (1, head(<>)) within a ==> 1
            #<1, error("unused")> ==> 2
            member(7, {5..}) and not member(4, diff(Int, {4})) ==> true
            {n..n + 1 | n <- {0, 5}} ==> {0, 1, 5, 6}
            {| | n <- {1} |} ==> {}
            mapLookup(mapUpdate((| 1 => 2 |), 1, 3), 1) ==> 3
            mapToList(mapFromList(<(2, 0), (1, 0), (2, 9)>)) ==> <(1, 0), (2, 9)>
            mapDelete((| 1 => 2, 3 => 4 |), 1) <= (| 3 => 4, 5 => 6 |) ==> true
            card(Map({0, 1}, {0, 1})) ==> 9
            transpose({(1, 2)}) ==> {(2, 1)}
            relational_image({(1, 2), (1, 3), (4, 5)})(1) ==> {2, 3}
            relational_inverse_image({(1, 2), (4, 2)})(2) ==> {1, 4}
            card(mtransclose({(1, 2), (2, 3)}, {1, 2, 3, 4})) ==> 2
            (Small::size, Large::size, Large::Inner::next) ==> (2, 6, 4)
            {| Small::push, print |} == {print, Small::push.1} ==> true
            top(Large::Top.2) ==> 2
            """)
    void anExpressionHasItsValue(String expression, String expected) {
        assertThat(value(expression)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " ==> ", quoteCharacter = '`', textBlock = """
            Small::hidden ==> hidden
            let ones = <1> ^ ones within ones <= ones ==> more than
            let x = <> ^ y y = <> ^ z z = <> ^ y within null(x) ==> in terms of itself
            Stack::size ==> instance
            Small::Full == Large::Full ==> Large::Answer
            Small::push.2 ==> outside the type
            mapLookup((| 1 => 2 |), 3) ==> 3
            """)
    void aMistakeIsNamed(String expression, String words) {
        assertThatThrownBy(() -> value(expression))
                .isInstanceOfSatisfying(
                        ScriptError.class, error -> assertThat(error.reason()).contains(words));
    }

    @Test
    void anInputOfTooManyEventsIsRefusedFromItsType() {
        assertThatThrownBy(() -> SCRIPT.compile("wide?x?y -> STOP", new Monitor()))
                .isInstanceOf(ScriptError.class)
                .hasMessageContaining("1,000,000,000 events of wide or more");
    }

    @Test
    void aLoopStartsAgainWhereItWouldTerminate() {
        assertThat(Csp.equivalent(
                        SCRIPT.compile("loop(print -> SKIP)", new Monitor()),
                        SCRIPT.compile("RUN({print})", new Monitor())))
                .isTrue();
    }

    @Test
    void aModuleCanIncludeAFile(@TempDir Path folder) throws IOException, FileProblem {
        Files.writeString(folder.resolve("part.csp"), "twice = 2 * n");
        Program program = new ScriptText(folder.resolve("main.csp"), """
                module M(n) exports include "part.csp" endmodule
                instance A = M(1)
                instance B = M(2)
                """).parse(Systems.NONE);

        assertThat(Prompt.answer(program, "(A::twice, B::twice)", new Monitor()).text())
                .isEqualTo("(2, 4)");
    }

    @Test
    void prioritiesFollowTheirOrder() {
        assertThat(Csp.verdicts("""
                external prioritisepo
                channel a, b, c, d
                ALL = a -> STOP [] b -> STOP [] c -> STOP [] d -> STOP
                assert a -> STOP [] d -> STOP [FD= prioritisepo(ALL, {a, b, c, d}, {(a, b), (b, c)}, {a})
                assert STOP [T= (a -> STOP) [> STOP :[tau priority over]: {a}
                assert STOP [T= (a -> STOP) [> STOP
                assert STOP [T= prioritisepo(ALL, {a, b}, {(a, b), (b, a)}, {})
                """)).isEqualTo("✓✓✗?");
    }

    @Test
    void aTimedSectionsMistakesArePlaced() {
        String script = "channel a, tock\nf(_) = -1\nTimed(f) {\nP = a -> STOP\n";
        assertThat(Csp.verdicts(script + "}\nassert P :[deadlock free]")).isEqualTo("?");
        assertThatThrownBy(() -> Csp.parse(script)).hasMessageContaining("3:1: this Timed section has no }");
    }

    @Test
    void anEventWithACharacterIsSpeltAsAScriptWould() {
        assertThat(Csp.parse("channel c : Char")
                        .compile("c!'\\'' -> c!'\\t' -> STOP", new Monitor())
                        .alphabet()
                        .visible())
                .containsExactlyInAnyOrder("c.'\\''", "c.'\\t'");
    }
}
