package org.lockstep.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lockstep.cspm.syntax.Dialect;
import org.lockstep.format.FileProblem;
import org.lockstep.format.InternalSpelling;
import org.lockstep.format.LoadedSystem;
import org.lockstep.format.ReadOptions;
import org.lockstep.format.Remark;
import org.lockstep.lts.Hiding;
import org.lockstep.lts.Lookalikes;
import org.lockstep.lts.Lts;
import org.lockstep.lts.Monitor;
import org.lockstep.lts.NamedLts;
import org.lockstep.refinement.CheckOptions;
import org.lockstep.workspace.Claim;
import org.lockstep.workspace.Inputs;
import org.lockstep.workspace.SystemAddress;
import org.lockstep.workspace.SystemOutput;

/** One run of a command: its arguments, its limits, its progress line, and the systems that it names. */
final class Invocation implements AutoCloseable {
    private static final double LONGEST_TIMEOUT_SECONDS = 1e9;

    private final Arguments arguments;
    private final Terminal terminal;
    private final Monitor monitor = new Monitor();
    private final Optional<Duration> timeForEach;
    private final ProgressLine progress;
    private final Set<String> told = new HashSet<>();
    private @Nullable Dialect dialect;

    Invocation(Arguments arguments, Terminal terminal) throws UsageError {
        this.arguments = arguments;
        this.terminal = terminal;
        if (arguments.has(Option.TIMEOUT)) {
            monitor.limitTime(duration(Option.TIMEOUT));
        }
        timeForEach =
                arguments.has(Option.TIMEOUT_EACH) ? Optional.of(duration(Option.TIMEOUT_EACH)) : Optional.empty();
        if (arguments.has(Option.MAX_STATES)) {
            monitor.limitStates((long) arguments.positive(Option.MAX_STATES, "\\d+", "a whole number above 0"));
        }
        progress = new ProgressLine(monitor, terminal);
    }

    Arguments arguments() {
        return arguments;
    }

    Monitor monitor() {
        return monitor;
    }

    Optional<Duration> timeForEach() {
        return timeForEach;
    }

    /** Decides one assertion, within the time that each has. */
    <T> T timed(Supplier<T> decide) {
        return timed(monitor, decide);
    }

    <T> T timed(Monitor watching, Supplier<T> work) {
        return timeForEach.isPresent() ? watching.within(timeForEach.get(), work) : work.get();
    }

    /** The terminal, with the progress line out of the way. */
    Terminal terminal() {
        progress.erase();
        return terminal;
    }

    List<SystemAddress> addresses() throws FileProblem {
        List<SystemAddress> addresses = new ArrayList<>();
        for (String operand : arguments.operands()) {
            addresses.add(SystemAddress.parse(operand));
        }
        return addresses;
    }

    List<Claim> claims() throws UsageError, FileProblem {
        return Claims.of(addresses(), arguments);
    }

    Path output() throws UsageError, FileProblem {
        return SystemAddress.path(
                arguments.value(Option.OUTPUT).orElseThrow(() -> new UsageError("name the file to write with -o")));
    }

    /** Refuses to write over an operand, or over what one includes or links to. */
    void spare(Path output) throws FileProblem {
        spare(List.of(output));
    }

    void spare(List<Path> outputs) throws FileProblem {
        if (outputs.stream().anyMatch(Files::exists)) {
            for (SystemAddress address : addresses()) {
                Inputs.spare(Inputs.of(address.file()), outputs);
            }
        }
    }

    ReadOptions readOptions() throws UsageError {
        Optional<String> internal = arguments.value(Option.INTERNAL);
        ReadOptions options =
                arguments.has(Option.ALLOW_TRUNCATED) ? ReadOptions.DEFAULT.allowingTruncated() : ReadOptions.DEFAULT;
        options = arguments.has(Option.FDR) ? options.asFdr() : options;
        return internal.isEmpty() ? options : options.withInternal(internal.get());
    }

