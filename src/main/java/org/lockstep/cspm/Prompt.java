package org.lockstep.cspm;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lockstep.cspm.syntax.ScriptWarning;
import org.lockstep.lts.Monitor;

/** Answers what is typed about a script: an expression with its value, and {@code :type E} with the type. */
public final class Prompt {
    private static final Pattern COMMAND = Pattern.compile(":(\\w*)\\s*(.*)", Pattern.DOTALL);

    private static final String HELP = "write an expression for its value, or :type and an expression for its type";

    /** What there is to say. A process can also be shown. */
    public record Reply(String text, boolean isProcess, List<ScriptWarning> warnings) {}

    private Prompt() {}

    /** Throws a {@link ScriptError}, or gives up. */
    public static Reply answer(Program program, String line, Monitor monitor) {
        Matcher command = COMMAND.matcher(line.strip());
        if (!command.matches()) {
            return program.session(monitor).reply(line.strip());
        }
        if (List.of("help", "h").contains(command.group(1))) {
            return new Reply(HELP, false, List.of());
        }
        if (!List.of("type", "t").contains(command.group(1)) || command.group(2).isEmpty()) {
            throw program.beside(line).start().error(HELP);
        }
        return new Reply(command.group(2) + " :: " + program.typeOf(command.group(2)), false, List.of());
    }
}
