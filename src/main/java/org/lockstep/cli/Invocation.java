package org.lockstep.cli;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.lockstep.format.FileProblem;
import org.lockstep.format.LoadedSystem;
import org.lockstep.format.ReadOptions;
import org.lockstep.format.Remark;
import org.lockstep.format.SystemFiles;
import org.lockstep.lts.Hiding;
import org.lockstep.lts.Monitor;
import org.lockstep.lts.NamedLts;

/** One run of a command: its arguments, its limits, its progress line, and the systems that it names. */
final class Invocation implements AutoCloseable {
    private static final double LONGEST_TIMEOUT_SECONDS = 1e9;

    private final Arguments arguments;
    private final Terminal terminal;
    private final Monitor monitor = new Monitor();
    private final ProgressLine progress;

    Invocation(Arguments arguments, Terminal terminal) throws UsageError {
        this.arguments = arguments;
        this.terminal = terminal;
        if (arguments.has(Option.TIMEOUT)) {
            double seconds = positive(Option.TIMEOUT, "\\d*\\.?\\d+", "a number of seconds above 0");
            monitor.limitTime(Duration.ofMillis(Math.round(Math.min(seconds, LONGEST_TIMEOUT_SECONDS) * 1000)));
        }
        if (arguments.has(Option.MAX_STATES)) {
            monitor.limitStates((long) positive(Option.MAX_STATES, "\\d+", "a whole number above 0"));
        }
        progress = new ProgressLine(monitor, terminal);
    }

    static Path path(String name) throws FileProblem {
        try {
            return Path.of(name);
        } catch (InvalidPathException invalid) {
            throw new FileProblem(name, "this name cannot be used here; if it has accents, set a UTF-8 locale");
        }
    }

    Arguments arguments() {
        return arguments;
    }

    Monitor monitor() {
        return monitor;
    }

    /** The terminal, with the progress line out of the way. */
    Terminal terminal() {
        progress.erase();
        return terminal;
    }

    /** Reads the one or two systems that the operands name, prints the warnings and hides what is to be hidden. */
    List<LoadedSystem> systems() throws UsageError, FileProblem {
        Optional<String> internal = arguments.value(Option.INTERNAL);
        ReadOptions options =
                internal.isEmpty() ? ReadOptions.DEFAULT : ReadOptions.DEFAULT.withInternal(internal.get());
        List<Path> files = new ArrayList<>();
        for (String operand : arguments.operands()) {
            files.add(path(operand));
        }
        List<LoadedSystem> loaded = SystemFiles.readAll(files, options, monitor);
        Set<String> remarks = new LinkedHashSet<>();
        for (LoadedSystem system : loaded) {
            for (Remark remark : system.remarks()) {
                remarks.add(remark.toString());
            }
        }
        for (String remark : remarks) {
            terminal().remark(remark);
        }
        return arguments.has(Option.HIDE) ? hide(loaded) : loaded;
    }

    @Override
    public void close() {
        progress.close();
    }

    private List<LoadedSystem> hide(List<LoadedSystem> loaded) {
        Hiding hiding = Hiding.parse(String.join(",", arguments.all(Option.HIDE)));
        for (String name :
                hiding.unmatched(loaded.stream().map(LoadedSystem::lts).toList())) {
            terminal().remark("warning: --hide " + name + " matches no action");
        }
        return loaded.stream()
                .map(system -> new LoadedSystem(
                        new NamedLts(system.system().name(), hiding.apply(system.lts())),
                        system.listedStates(),
                        system.remarks()))
                .toList();
    }

    private double positive(Option option, String form, String expected) throws UsageError {
        String text = arguments.value(option).orElseThrow();
        if (!text.matches(form) || Double.parseDouble(text) == 0) {
            throw arguments.badValue(option, expected);
        }
        return Double.parseDouble(text);
    }
}
