package org.lockstep.format;

import static java.util.Objects.requireNonNull;

import java.io.EOFException;
import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;

/** A file cannot be read or written. The message reads {@code FILE:LINE: what is wrong, and what to do}. */
public final class FileProblem extends Exception {
    private static final long serialVersionUID = 1;

    private final @Nullable Remedy remedy;

    public FileProblem(String file, long line, String cause) {
        super(at(file, line, cause));
        remedy = null;
    }

    FileProblem(String file, long line, String cause, Remedy remedy) {
        super(remedy.withAdvice(at(file, line, cause)));
        this.remedy = remedy;
    }

    /** A problem with the file as a whole. */
    public FileProblem(String file, String cause) {
        super(file + ": " + cause);
        remedy = null;
    }

    /** Puts a failure to read into the user's terms. */
    public static FileProblem reading(Path file, IOException failure) {
        String cause = failure instanceof NoSuchFileException
                ? "there is no such file; check the name and the folder"
                : "cannot be read: " + reason(file, failure);
        return new FileProblem(file.toString(), cause);
    }

    /** Puts a failure to write into the user's terms. */
    public static FileProblem writing(Path file, IOException failure) {
        String cause = failure instanceof NoSuchFileException ? "its folder does not exist" : reason(file, failure);
        return new FileProblem(file.toString(), "cannot be written: " + cause);
    }

    /** A message about one line, as errors and warnings word it. */
    public static String at(String file, long line, String text) {
        return file + ":" + line + ": " + text;
    }

    public Optional<Remedy> remedy() {
        return Optional.ofNullable(remedy);
    }

    @Override
    public String getMessage() {
        return requireNonNull(super.getMessage());
    }

    private static String reason(Path file, IOException failure) {
        if (Files.isDirectory(file)) {
            return "it is a folder; name a file instead";
        }
        if (failure instanceof EOFException || failure instanceof ZipException) {
            return "its gzip data is damaged or cut short";
        }
        if (failure instanceof CharacterCodingException) {
            return "it is not valid UTF-16; it may be cut short";
        }
        if (failure instanceof AccessDeniedException) {
            return "permission is denied";
        }
        String reason = failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
        return reason == null ? "the file system refused" : reason;
    }
}
