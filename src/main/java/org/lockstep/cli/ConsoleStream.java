package org.lockstep.cli;

import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Prints text in what a console's code page has, and else in plain ASCII. Bytes, such as JSON's, pass as they are. */
final class ConsoleStream extends PrintStream {
    /** Each entry is a character, and then what stands for it. */
    private static final String PLAIN =
            "✓ok ✗X τtau ⊑[ ⊇>= ⟨< ⟩> →-> ←<- …... ∅{} ∞inf ΩOmega ‖|| ‹< ›> –- —-- ·- ×x ‘' ’' “\" ”\" ▸> ′'";

    private final Charset charset;

    ConsoleStream(OutputStream bytes, Charset charset) {
        super(bytes, true, charset);
        this.charset = charset;
    }

    /** The console's own if a stream goes to one on Windows; for a pipe or a file, and everywhere else, UTF-8. */
    static Optional<Charset> codePage(Properties system, String stream, Optional<Charset> console) {
        // Up to Java 18 this property is there just for a stream that is a console.
        return Optional.ofNullable(system.getProperty("sun." + stream + ".encoding"))
                .filter(Charset::isSupported)
                .map(Charset::forName)
                .or(() -> console)
                .filter(charset -> system.getProperty("os.name", "").startsWith("Windows")
                        && !charset.equals(StandardCharsets.UTF_8));
    }

    @Override
    public void print(@Nullable String text) {
        CharsetEncoder encoder = charset.newEncoder();
        super.print(String.valueOf(text)
                .codePoints()
                .mapToObj(Character::toString)
                .map(each -> encoder.canEncode(each) ? each : plain(each))
                .collect(Collectors.joining()));
    }

    private static String plain(String character) {
        return Stream.of(PLAIN.split(" ", -1))
                .filter(entry -> entry.startsWith(character))
                .findFirst()
                .map(entry -> entry.substring(1))
                .orElseGet(() -> String.format(Locale.ROOT, "<U+%04X>", character.codePointAt(0)));
    }
}
