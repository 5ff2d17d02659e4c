package org.lockstep.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lockstep.Mutations;
import org.lockstep.Systems;
import org.lockstep.export.AwkwardText;
import org.lockstep.export.ExportFormat;
import org.lockstep.export.Exporter;
import org.lockstep.export.Sheet;
import org.lockstep.export.Style;
import org.lockstep.export.Typesetting;
import org.lockstep.geometry.Placement;
import org.lockstep.lts.Alphabet;
import org.lockstep.lts.Hiding;
import org.lockstep.lts.Lookalikes;
import org.lockstep.lts.Lts;
import org.lockstep.lts.LtsBuilder;
import org.lockstep.lts.Monitor;
import org.lockstep.lts.TransitionList;
import org.lockstep.workspace.Behaviour;
import org.lockstep.workspace.Notation;

class FormatsTest {
    private static final String FSM =
            "b(2) Bool \"F\" \"T\"\nq(2) List(Nat # (D -> D)) \"[]\" \"[1, 2]\"\nunused(0)\n---\n0 0 7\n1 1 8\n---\n1 2 \"café(1, 2)\"\n2 1 \"tau\"\n---\n2\n";
    private static final String DOT =
            "/* A lamp. */ digraph \"g\" {\n node [shape=circle]; edge [label=tau]\n a [label=\"on\"]\n"
                    + " subgraph cluster { b -> a [label=\"caf\" + \"é\"] } // back\n a:n -> b\n s [shape=point] s -> b [label=\"\"]\n}\n";
    private static final String AUT = "des (1, 2, 2)\n(0, \"café(1, 2)\", 1)\n(1, i, 0)\n";

    @TempDir
    Path folder;

    private LoadedSystem read(String name, byte[] bytes) throws Exception {
        return SystemFiles.read(Files.write(folder.resolve(name), bytes), ReadOptions.DEFAULT, new Monitor());
    }

    private LoadedSystem read(String text) throws Exception {
        return read("no extension", text.getBytes(UTF_8));
    }

    private static String shown(Lts lts) {
        return Notation.write(Behaviour.of(lts)).strip().replace("\n", "; ");
    }

