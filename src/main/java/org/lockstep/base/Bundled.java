package org.lockstep.base;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;

/** What the jar knows about itself: its version and its bundled texts. */
public final class Bundled {
    private Bundled() {}

    public static String version() {
        return text("version.txt").strip();
    }

    /** A text from {@code resources} or {@code samples}, by its path below {@code org/lockstep} in the jar. */
    public static String text(String path) {
        try (InputStream bytes = requireNonNull(Bundled.class.getResourceAsStream("/org/lockstep/" + path), path)) {
            // Git may have checked it out with CRLF.
            return new String(bytes.readAllBytes(), UTF_8).replace("\r\n", "\n");
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
