package org.lockstep.workspace;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.lockstep.base.FilePaths;
import org.lockstep.format.AtomicFile;
import org.lockstep.format.FileProblem;
import org.lockstep.format.FileType;
import org.lockstep.format.Remark;
import org.lockstep.format.Text;

/**
 * A workspace as it was last read from its file or written to it. The file of a script is a workspace that holds just that.
 *
 * @param fingerprint a digest of the file's bytes at that time
 */
public record WorkspaceFile(Path path, Workspace workspace, String fingerprint, List<Remark> remarks) {

    static final String FORMAT = "lockstep-workspace";
    static final int VERSION = 2;

    private static final int LARGEST = 256 << 20;
    private static final int SNIFFED = 64;

    /** Whether a file is meant as a workspace, by its extension or else by its first character. */
    public static boolean isWorkspace(Path file) {
        if (FileType.WORKSPACE.matches(file) || FileType.SCRIPT.matches(file)) {
            return true;
        }
        // Looking into a pipe would use up its start.
        if (!Files.isRegularFile(file)) {
            return false;
        }
        try (InputStream bytes = Files.newInputStream(file)) {
            return Text.decodeFile(bytes.readNBytes(SNIFFED)).stripLeading().startsWith("{");
        } catch (IOException unreadable) {
            return false;
        }
    }

    public static WorkspaceFile read(Path file) throws FileProblem {
        byte[] bytes = bytes(file);
        if (FileType.SCRIPT.matches(file)) {
            return new WorkspaceFile(
                    file, Workspace.EMPTY.withScript(ScriptText.decode(file, bytes)), fingerprint(bytes), List.of());
        }
        Json root = Json.parse(file.toString(), Text.decodeFile(bytes));
        WorkspaceReader reader = new WorkspaceReader(folder(file));
        Workspace workspace = reader.read(root);
        Map<String, Remark> remarks = new LinkedHashMap<>();
        root.warnOfUnused(remarks);
        return new WorkspaceFile(
                file,
                workspace,
                fingerprint(bytes),
                Stream.concat(reader.remarks().stream(), remarks.values().stream())
                        .toList());
    }

    /** If writing fails, a file that was there stays whole. */
    public static WorkspaceFile write(Workspace workspace, Path file) throws FileProblem {
        if (FileType.SCRIPT.matches(file) && !workspace.isOnlyScript()) {
            throw new FileProblem(
                    file.toString(),
                    "a script's file cannot hold the rest of the workspace; save it as "
                            + FileType.WORKSPACE.extension());
        }
        byte[] bytes = (FileType.SCRIPT.matches(file)
                        ? workspace.script().orElseThrow().text()
                        : new WorkspaceWriter(folder(file)).write(workspace))
                .getBytes(UTF_8);
        AtomicFile.write(file, out -> out.write(bytes));
        return new WorkspaceFile(file, workspace, fingerprint(bytes), List.of());
    }

    /** Reads a workspace that is not in a file, such as an example or the clipboard's. Errors call it {@code name}. */
    public static Workspace parse(String name, String json) throws FileProblem {
        return new WorkspaceReader(Path.of("").toAbsolutePath()).read(Json.parse(name, json));
    }

    public static String format(Workspace workspace) {
        return new WorkspaceWriter(Path.of("").toAbsolutePath()).write(workspace);
    }

    /** Under any spelling of its path. */
    public boolean isAt(Path other) {
        return FilePaths.areSame(path, other);
    }

    /** Whether saving would overwrite something other than what was read or written. */
    public boolean hasChangedOnDisk() {
        try {
            return Files.exists(path) && !fingerprint(bytes(path)).equals(fingerprint);
        } catch (FileProblem unreadable) {
            return true;
        }
    }

    private static Path folder(Path file) {
        return requireNonNull(FilePaths.tidy(file.toAbsolutePath()).getParent());
    }

    private static byte[] bytes(Path file) throws FileProblem {
        try (InputStream input = Files.newInputStream(file)) {
            byte[] bytes = input.readNBytes(LARGEST);
            if (bytes.length == LARGEST) {
                throw new FileProblem(
                        file.toString(), "a workspace must be smaller than 256 MB; link large systems as files");
            }
            return bytes;
        } catch (IOException failure) {
            throw FileProblem.reading(file, failure);
        }
    }

    private static String fingerprint(byte[] bytes) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException("Every Java has SHA-256", impossible);
        }
    }
}