    private static byte[] gzip(byte[] bytes) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(bytes);
        }
        return packed.toByteArray();
    }

    @Test
    void anFsmFileCountsFromOneAndKeepsItsVectors() throws Exception {
        Lts lts = read(FSM).lts();

        assertThat(shown(lts)).isEqualTo("initial 2; 1 café(1, 2) 2; 2 tau 1");
        assertThat(lts.stateDetail(1)).isEqualTo("b = T, q = [1, 2]");
        assertThat(Behaviour.of(lts).toLts().orElseThrow().stateDetail(0)).isEqualTo("b = T, q = [1, 2]");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            digraph { node [label=""]; b -> a [label=x]; a [peripheries=2] }           | initial a; b x a
            digraph { a -> {b c} [label=x]; i [style=invis]; i -> a }                   | initial a; a x b; a x c
            digraph { a -> b -> a [label=<<b>x</b>&amp;>]; a -> a [style=invis] }       | initial a; a x& b; b x& a
            digraph { node [shape=point]; a -> b [label=x] }                            | initial a; a x b
            strict digraph { a -> b [label=x]; a -> b [label=y] }                       | initial a; a x b; a y b
            digraph { a [label=s]; b [label=s]; a -> b [label=x] }                      | initial s; s x "s (b)"
            digraph { a -> b [label=x]; "" [shape=none]; "" -> b; a [peripheries=2] }   | initial b; a x b
            """)
    void dotMeansWhatGraphvizDraws(String dot, String system) throws Exception {
        assertThat(shown(read(dot).lts())).isEqualTo(system);
    }

    @Test
    void anUnmarkedInitialStateGetsANotice() throws Exception {
        assertThat(read("digraph { a -> b [label=x] }").remarks())
                .singleElement()
                .asString()
                .contains("the first, 'a', is taken");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            digraph {~a -> b }                                  | :2: the edge from 'a' to 'b' has no label
            graph { a -- b }                                    | :1: the graph is undirected
            digraph {~a [label="x]~}                            | :2: the quote that opens here is never closed
            digraph { a -> b [label=x]                          | cut short
            digraph { node [peripheries=2] a b }                | both 'a' and 'b' are marked as initial
            digraph { lockstep_partial=true; a }                | only a part of a system
            ---~---~0 1 "a"                                     | :3: the source state must be a number from 1 up
            ---~---~1 [1 1/2 2 1/2] "a"                         | :3: this is a probabilistic system
            ---~---~1 2 "a                                      | :3: expected the action in quotes
            b(1) B "x"~---~0~---~1 2 "a"                        | :5: the target state is 2, but the file describes only 1 state
            b(1) B "x"~---~1                                    | :3: b has no value number '1'
            b(1) B "x"~---~0                                    | cut short
            hello                                               | :1: this is not a system
            """)
    void aMistakeIsNamedWithItsLine(String text, String message) {
        assertThatThrownBy(() -> read(text.replace('~', '\n')))
                .isInstanceOf(FileProblem.class)
                .hasMessageContaining(message);
    }

    @Test
    void binaryFormatsAndDamagedOrEndlessArchivesAreNamed() throws Exception {
        byte[] packed = gzip(AUT.getBytes(UTF_8));

        assertThatThrownBy(() -> read("a", new byte[] {0, (byte) 0x8B, (byte) 0xAF, 3}))
                .hasMessageContaining(".lts format; convert it with: ltsconvert");
        assertThatThrownBy(() -> read("a.bcg", new byte[] {1, 0, 0, 0}))
                .hasMessageContaining(".bcg format; convert it with: bcg_io");
        assertThatThrownBy(() -> read("a.gz", Arrays.copyOf(packed, packed.length - 12)))
                .hasMessageContaining("cut short");
        assertThatThrownBy(() -> read("a.gz", gzip((AUT + (" ".repeat(999) + "\n").repeat(70_000)).getBytes(UTF_8))))
                .hasMessageContaining("over 100 times its size");
    }

    @ParameterizedTest
    @ValueSource(strings = {AUT, FSM, DOT})
    void howeverATextIsSavedItIsTheSameSystem(String text) throws Exception {
        String expected = shown(read(text).lts());
        for (String lineEnd : List.of("\n", "\r\n", "\r")) {
            String lines = text.replace("\n", lineEnd);
            List<byte[]> saved = new ArrayList<>(List.of(
                    lines.getBytes("windows-1252"),
                    Normalizer.normalize(lines, Normalizer.Form.NFD).getBytes(UTF_8)));
            for (String encoding : List.of("UTF-8", "UTF-16LE", "UTF-16BE")) {
                saved.addAll(List.of(lines.getBytes(encoding), ("\uFEFF" + lines).getBytes(encoding)));
            }
            for (byte[] bytes : saved) {
                assertThat(shown(read("wrong name.dot", bytes).lts())).isEqualTo(expected);
                assertThat(shown(read("a.aut.gz", gzip(bytes)).lts())).isEqualTo(expected);
            }
        }
    }

    @Test
    void aWordProcessorsQuotesAndSpacesAreReadAsPlainOnes() throws Exception {
        assertThat(shown(read("des\u00A0(0,\u00A01, 2)\n(0,\u00A0“a”, 1)\u00A0").lts()))
                .isEqualTo("initial 0; 0 a 1");
    }

    @ParameterizedTest
    @ValueSource(strings = {"aut", "fsm", "dot", "aut.gz", "gv.gz"})
    void whatIsWrittenReadsBack(String extension) throws Exception {
        List<String> labels = Stream.concat(
                        AwkwardText.LABELS.stream(),
                        Stream.of("tau", "i", " a ", "\"", "\"q\"", "a,1)", "\\", "---", "“x”", "漢"))
                .toList();
        for (int seed = 0; seed < 60; seed++) {
            Random random = new Random(seed);
            TransitionList transitions = new TransitionList(8);
            Alphabet.Builder alphabet = new Alphabet.Builder();
            for (int left = random.nextInt(8); left > 0; left--) {
                transitions.add(
                        random.nextInt(4), alphabet.add(labels.get(random.nextInt(labels.size()))), random.nextInt(4));
            }
            int first = extension.equals("fsm") ? 1 : 0;
            Lts lts = transitions.toLts(
                    4,
                    random.nextInt(4),
                    alphabet.build(),
                    state -> extension.matches("dot|gv.*") ? labels.get(state) : "" + (state + first));
            Lts read = SystemFiles.read(
                            Systems.write(lts, folder.resolve("a." + extension)), ReadOptions.DEFAULT, new Monitor())
                    .lts();

            assertThat(Systems.steps(read)).isEqualTo(Systems.steps(lts));
            assertThat(read.stateName(read.initial())).isEqualTo(lts.stateName(lts.initial()));
        }
    }

    @Test
    void anExportedPictureReadsBackAsItsSystem() throws Exception {
        Lts lts = AwkwardText.system();
        byte[] dot = new Exporter(Style.DEFAULT, new Monitor())
                .render(
                        Sheet.ofSystem(lts, Hiding.NOTHING, Placement.NONE, Typesetting.USUAL, new Monitor()),
                        ExportFormat.DOT,
                        "a");

        assertThat(Systems.steps(read("a.dot", dot).lts())).containsExactlyInAnyOrderElementsOf(Systems.steps(lts));
    }

    @ParameterizedTest
    @ValueSource(strings = {AUT, FSM, DOT})
    void aMutatedFileGivesASystemOrALocatedError(String text) throws Exception {
        int refused = 0;
        for (int seed = 0; seed < 2500; seed++) {
            byte[] bytes = Mutations.of(text, new Random(seed * 7919L));
            try {
                Lts lts = read("a", seed % 10 == 0 ? gzip(bytes) : bytes).lts();
                assertThat(Behaviour.of(lts).states()).hasSize(lts.stateCount()).hasSizeLessThan(2000);
            } catch (FileProblem problem) {
                assertThat(problem)
                        .hasMessageMatching("(?s).*/a:([1-9]\\d*: | cannot be read: it is not valid UTF-16).*");
                refused++;
            }
        }
        assertThat(refused).isBetween(500, 2400);
    }

    @Test
    void labelsThatOnlyLookAlikeAreFound() {
        Function<String, Lts> system =
                action -> new LtsBuilder("s").add("s", action, "s").build();

        assertThat(Stream.of("A|b(1,2)", "a|b(1, 2)", "b(1,2)|a"))
                .allMatch(other -> Lookalikes.between(system.apply("a|b(1,2)"), system.apply(other))
                        .isPresent());
        assertThat(Stream.of("a|b(1,2)", "a|b(2,1)", "a"))
                .noneMatch(other -> Lookalikes.between(system.apply("a|b(1,2)"), system.apply(other))
                        .isPresent());
    }
}
