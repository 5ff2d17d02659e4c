package org.lockstep;

import java.util.List;
import org.lockstep.cli.Commands;
import org.lockstep.cli.Terminal;
import org.lockstep.gui.DesktopApplication;

/** The entry point: a command if the arguments name one, else the window. */
public final class Lockstep {
    private Lockstep() {}

    public static void main(String[] args) {
        List<String> arguments = List.of(args);
        if (Commands.claims(arguments)) {
            System.exit(new Commands(Terminal.standard()).run(arguments));
        }
        if (!hasDisplay()) {
            cannotOpen();
        }
        try {
            DesktopApplication.open(args);
        } catch (UnsupportedOperationException displayDoesNotAnswer) {
            cannotOpen();
        }
    }

    private static void cannotOpen() {
        Terminal.standard()
                .remark(
                        "lockstep: there is no display to open the window on, or GTK 3 is missing. The commands, such as check and export, work without; see lockstep --help.");
        System.exit(2);
    }

    private static boolean hasDisplay() {
        return !System.getProperty("os.name").equals("Linux")
                || !System.getenv().getOrDefault("DISPLAY", "").isEmpty()
                || !System.getenv().getOrDefault("WAYLAND_DISPLAY", "").isEmpty();
    }
}
