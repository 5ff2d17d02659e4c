package org.lockstep.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.lockstep.format.FileType.GZIP;

import java.io.BufferedWriter;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.zip.GZIPOutputStream;
import org.lockstep.base.Phase;
import org.lockstep.lts.GaveUp;
import org.lockstep.lts.Lts;
import org.lockstep.lts.Monitor;

/** Reads and writes a system as {@code .aut}, {@code .fsm} or DOT, each perhaps gzipped. */
public final class SystemFiles {
    /** The name that stands for standard input. */
    public static final String STANDARD_INPUT = "-";

    private SystemFiles() {}

    /** Reads a system, which is named after the file. The content decides the format, and only then the extension. */
    public static LoadedSystem read(Path file, ReadOptions options, Monitor monitor) throws FileProblem {
        monitor.begin(Phase.READING);
        boolean piped = file.toString().equals(STANDARD_INPUT);
        String place = piped ? "standard input" : file.toString();
        // A channel's stream cannot tell what is available in a pipe, and its errors name the cause better.
        try (InputStream raw = piped
                ? System.in
                : Files.isRegularFile(file) || !Files.isReadable(file)
                        ? Files.newInputStream(file)
                        : new FileInputStream(file.toFile())) {
            Input input = Input.of(raw, place);
            Optional<Format> recognised = Format.recognise(input.start());
            if (recognised.isEmpty()
                    && Format.of(file).isEmpty()
                    && !input.start().isBlank()) {
                throw new FileProblem(
                        place,
                        1,
                        "this is not a system: " + Format.openings() + "; a CSPM script's name ends in "
                                + FileType.SCRIPT.extension());
            }
            Lines lines = new Lines(place, input.bytes());
            Format format =
                    recognised.isPresent() ? recognised.get() : Format.of(file).orElse(Format.AUT);
            return format.read(lines, new Draft(lines, options, monitor), stem(file), piped ? 0 : Files.size(file));
        } catch (IOException failure) {
            throw FileProblem.reading(piped ? Path.of(place) : file, failure);
        } catch (OutOfMemoryError exhausted) {
            throw GaveUp.outOfMemory();
        }
    }

    /** By its content, whatever its name. */
    public static boolean holds(Path file, Format format) {
        if (!Files.isRegularFile(file)) {
            return false;
        }
        try (InputStream raw = Files.newInputStream(file)) {
            return Format.recognise(Input.of(raw, file.toString()).start()).equals(Optional.of(format));
        } catch (IOException | FileProblem unreadable) {
            return false;
        }
    }

    /** Writes in the format that the extension names, or else as {@code .aut}. If that fails, an old file stays whole. */
    public static void write(Lts lts, Path file, Monitor monitor) throws FileProblem {
        write(lts, file, InternalSpelling.TAU, monitor);
    }

    public static void write(Lts lts, Path file, InternalSpelling internal, Monitor monitor) throws FileProblem {
        monitor.begin(Phase.WRITING);
        AtomicFile.write(file, raw -> {
            OutputStream bytes = isGzipped(file.toString()) ? new GZIPOutputStream(raw) : raw;
            Writer text = new BufferedWriter(new OutputStreamWriter(bytes, UTF_8), 1 << 16);
            new SystemWriter(lts, text, monitor).write(Format.of(file).orElse(Format.AUT), internal);
            text.flush();
            if (bytes instanceof GZIPOutputStream packed) {
                packed.finish();
            }
        });
    }

    /** The file's name without its extension. */
    public static String stem(Path file) {
        String name = String.valueOf(file.getFileName());
        int end = isGzipped(name) && name.length() > GZIP.length() ? name.length() - GZIP.length() : name.length();
        int dot = name.lastIndexOf('.', end - 1);
        return name.equals(STANDARD_INPUT) ? "stdin" : name.substring(0, dot > 0 ? dot : end);
    }

    static String withoutGzip(String name) {
        return isGzipped(name) ? name.substring(0, name.length() - GZIP.length()) : name;
    }

    private static boolean isGzipped(String name) {
        return name.regionMatches(true, name.length() - GZIP.length(), GZIP, 0, GZIP.length());
    }
}
