package org.lockstep.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lockstep.format.FileProblem;
import org.lockstep.format.ReadOptions;
import org.lockstep.format.SystemFiles;
import org.lockstep.lts.Lts;
import org.lockstep.lts.Monitor;
import org.lockstep.workspace.Behaviour;
import org.lockstep.workspace.LinkedFile;
import org.lockstep.workspace.Workspace;
import org.lockstep.workspace.WorkspaceFile;

/** Files as other tools and other machines leave them. */
class OtherToolsTest {
    @TempDir
    private Path folder;

    private Path file(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), text);
    }

    private static String steps(Path file) throws FileProblem {
        Lts lts = SystemFiles.read(file, ReadOptions.DEFAULT, new Monitor()).lts();
        return lts.stateName(lts.initial()) + ": "
                + Behaviour.of(lts).transitions().stream()
                        .map(step -> step.from() + " " + step.action() + " " + step.to())
                        .sorted()
                        .collect(Collectors.joining(", "));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "strict digraph { a -> b [label=x]; a -> b [label=y]; a -> b [color=red] } # a: a x b, a y b",
                "digraph { a -> b [key=k, label=x]; a -> b [key=k, label=y]; a -> b [key=j, label=z] } # a: a y b, a z b",
                "digraph { a -> b [label=x, dir=both]; edge [dir=back]; b -> c [label=y] } # a: a x b, b x a, c y b",
                "digraph { a -> a [label=<x<BR/>y>]; a -> a [label=\"u\\lv\\l\"] } # a: a u v a, a x y a",
                "digraph { a; subgraph s { b } subgraph s { c } a -> subgraph s {} [label=x] } # a: a x b, a x c",
                "strict digraph DiskGraph { 2; 1 [style=filled]; 1 -> 2 [label=x]; 2 -> 2 [style=dashed]; subgraph cluster_legend { x [style=filled] } } # 1: 1 x 2",
                "digraph { 0; root [shape=invtriangle]; root -> 0 [label=x] } # root: root x 0",
                "digraph { p; q; p -> q [label=x]; __start0 [shape=none, label=\"\"]; __start0 -> q [label=x] } # q: p x q"
            })
    void aGraphMeansWhatItsMakerMeant(String dot, String expected) throws Exception {
        assertThat(steps(file("g.dot", dot))).isEqualTo(expected);
    }

    @Test
    void anFsmMayHaveSignedValuesBareStatesAndSeveralLabels() throws Exception {
        assertThat(steps(file("a.fsm", "n(0) int\n---\n-1\n7\n---\n1 2 \"in\" \"out\"\n")))
                .isEqualTo("1: 1 in/out 2");
        assertThat(steps(file("b.fsm", "---\n0\n1\n---\n2 1 \"x\"\n"))).isEqualTo("1: 2 x 1");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            quoteCharacter = '~',
            value = {
                "tau(why) # x # read as a visible",
                "'tau' # x # read as a visible",
                "a|b # b|a # count as different"
            })
    void aDeceptiveActionGetsAWarning(String first, String second, String warning) throws IOException {
        assertThat(Shell.run("info", file("a.aut", "des (0,2,1)\n(0,\"" + first + "\",0)\n(0,\"" + second + "\",0)\n"))
                        .err())
                .contains("warning", warning);
    }

    @Test
    void whatAFormatsOwnToolsWouldRefuseGetsAWarning() throws IOException {
        Path graph = file("g.dot", "digraph { a [peripheries=2]; a -> a [label=\"say \\\"é\\\"\"] }");
        assertThat(Shell.run("convert", graph, "-o", folder.resolve("a.aut")).err())
                .contains("mCRL2 cannot", "CADP reads only");
        assertThat(Shell.run("convert", graph, "-o", folder.resolve("b.dot")).err())
                .isEmpty();
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void noOutputReplacesAnInputUnderAnyName() throws IOException {
        Path library = file("lib.csp", "channel a");
        Path script = file("s.csp", "include \"lib.csp\"\nP = a -> P");
        Path graph = file("g.dot", "digraph { a -> a [label=x] }");
        for (Path output : List.of(
                script,
                library,
                Files.createSymbolicLink(folder.resolve("soft.aut"), script),
                Files.createLink(folder.resolve("hard.csp"), library))) {
            assertThat(Shell.run("convert", script + "#P", "-o", output).err()).contains("this is an input");
        }
        assertThat(Shell.run("export", graph, "-o", folder.resolve("./g.dot")).status())
                .isEqualTo(2);
        assertThat(List.of(Files.readString(library), Files.readString(graph)))
                .containsExactly("channel a", "digraph { a -> a [label=x] }");
        Path plain = file("a.aut", "des (0,1,1)\n(0,tau,0)\n");
        assertThat(Shell.run("convert --internal-as i", plain, "-o", plain).status())
                .isZero();
        assertThat(Shell.run("minimise", plain, "-o", plain).status()).isEqualTo(2);
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aScriptOrAWorkspaceInALinkedFolderReadsTheSameFiles() throws Exception {
        file("real/lib.csp", "N = 1");
        file("lib.csp", "N = 2");
        Path system = file("real/a.aut", "des (0,0,1)\n");
        file("real/deep/s.csp", "include \"../lib.csp\"\nassert N == 1");
        Path link = Files.createSymbolicLink(folder.resolve("link"), folder.resolve("real/deep"));
        assertThat(Shell.run("check", link.resolve("s.csp")).status()).isZero();
        WorkspaceFile.write(
                Workspace.EMPTY.with("A", new LinkedFile(system, ReadOptions.DEFAULT)), link.resolve("w.lockstep"));
        for (Path home : List.of(link, link.toRealPath())) {
            assertThat(Shell.run("info", home.resolve("w.lockstep")).status()).isZero();
        }
    }

    @Test
    void aScriptMayIncludeItselfButNotBeEmpty() throws IOException {
        file("b.csp", "include \"a.csp\"\nM = N");
        assertThat(Shell.run("check", file("a.csp", "include \"b.csp\"\nN = 1\nassert M == 1"))
                        .status())
                .isZero();
        assertThat(Shell.run("check", file("c.csp", "-- Nothing.\n")).err()).contains("the script is empty");
        assertThat(Shell.run("check", file("d.csp", "N = 1\u2060")).err()).contains("d.csp:1:6", "U+2060");
        assertThat(Shell.run("check", file("e.csp", "P = STOP \\\\ {}\nN = 1")).err())
                .contains("e.csp:1:10", "one backslash");
        assertThat(Shell.run("info", file("f.txt", "P = STOP") + "#P").err()).contains("rename it to end in .csp");
    }

    @Test
    void aWindowsConsoleGetsWhatItCanShowAndAPipeUtf8() {
        Properties system = new Properties();
        system.putAll(Map.of("os.name", "Windows 11", "sun.stdout.encoding", "cp437"));
        assertThat(ConsoleStream.codePage(system, "stderr", Optional.empty())).isEmpty();
        Charset page =
                ConsoleStream.codePage(system, "stdout", Optional.empty()).orElseThrow();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        new ConsoleStream(bytes, page).println("✓ é ⊑F ⟨τ⟩ 日");
        assertThat(bytes.toString(page).strip()).isEqualTo("ok é [F <τ> <U+65E5>");
    }

    @Test
    void anInvisibleEdgeMarksTheStartOnlyWhereNothingElseDoes() throws Exception {
        String graph = "pad [style=invis]; pad -> b [style=invis]; a -> b [label=x] }";
        assertThat(steps(file("a.dot", "digraph { a [peripheries=2]; " + graph)))
                .isEqualTo("a: a x b");
        assertThat(Shell.run("info", file("b.dot", "digraph { " + graph)).err())
                .contains("invisible edge is read as marking");
    }

    @Test
    void neitherNumbersOfStatesNorAWorkspaceAreWrittenOver() throws Exception {
        Path sparse = file("a.aut", "des (0,1,5000)\n(0,a,4000)\n");
        Path workspace = file("w.lockstep", "{}");
        assertThat(Shell.run("convert", sparse, "-o", sparse).status()).isEqualTo(2);
        assertThat(Shell.run("minimise", sparse, "-o", workspace).status()).isEqualTo(2);
        assertThat(Files.readString(sparse) + Files.readString(workspace)).isEqualTo("des (0,1,5000)\n(0,a,4000)\n{}");
    }

    @Test
    void aWorkspaceIsReadAlikeUnderAnyNameAndWithDecomposedAccents() throws Exception {
        String text = """
        {"format": "lockstep-workspace", "version": 1, "systems": [],
         "script": {"fdr": true, "lines": ["channel cafe\u0301", "P = café -> SKIP"]}}""";
        for (String name : List.of("f.lockstep", "f.json")) {
            assertThat(Shell.run("check --property deadlock-free", file(name, text) + "#P")
                            .status())
                    .isEqualTo(1);
        }
    }

    @Test
    void aByteOrderMarkHidesNoFormatWhereverACharacterIsCut() throws Exception {
        for (String pad : List.of("", "x")) {
            assertThat(Shell.run("info", file("a.txt", "\uFEFFdes (0,1,1)\n(0,\"" + pad + "é".repeat(3000) + "\",0)\n"))
                            .status())
                    .isZero();
        }
    }
}
