package org.lockstep.workspace;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.lockstep.base.Words;
import org.lockstep.cspm.Analysis;
import org.lockstep.cspm.Program;
import org.lockstep.cspm.evaluation.Systems;
import org.lockstep.cspm.syntax.Dialect;
import org.lockstep.cspm.syntax.Includes;
import org.lockstep.cspm.syntax.Lexer;
import org.lockstep.cspm.syntax.ScriptError;
import org.lockstep.cspm.syntax.ScriptWarning;
import org.lockstep.cspm.syntax.SourceText;
import org.lockstep.format.FileProblem;
import org.lockstep.format.Remark;
import org.lockstep.format.Text;

/**
 * The CSPM script of a workspace. Any name that is not one of the workspace's systems is a process of it.
 *
 * @param file what messages call it; what it includes is relative to this, though it need not exist
 * @param included the files that have been edited along with it, which are read from here. A workspace's file does not hold these
 */
public record ScriptText(Path file, String text, Dialect dialect, Map<Path, Included> included) {
    private static final int LARGEST = 256 << 20;
    private static final int MOST_ERRORS = 100;
    private static final int MOST_WARNINGS = 20;

    /** The text of an included file, and what that was when it was last read or written. */
    public record Included(String text, String saved) {
        public boolean isModified() {
            return !text.equals(saved);
        }

        /** Whether saving would overwrite something other than what was read or written. */
        public boolean hasChangedOnDisk(Path file) {
            try {
                return Files.exists(file) && !read(file).equals(saved);
            } catch (IOException unreadable) {
                return true;
            }
        }
    }

    public ScriptText {
        text = text.replace("\r\n", "\n").replace('\r', '\n');
        included = Map.copyOf(included);
    }

    public ScriptText(Path file, String text, Dialect dialect) {
        this(file, text, dialect, Map.of());
    }

    public ScriptText(Path file, String text) {
        this(file, text, Dialect.LENIENT);
    }

    /** Puts a script's mistakes as any other file's is put, with a line for each. */
    public static FileProblem problem(ScriptError error) {
        List<ScriptError> all = error.all();
        Stream<String> errors = Stream.concat(
                Stream.of(error.reason()),
                all.stream().limit(MOST_ERRORS).skip(1).map(ScriptError::getMessage));
        Stream<String> rest = all.size() > MOST_ERRORS
                ? Stream.of("… and " + Words.count(all.size() - MOST_ERRORS, "more mistake"))
                : remarks(error.warnings()).stream().map(Remark::toString);
        return new FileProblem(error.place(), Stream.concat(errors, rest).collect(joining("\n")));
    }

    /** Puts a script's warnings as any other file's are put. An untyped script has very many, which are only counted. */
    public static List<Remark> remarks(List<ScriptWarning> warnings) {
        Stream<Remark> rest = warnings.size() > MOST_WARNINGS
                ? Stream.of(Remark.note(warnings.get(0).span().source().name() + ": and "
                        + Words.count(warnings.size() - MOST_WARNINGS, "more warning")
                        + "; --fdr lists what FDR 4 would refuse"))
                : Stream.empty();
        return Stream.concat(
                        warnings.stream().limit(MOST_WARNINGS).map(warning -> Remark.warning(warning.message())), rest)
                .toList();
    }

    static ScriptText decode(Path file, byte[] bytes) {
        return new ScriptText(file, Text.canonical(Text.decodeFile(bytes)));
    }

    public ScriptText withText(String changed) {
        return new ScriptText(file, changed, dialect, included);
    }

    /** Of its own file, or of one that it holds. */
    public ScriptText withText(Path which, String changed) {
        return which.equals(file)
                ? withText(changed)
                : withIncluded(
                        which, Optional.ofNullable(included.get(which)).map(old -> new Included(changed, old.saved)));
    }

    /** Empty for a file that it does not hold. */
    public Optional<String> text(Path which) {
        return which.equals(file)
                ? Optional.of(text)
                : Optional.ofNullable(included.get(which)).map(Included::text);
    }

    /** Takes in a file as it has been read, unless it holds that already. */
    public ScriptText holding(Path which, String read) {
        return text(which).isPresent() ? this : withIncluded(which, Optional.of(new Included(read, read)));
    }

    /** Given nothing, it reads the file from the disk again. */
    public ScriptText withIncluded(Path which, Optional<Included> held) {
        Map<Path, Included> changed = new HashMap<>(included);
        held.ifPresentOrElse(own -> changed.put(which, own), () -> changed.remove(which));
        return new ScriptText(file, text, dialect, changed);
    }

    public ScriptText withFile(Path other) {
        return new ScriptText(other, text, dialect, included);
    }

    public ScriptText withDialect(Dialect other) {
        return new ScriptText(file, text, other, included);
    }

    public Program parse(Systems systems) throws FileProblem {
        try {
            return Program.parse(source(), dialect, includes(path -> {}), systems);
        } catch (ScriptError error) {
            throw problem(error);
        }
    }

    /** Tells of each file that it is about to include. */
    public Analysis analyse(Systems systems, Consumer<Path> including) {
        return Analysis.of(source(), dialect, includes(including), systems);
    }

    /** The text of a script's file as it is on the disk. */
    public static String read(Path path) throws IOException {
        if (Files.exists(path) && (!Files.isRegularFile(path) || Files.size(path) > LARGEST)) {
            throw new IOException("it is not a file of less than 256 MB");
        }
        return decode(path, Files.readAllBytes(path)).text;
    }

    private Includes includes(Consumer<Path> including) {
        return path -> {
            including.accept(path);
            try {
                Included held = included.get(path);
                return new ScriptText(path, held == null ? read(path) : held.text).source();
            } catch (IOException failure) {
                throw new IOException(FileProblem.reading(path, failure).getMessage(), failure);
            }
        };
    }

    /** Whether it has at most comments. */
    public boolean isEmpty() {
        return Lexer.isBlank(text);
    }

    public SourceText source() {
        return new SourceText(file.toString(), file.resolveSibling(""), text);
    }
}
