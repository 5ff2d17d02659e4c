package org.lockstep.cspm.assist;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lockstep.cspm.Analysis;
import org.lockstep.cspm.evaluation.Systems;
import org.lockstep.workspace.Renaming;
import org.lockstep.workspace.ScriptText;

/** In a text, ‸ is the caret, and two of them are a selection. */
class AssistTest {
    private static final String SCRIPT = """
datatype Colour = Red | Green | Mix.Colour2
datatype Colour2 = Light | Dark
-- What is painted.
channel paint : {0..1}.Colour
channel done
twice(x) = 2 * x -- Doubles.
PAINTER(n) = paint.n?c -> done -> PAINTER(n)
""";

    private static ScriptText script(String text) {
        return new ScriptText(Path.of("t.csp"), text.replace("‸", ""));
    }

    private static Analysis analyse(String text) {
        return script(text).analyse(Systems.NONE, file -> {});
    }

    private static Symbol symbol(String text) {
        return analyse(text).symbols().at("t.csp", text.indexOf('‸')).orElseThrow();
    }

    private static Completion complete(String typed) {
        return Completion.at(
                SCRIPT + typed,
                SCRIPT.length() + typed.length(),
                analyse(SCRIPT).symbols());
    }

    private static Optional<String> rename(String text, String name) {
        return Renaming.texts(script(text), Systems.NONE, analyse(text), symbol(text), name)
                .map(texts -> texts.get(Path.of("t.csp")));
    }

    private static String edit(String text, BiFunction<String, Range, List<Edit>> command) {
        String plain = text.replace("‸", "");
        int from = text.indexOf('‸');
        return Edit.apply(plain, command.apply(plain, new Range(from, Math.max(from, text.lastIndexOf('‸') - 1))));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "Q = pa; paint",
                "Q = PAI; PAINTER",
                "Q = done -> ST; STOP",
                "Q(count) = paint.cou; count",
                "Q = paint.0.Mix.; Light",
                "Q = paint.twice(0)!G; Green",
                "assert Q :[dea; deadlock free]"
            })
    void theLikeliestCompletionComesFirst(String typed, String first) {
        assertThat(complete(typed).choices().get(0).text()).isEqualTo(first);
        assertThat(complete(typed).isObvious()).isTrue();
    }

    @Test
    void aFieldIsOfferedOnlyTheValuesOfItsType() {
        assertThat(complete("Q = paint.1.").choices())
                .extracting(Completion.Choice::text)
                .containsExactlyInAnyOrder("Red", "Green", "Mix");
    }

    @ParameterizedTest
    @ValueSource(strings = {"PA", "channel do", "Q = paint?do", "Q = done", "Q(pa"})
    void nothingIsOfferedUnaskedWhereANameIsNewOrComplete(String typed) {
        assertThat(complete(typed).isObvious()).isFalse();
    }

    @Test
    void aNameHasItsTypeAndItsCommentEvenBesideAnError() {
        Symbol twice = symbol(SCRIPT + "BROKEN = ->\nN = tw‸ice(1)");
        assertThat(twice.signature() + " " + twice.comment()).isEqualTo("twice :: (Int) -> Int Doubles.");
        Symbol paint = symbol(SCRIPT + "Q = pa‸int.0.Red -> STOP");
        assertThat(paint.signature() + " " + paint.comment())
                .isEqualTo("channel paint : {0..1}.Colour What is painted.");
        assertThat(symbol(SCRIPT + "Q = paint.0?c‸ -> STOP").signature()).isEqualTo("c :: Colour");
    }

    @Test
    void renamingKeepsToOneNamesScope() {
        assertThat(rename("x = 1\nf(x‸) = x + 1 -- x\ng = x", "y")).contains("x = 1\nf(y) = y + 1 -- x\ng = x");
        assertThat(rename("f‸ :: (Int) -> Int\nf(0) = 1\nf(n) = f(n - 1)\nprint f(2)", "g"))
                .contains("g :: (Int) -> Int\ng(0) = 1\ng(n) = g(n - 1)\nprint g(2)");
        assertThat(rename("datatype T = A‸ | B\nf(A) = 1\nf(B) = 2", "C"))
                .contains("datatype T = C | B\nf(C) = 1\nf(B) = 2");
        assertThat(rename("module M\nexports\n  n‸ = 1\nendmodule\nn = M::n", "k"))
                .contains("module M\nexports\n  k = 1\nendmodule\nn = M::k");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"y = 1\nf(x‸) = x + y", "x‸ = 1\nf(y) = x + y", "x‸ = 1\ny = 2", "datatype T = y | z\nf(x‸) = x"
            })
    void aRenamingThatWouldChangeAMeaningIsRefused(String text) {
        assertThat(rename(text, "y")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "P = a -> P; channel a\\nP = a -> P",
                "channel a\\nP = a -> b -> P; channel a, b\\nP = a -> b -> P",
                "channel a\\nP = c.1 -> P; channel a\\nchannel c : {0..1}\\nP = c.1 -> P",
                "channel a\\nP = a → a –> P; channel a\\nP = a -> a -> P",
                "channel coffee\\nP = cofee -> P; channel coffee\\nP = coffee -> P",
                "channel a\\nP = a -> Stop; channel a\\nP = a -> STOP",
                "datatype I = A\\nchannel l : I\\nP(c) = l.c -> w.c.3 -> STOP; datatype I = A\\nchannel l : I\\nchannel w : I.{0..3}\\nP(c) = l.c -> w.c.3 -> STOP",
                "channel c : Bool\\nP = c?x => P; channel c : Bool\\nP = c?x -> P",
                "N = 3 – 1; N = 3 - 1"
            })
    void theFirstMendLeavesAScriptWithoutProblems(String broken, String mended) {
        String text = broken.replace("\\n", "\n");
        String result =
                Edit.apply(text, analyse(text).problems().get(0).mends().get(0).edits());
        assertThat(result).isEqualTo(mended.replace("\\n", "\n"));
        assertThat(analyse(result).problems()).isEmpty();
    }

    @Test
    void linesAreCommentedAndIndentedAndBack() {
        assertThat(edit("  a‸\n\n    b\n‸c", Margins::toggleComment)).isEqualTo("  -- a\n\n  --   b\nc");
        assertThat(edit("  -- a‸\n\n  --   b\n‸c", Margins::toggleComment)).isEqualTo("  a\n\n    b\nc");
        assertThat(edit("a‸\nb‸", Margins::indent)).isEqualTo("  a\n  b");
        assertThat(edit("\ta‸\n   b‸", Margins::outdent)).isEqualTo("a\n b");
        assertThat(edit("  P = -- now‸", (text, range) -> List.of(Margins.newLine(text, range))))
                .isEqualTo("  P = -- now\n    ");
    }

    @Test
    void aBracketFindsItsPartnerPastCommentsAndStrings() {
        String text = "f({| a |}, \")\") {- ) -} [| x |] P";
        assertThat(new Lexed(text).brackets(2)).containsExactly(new Range(1, 2), new Range(14, 15));
        assertThat(new Lexed(text).brackets(text.indexOf("[|"))).containsExactly(new Range(24, 26), new Range(29, 31));
    }
}
