package org.lockstep.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/**
 * Where a command's words go. All streams are UTF-8, but for a console of Windows.
 *
 * @param interactive whether a person is watching, and wants to see progress
 */
public record Terminal(InputStream in, PrintStream out, PrintStream err, BooleanSupplier interactive) {
    private static final int INPUT = 0;
    private static final int ERRORS = 2;

    public static Terminal standard() {
        return new Terminal(
                System.in,
                stream(
                        "stdout",
                        new PrintStream(
                                new BufferedOutputStream(new FileOutputStream(FileDescriptor.out), 1 << 16),
                                false,
                                UTF_8)),
                stream("stderr", new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8)),
                () -> isTerminal(ERRORS));
    }

    private static PrintStream stream(String name, PrintStream usual) {
        if (!System.getProperty("os.name").startsWith("Windows")) {
            return usual;
        }
        Optional<Charset> console = Optional.ofNullable(System.console())
                .filter(Terminal::isReal)
                .map(Console::charset)
                .filter(unused -> Runtime.version().feature() > 18);
        return ConsoleStream.codePage(System.getProperties(), name, console)
                .<PrintStream>map(charset -> new ConsoleStream(usual, charset))
                .orElse(usual);
    }

    /** From Java 22 on there may be a console without a terminal, and it says so itself. */
    private static boolean isReal(Console console) {
        try {
            return (boolean) Console.class.getMethod("isTerminal").invoke(console);
        } catch (ReflectiveOperationException older) {
            return true;
        }
    }

    /** Users' text may hold escape sequences, which a terminal would obey. */
    static String printable(String text) {
        StringBuilder safe = new StringBuilder(text);
        for (int i = 0; i < safe.length(); i++) {
            if (Character.isISOControl(safe.charAt(i)) && safe.charAt(i) != '\n' && safe.charAt(i) != '\t') {
                safe.setCharAt(i, '\uFFFD');
            }
        }
        return safe.toString();
    }

    /** Whether a person is typing the input too. */
    boolean isAttended() {
        return interactive.getAsBoolean() && isTerminal(INPUT);
    }

    void print(String line) {
        out.println(printable(line));
    }

    /** Says something that is not the result: a warning or an error. */
    public void remark(String line) {
        err.println(printable(line));
    }

    private static boolean isTerminal(int descriptor) {
        try {
            String device = Path.of("/proc/self/fd/" + descriptor).toRealPath().toString();
            return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
        } catch (IOException notLinux) {
            return Optional.ofNullable(System.console())
                    .filter(Terminal::isReal)
                    .isPresent();
        }
    }
}
