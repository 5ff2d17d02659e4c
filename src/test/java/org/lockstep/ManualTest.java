package org.lockstep;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lockstep.cli.Shell;
import org.lockstep.workspace.WorkspaceFile;

/** What the manual and the help say can be done, can be. */
class ManualTest {
    @TempDir
    Path folder;

    private static List<Path> pages() throws IOException {
        try (Stream<Path> docs = Files.list(Path.of("docs"));
                Stream<Path> help = Files.list(Path.of("resources/cli"))) {
            return Stream.of(Stream.of(Path.of("README.md")), docs, help)
                    .flatMap(each -> each)
                    .filter(Files::isRegularFile)
                    .sorted()
                    .toList();
        }
    }

    private static List<String> matches(String regex, String text) {
        return Pattern.compile(regex)
                .matcher(text)
                .results()
                .map(found -> found.group(1))
                .toList();
    }

    @Test
    void everyExampleOfACommandRuns() throws IOException {
        List<String> examples = new ArrayList<>();
        for (Path page : pages()) {
            examples.addAll(matches(
                    "(?m)^ *(?:installer/)?lockstep ((?:check|info|minimise|convert|export) .*samples/.*)$",
                    Files.readString(page)));
        }
        assertThat(examples).hasSizeGreaterThan(20);
        for (String example : examples) {
            List<String> words = new ArrayList<>(matches("('[^']*'|\\S+)", example));
            words.replaceAll(word -> word.replace("'", ""));
            if (words.contains("-o")) {
                words.set(
                        words.indexOf("-o") + 1,
                        folder.resolve(words.get(words.indexOf("-o") + 1)).toString());
            }
            Shell shell = Shell.run(words.get(0), words.subList(1, words.size()).toArray());

            assertThat(shell.status()).as(example).isLessThan(2);
            assertThat(shell.err()).as(example).isEmpty();
        }
    }

    @Test
    void everyLinkLeadsSomewhereAndTheReadmeListsEveryPage() throws IOException {
        for (Path page : pages()) {
            assertThat(matches("\\]\\(([^)#]+)[)#]", Files.readString(page)))
                    .as("%s", page)
                    .allMatch(link -> Files.exists(page.resolveSibling(link)));
            if (page.startsWith("docs")) {
                assertThat(Path.of("README.md")).content(UTF_8).contains("(docs/" + page.getFileName() + ")");
            }
        }
    }

    @Test
    void theJavaExampleCompilesAndRuns() throws Exception {
        Path source = Files.writeString(
                folder.resolve("Example.java"),
                matches("(?s)```java\n(.*?)```", Files.readString(Path.of("docs/java-api.md")))
                        .get(0));
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(null, null, null, "-proc:none", "-cp", "target/classes", source.toString()))
                .isZero();

        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        "target/classes" + File.pathSeparator + folder,
                        "Example")
                .redirectErrorStream(true)
                .start();
        assertThat(new String(process.getInputStream().readAllBytes(), UTF_8))
                .contains("once can refuse req, but atm must offer it.");
    }

    @Test
    void theWorkspaceExampleIsAWorkspace() throws Exception {
        String json = matches("(?s)```json\n(.*?)```", Files.readString(Path.of("docs/workspace-file.md")))
                .get(0);

        assertThat(WorkspaceFile.parse("example", json).claims()).hasSize(2);
    }
}
