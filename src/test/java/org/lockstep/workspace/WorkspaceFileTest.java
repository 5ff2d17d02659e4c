package org.lockstep.workspace;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lockstep.format.FileProblem;
import org.lockstep.format.ReadOptions;
import org.lockstep.geometry.Bend;
import org.lockstep.geometry.Link;
import org.lockstep.geometry.Placement;
import org.lockstep.geometry.Point;

class WorkspaceFileTest {
    private static final String HEAD = "{\"format\": \"lockstep-workspace\", \"version\": 1,\n";

    @TempDir
    private Path folder;

    private static String fixture() throws IOException {
        try (InputStream bytes = WorkspaceFileTest.class.getResourceAsStream("version-1.lockstep")) {
            return new String(bytes.readAllBytes(), UTF_8);
        }
    }

    private WorkspaceFile read(byte[] bytes) throws IOException, FileProblem {
        return WorkspaceFile.read(Files.write(folder.resolve("w.lockstep"), bytes));
    }

    @Test
    void aFileOfVersionOneOpensWhole() throws Exception {
        WorkspaceFile file = read(fixture().getBytes(UTF_8));
        Workspace workspace = file.workspace();
        assertThat(file.remarks()).isEmpty();
        assertThat(workspace.notes()).isEqualTo("Every field of version 1.\nCafé ✓");
        Drawing spec = workspace.drawing("Spec").orElseThrow();
        assertThat(Notation.write(spec.behaviour()))
                .isEqualTo("initial s0\ns0 send(1, 2) s1\ns1 tau s0\ns1 wait s1\nalone\n");
        assertThat(spec.placement())
                .isEqualTo(new Placement(
                        Map.of("s0", new Point(0, -12.5), "s1", new Point(120, 40)),
                        Map.of(
                                Link.of("s1", "s0", true),
                                new Bend(List.of(new Point(0.25, 30), new Point(0.75, 30))),
                                Link.of("s1", "s1", false),
                                new Bend(List.of(new Point(0, 40))))));
        assertThat(workspace.source("Empty")).contains(Drawing.EMPTY);
        assertThat(workspace.source("Large"))
                .contains(new LinkedFile(folder.resolve("models/large.aut"), ReadOptions.DEFAULT.withInternal("i")));
        assertThat(workspace.claims().stream().map(Claim::title))
                .containsExactly("Spec ⊑F Large hiding wait", "Spec is deadlock-free (FD)");
        assertThat(WorkspaceFile.write(workspace, folder.resolve("again.lockstep"))
                        .path())
                .content(UTF_8)
                .isEqualTo(fixture());
    }

