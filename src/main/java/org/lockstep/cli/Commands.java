package org.lockstep.cli;

import java.io.File;
import java.util.List;
import org.lockstep.base.Bundled;
import org.lockstep.base.Words;
import org.lockstep.format.FileProblem;
import org.lockstep.lts.GaveUp;

/** Picks the subcommand, runs it, and turns whatever goes wrong into a message and an exit status. */
public final class Commands {
    private static final List<String> NAMES =
            List.of("check", "eval", "info", "minimise", "convert", "export", "grade");

    private final Terminal terminal;

    public Commands(Terminal terminal) {
        this.terminal = terminal;
    }

    /** Whether the arguments are for a command, perhaps a mistyped one, rather than files for the window. */
    public static boolean claims(List<String> arguments) {
        if (arguments.isEmpty()) {
            return false;
        }
        String first = arguments.get(0);
        return NAMES.contains(first)
                || arguments.stream().anyMatch(word -> word.startsWith("-"))
                || !(first.contains(".") || new File(first).exists());
    }

    /** Returns the exit status. */
    public int run(List<String> arguments) {
        ExitStatus status = guarded(arguments);
        if (terminal.out().checkError()) {
            terminal.remark("lockstep: the result could not be written to standard output");
            status = status.worst(ExitStatus.BAD_INPUT);
        }
        return status.code();
    }

    private ExitStatus guarded(List<String> arguments) {
        try {
            return dispatch(arguments.get(0), arguments.subList(1, arguments.size()));
        } catch (GaveUp gaveUp) {
            return giveUp(gaveUp.getMessage());
        } catch (OutOfMemoryError exhausted) {
            return giveUp(GaveUp.outOfMemory().getMessage());
        } catch (RuntimeException | Error bug) {
            // Left alone, this would end the JVM with status 1, which scripts read as a verdict.
            return giveUp("This is a fault in Lockstep; please report it: " + bug);
        }
    }

    private ExitStatus dispatch(String word, List<String> rest) {
        String name = word.equals("minimize") ? "minimise" : word;
        return switch (name) {
            case "check" -> run(name, new CheckCommand(), rest);
            case "eval" -> run(name, new EvalCommand(), rest);
            case "info" -> run(name, new InfoCommand(), rest);
            case "minimise" -> run(name, new MinimiseCommand(), rest);
            case "convert" -> run(name, new ConvertCommand(), rest);
            case "export" -> run(name, new ExportCommand(), rest);
            case "grade" -> run(name, new GradeCommand(), rest);
            case "--help", "-h", "help" ->
                help(rest.isEmpty() || !NAMES.contains(rest.get(0)) ? "lockstep" : rest.get(0));
            case "--version", "-V" -> {
                terminal.print("lockstep " + Bundled.version());
                yield ExitStatus.HOLDS;
            }
            default -> {
                terminal.remark("lockstep: '" + word + "' is not a command. The commands are "
                        + Words.list(NAMES, "and") + "; see lockstep --help.");
                yield ExitStatus.BAD_INPUT;
            }
        };
    }

    private ExitStatus run(String name, Command command, List<String> words) {
        if (words.contains("--help") || words.contains("-h")) {
            return help(name);
        }
        try (Invocation invocation = new Invocation(new Arguments(words, command.options()), terminal)) {
            return command.run(invocation);
        } catch (UsageError error) {
            terminal.remark("lockstep " + name + ": " + error.getMessage() + ". See lockstep " + name + " --help.");
            return ExitStatus.BAD_INPUT;
        } catch (FileProblem problem) {
            terminal.remark(problem.getMessage());
            return ExitStatus.BAD_INPUT;
        }
    }

    private ExitStatus giveUp(String reason) {
        terminal.remark("lockstep: gave up. " + reason);
        return ExitStatus.GAVE_UP;
    }

    private ExitStatus help(String topic) {
        terminal.out().print(Help.on(topic));
        return ExitStatus.HOLDS;
    }
}