    CheckOptions checkOptions() throws UsageError {
        return CheckOptions.DEFAULT
                .withDeadlocks(dialect().deadlocks())
                .withThreads(
                        arguments.has(Option.THREADS)
                                ? arguments.count(Option.THREADS)
                                : CheckOptions.DEFAULT.threads())
                .withSearch(arguments.choice(Option.SEARCH, CheckOptions.DEFAULT.search()))
                .withAlgorithm(arguments.choice(Option.ALGORITHM, CheckOptions.DEFAULT.algorithm()))
                .withMinimisation(arguments.choice(Option.MINIMISE, CheckOptions.DEFAULT.minimisation()));
    }

    Hiding hiding() {
        return Hiding.parse(String.join(",", arguments.all(Option.HIDE)));
    }

    /** Reads systems, and prints the remarks on them. */
    List<LoadedSystem> givenSystems(List<SystemAddress> named) throws UsageError, FileProblem {
        List<LoadedSystem> loaded = SystemAddress.loadAll(named, readOptions(), monitor);
        for (LoadedSystem system : loaded) {
            tell(system.remarks());
        }
        if (loaded.size() == 2) {
            warnOfLookalikes(loaded.get(0).lts(), loaded.get(1).lts());
        }
        if (arguments.has(Option.HIDE)) {
            warnOfUnmatchedHiding(loaded.stream().map(LoadedSystem::lts).toList());
        }
        return loaded;
    }

    /** The same for the operands, with what is to be hidden hidden. */
    List<LoadedSystem> systems() throws UsageError, FileProblem {
        if (!arguments.has(Option.HIDE)) {
            return givenSystems(addresses());
        }
        return givenSystems(addresses()).stream()
                .map(system -> new LoadedSystem(
                        new NamedLts(system.system().name(), hiding().apply(system.lts())),
                        system.listedStates(),
                        system.remarks()))
                .toList();
    }

    LoadedSystem onlySystem() throws UsageError, FileProblem {
        if (arguments.operands().size() != 1) {
            throw new UsageError("name exactly one system");
        }
        return systems().get(0);
    }

    /** Writes a system to the output. */
    void write(Lts lts) throws UsageError, FileProblem {
        tell(SystemOutput.write(lts, output(), arguments.choice(Option.INTERNAL_AS, InternalSpelling.TAU), monitor));
    }

    void warnOfLookalikes(Lts first, Lts second) {
        Optional<String> alike = Lookalikes.between(first, second);
        if (alike.isPresent()) {
            tell(List.of(Remark.warning(alike.get())));
        }
    }

    void warnIfUnsound(Claim claim) throws UsageError {
        if (claim instanceof Claim.Refines && checkOptions().algorithm().canBeWrongIn(claim.model())) {
            tell(
                    List.of(
                            Remark.warning(
                                    "in failures-divergences the original algorithm can be wrong: it may fail a refinement that holds")));
        }
    }

    void warnOfUnmatchedHiding(List<Lts> systems) {
        tell(hiding().unmatched(systems).stream()
                .map(name -> Remark.warning("--hide " + name + " matches no action"))
                .toList());
    }

    /** Prints the remarks that have not been printed yet. */
    void tell(List<Remark> remarks) {
        for (Remark remark : remarks) {
            if (told.add(remark.toString())) {
                terminal().remark(remark.toString());
            }
        }
    }

    @Override
    public void close() {
        progress.close();
    }

    private Dialect dialect() {
        if (dialect == null) {
            dialect =
                    arguments.has(Option.FDR) || arguments.operands().stream().anyMatch(SystemAddress::isInFdrWorkspace)
                            ? Dialect.FDR
                            : Dialect.LENIENT;
        }
        return dialect;
    }

    private Duration duration(Option option) throws UsageError {
        double seconds = arguments.positive(option, "\\d*\\.?\\d+", "a number of seconds above 0");
        return Duration.ofMillis(Math.round(Math.min(seconds, LONGEST_TIMEOUT_SECONDS) * 1000));
    }
}
