package org.lockstep.cspm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lockstep.lts.Monitor;

/** A set is its members, however it was made. */
class SetsTest {
    private static final String PRELUDE = """
            datatype Colour = Red | Grey.{0, 1}
            datatype Tree = Leaf | Node.Tree.Tree
            datatype Box = Empty | Full.Int
            subtype Dull = Grey
            subtype Any = Empty | Full.{ -2147483648..}
            nametype Pair = {0, 1}.{2}
            nametype Wide = Int.Int
            nametype Broad = {-2147483648..}.Int
            nametype Long = Tree.Int
            channel a
            channel d : Bool
            channel e : Int.Int
            """;

    @ParameterizedTest
    @CsvSource(delimiterString = " = ", textBlock = """
            Colour = {Grey.1, Red, Grey.0} = Dull
            Pair = {1.2, 0.2} = {0.2}
            productions(d) = {d.true, d.false} = {}
            diff(Events, {| e |}) = {| a, d |} = {a}
            (1, <Colour>) = (1, <union(Dull, {Red})>) = (1, <Dull>)
            {Dull, {}} = {{}, {| Grey |}} = {Dull}
            {0..} = diff({-1..}, {-1}) = {1..}
            Int = union({0..}, diff(Int, {5..})) = diff(Int, {3})
            {0..4} = diff({0..}, {5..}) = {0..}
            Seq(Colour) = Seq({Red, Grey.0, Grey.1}) = Seq(Dull)
            Set({0..}) = Set(inter(Int, {0..})) = Set(Int)
            Wide = Broad = Int
            Box = Any = diff(Box, {Full.0})
            Tree = {| Leaf, Node |} = {| Node |}
            {| e, d |} = diff(Events, {a}) = {| e.1, d |}
            {1..30000} = {n | n <- {1..30000}} = {1..30001}
            """)
    void twoMakingsAreOneValueAndOneEvent(String first, String same, String other) {
        String script = PRELUDE + "X = " + first + "\nY = " + same + "\nZ = " + other + "\n";

        assertThat(Csp.verdicts(
                        script + "assert X == Y assert X == Z assert elem(X, <Z, Y>) assert card({X, Y, Z}) == 2"))
                .isEqualTo("✓✗✓✓");
        // The type of a channel cannot depend on Events.
        if (!script.contains("Events")) {
            assertThat(Csp.verdicts(script + """
        channel c : {X, Z}
        assert c.X -> STOP [FD= c.Y -> STOP
        assert c.X -> STOP [T= c.Z -> STOP
        assert c.X -> STOP [FD= c.X -> STOP [| {c.Y} |] c.Y -> STOP
        """)).isEqualTo("✓✗✓");
        }
    }

    @Test
    void anEventMayCarryAnySubsetOfItsType() {
        assertThat(Csp.verdicts("""
                channel a
                channel c : Set({a})
                datatype Wrapped = W.Set(Int)
                channel w : Wrapped
                assert c.productions(a) -> STOP [FD= c.{a} -> STOP
                assert w.W.{0..} -> STOP [FD= w.W.diff({-1..}, {-1}) -> STOP
                assert w.W.{0..} -> STOP [T= w.W.{1..} -> STOP
                """)).isEqualTo("✓✓✗");
    }

    @Test
    void aProcessInAnEventIsNotKnownByTheCallThatMadeIt() {
        assertThat(Csp.verdicts("""
                channel a, b
                channel c : Proc
                F(n) = a -> STOP
                G = let P = a -> STOP within c!P -> STOP
                H = let P = b -> STOP within c!P -> STOP
                assert c!F(1) -> STOP [T= c!F(2) -> STOP
                assert G [T= H
                """)).isEqualTo("✓✗");
    }

    @Test
    void aCombinationOfInfiniteSetsOfDottedValuesHasItsMembers() {
        assertThat(Csp.verdicts(PRELUDE + """
                subtype Some = Node.{Leaf}.Tree | Node.Tree.{Leaf}
                assert member(Node.Leaf.Node.Leaf.Leaf, Some)
                assert member(Node.Node.Leaf.Leaf.Node.Leaf.Leaf, Some)
                assert {1..} < {0..} and {| e |} <= Events and not Int <= {1}
                """)).isEqualTo("✓✗✓");
    }

    @Test
    void whatCannotBeToldIsAnError() {
        assertThatThrownBy(() -> Csp.parse(PRELUDE).compile("(union(Long, {Leaf.0}) == Long) & STOP", new Monitor()))
                .hasMessageContaining(":1:2: it cannot be told whether");
    }
}