    @Test
    void anyWorkspaceSurvivesSavingAndLoading() throws FileProblem {
        for (int seed = 0; seed < 100; seed++) {
            Workspace workspace = Stream.iterate(Workspace.EMPTY, new RandomEdits(seed, folder)::edit)
                    .skip(seed)
                    .findFirst()
                    .orElseThrow();
            Path file =
                    WorkspaceFile.write(workspace, folder.resolve("w.lockstep")).path();
            assertThat(WorkspaceFile.read(file).workspace()).as("seed %d", seed).isEqualTo(workspace);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void theEncodingAndLineEndsDoNotMatter(String encoding) throws Exception {
        Workspace clean = read(fixture().getBytes(UTF_8)).workspace();
        assertThat(read(fixture().replace("\n", "\r").getBytes(encoding)).workspace())
                .isEqualTo(clean);
        assertThat(read(("\uFEFF" + fixture().replace("\n", "\r\n")).getBytes(encoding))
                        .workspace())
                .isEqualTo(clean);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "'systems': [|2: this is not valid JSON: the file ends too early",
                "'systems': [], 'systems': []}|2: this is not valid JSON: Duplicate field",
                "'systems': []} {|2: there is more after",
                "'systems': {}}|2: \"systems\" must be a list",
                "'systems': [{'name': 'A', 'initial': 's', 'transitons': []}]}|2: an entry of \"systems\" needs the field \"transitions\"",
                "'systems': [{'name': 'A', 'transitions': [{'from': 0, 'action': 'a', 'to': 1}]}]}|2: an entry of \"systems\" needs the field \"initial\"",
                "'systems': [{'name': 'A', 'file': 'a'}, {'name': 'A', 'file': 'b'}]}|2: there are two systems called 'A'",
                "'systems': [{'name': 'A', 'file': 'a'}], 'assertions': [{'system': 'B', 'property': 'deterministic'}]}|2: there is no system called 'B'; the workspace has A",
                "'systems': [], 'assertions': [{'model': 'acceptances'}]}|2: \"model\" must be traces"
            })
    void aDamagedFileIsRefusedWithLineAndCause(String rest, String message) {
        assertThatThrownBy(() -> read((HEAD + rest.replace('\'', '"')).getBytes(UTF_8)))
                .hasMessageContaining("w.lockstep:" + message);
    }

    @Test
    void aNewerVersionIsRefusedBeforeAnythingElseIsRead() {
        assertThatThrownBy(() -> read((HEAD.replace('1', '3') + "\"systems\": 7}").getBytes(UTF_8)))
                .hasMessageContaining("newer version");
    }

    @Test
    void anUnknownFieldGetsAWarning() throws Exception {
        assertThat(read((HEAD + "\"systems\": [], \"asertions\": []}").getBytes(UTF_8))
                        .remarks())
                .singleElement()
                .asString()
                .contains("w.lockstep:2: the field \"asertions\" means nothing here");
    }

    @Test
    void aMutatedFileGivesAWorkspaceOrALocatedError() throws IOException {
        byte[] original = fixture().getBytes(UTF_8);
        Random random = new Random(2);
        int refused = 0;
        for (int round = 0; round < 1500; round++) {
            byte[] damaged = original.clone();
            damaged[random.nextInt(damaged.length)] =
                    (byte) (random.nextBoolean() ? random.nextInt(256) : "{}[]\",:e9".charAt(random.nextInt(9)));
            try {
                assertThat(read(damaged).workspace().systems()).isNotEmpty();
            } catch (FileProblem problem) {
                refused++;
                assertThat(problem.getMessage()).matches("(?s).*w\\.lockstep:\\d+: .+");
            }
        }
        assertThat(refused).isBetween(500, 1450);
    }

    @Test
    void aChangeBySomeoneElseIsNoticedEvenAtTheSameSize() throws Exception {
        WorkspaceFile file = WorkspaceFile.write(Workspace.EMPTY.withNotes("mine"), folder.resolve("w.lockstep"));
        assertThat(file.hasChangedOnDisk()).isFalse();
        WorkspaceFile.write(Workspace.EMPTY.withNotes("your"), file.path());
        assertThat(file.hasChangedOnDisk()).isTrue();
    }

    @Test
    void onlyTheWorkOfAWindowThatIsGoneIsOfferedForRecovery() throws FileProblem {
        Recovery.Origin origin = new Recovery.Origin(folder.resolve("w.lockstep"), "abc");
        try (Recovery living = Recovery.start(folder);
                Recovery next = Recovery.start(folder)) {
            living.keep(Workspace.EMPTY.withNotes("living"), Optional.empty());
            try (Recovery crashed = Recovery.start(folder)) {
                crashed.keep(Workspace.EMPTY.withNotes("crashed"), Optional.of(origin));
            }
            List<Recovery> abandoned = next.claimAbandoned();
            assertThat(abandoned).hasSize(1);
            assertThat(living.claimAbandoned()).isEmpty();
            try (Recovery found = abandoned.get(0)) {
                assertThat(found.draft().workspace().notes()).isEqualTo("crashed");
                assertThat(found.draft().origin()).contains(origin);
                found.discard();
            }
            assertThat(next.claimAbandoned()).isEmpty();
        }
    }

    @Test
    void anInitialStateThatIsNamedNowhereElseGetsAWarning() throws Exception {
        String system = "{'name': 'A', 'initial': 'S', 'transitions': [{'from': 's', 'action': 'a', 'to': 's'}]}"
                .replace('\'', '"');

        assertThat(read((HEAD + "\"systems\": [" + system + "]}").getBytes(UTF_8))
                        .remarks())
                .singleElement()
                .asString()
                .contains("w.lockstep:2: the initial state 'S' is named nowhere else");
    }

    @Test
    void aRecoveryCopyOfTheFirstReleaseIsFoundWhole() throws Exception {
        try (Stream<Path> files =
                Files.list(Path.of(getClass().getResource("recovery-version-1").toURI()))) {
            for (Path file : files.toList()) {
                Files.copy(file, folder.resolve(file.getFileName()));
            }
        }
        try (Recovery own = Recovery.start(folder);
                Recovery found = own.claimAbandoned().get(0)) {
            assertThat(found.draft().workspace())
                    .isEqualTo(WorkspaceFile.read(Path.of("samples/choice.lockstep"))
                            .workspace()
                            .withNotes("Unsaved."));
            assertThat(found.draft().origin().orElseThrow().path()).endsWithRaw(Path.of("models/choice.lockstep"));
        }
    }
}
