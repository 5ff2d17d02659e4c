package org.lockstep.workspace;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.lockstep.base.FilePaths;
import org.lockstep.cspm.evaluation.Systems;
import org.lockstep.format.FileProblem;

/** The files that a piece of work is read from, which its output must not replace. */
public final class Inputs {
    private Inputs() {}

    /** What a workspace includes and links to, as far as its script can be read. */
    public static List<Path> of(Workspace workspace) {
        List<Path> files = new ArrayList<>();
        workspace.script().ifPresent(script -> script.analyse(Systems.NONE, files::add));
        workspace.systems().forEach(entry -> {
            if (entry.source() instanceof LinkedFile link) {
                files.add(link.path());
            }
        });
        return files;
    }

    /** A file, with those of the workspace or the script that it may be. */
    public static List<Path> of(Path file) throws FileProblem {
        return Stream.concat(
                        Stream.of(file),
                        Files.isRegularFile(file) && WorkspaceFile.isWorkspace(file)
                                ? of(WorkspaceFile.read(file).workspace()).stream()
                                : Stream.empty())
                .toList();
    }

    public static void spare(List<Path> inputs, List<Path> outputs) throws FileProblem {
        for (Path output : outputs) {
            if (Files.isRegularFile(output) && inputs.stream().anyMatch(input -> FilePaths.areSame(input, output))) {
                throw new FileProblem(
                        output.toString(),
                        "this is an input, and what would replace it holds less; write to another file");
            }
        }
    }
}
