package org.lockstep.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.lockstep.base.Words;

/** Times {@code lockstep check} on networks, beside SPIN where that is installed, and prints Markdown tables. */
final class NetworkBenchmark {
    private static final Map<NetworkFamily, Integer> SIZES = new EnumMap<>(Map.of(
            NetworkFamily.PHILOSOPHERS,
            12,
            NetworkFamily.SCHEDULER,
            17,
            NetworkFamily.PIPELINE,
            14,
            NetworkFamily.PEGS,
            5));
    private static final String UNREDUCED = "--minimise none";

    private final int runs = Integer.getInteger("runs", 5);
    private final Path scratch =
            Files.createDirectories(Path.of("target", "benchmark")).toAbsolutePath();

    private NetworkBenchmark() throws IOException {}

    public static void main(String[] args) throws Exception {
        NetworkBenchmark benchmark = new NetworkBenchmark();
        System.out.println(
                "| Network | States | Lockstep | Memory | SPIN | Memory | Times as fast | One thread | Default options |");
        System.out.println("|---|--:|--:|--:|--:|--:|--:|--:|--:|");
        for (Map.Entry<NetworkFamily, Integer> each : SIZES.entrySet()) {
            benchmark.compare(each.getKey(), each.getValue());
        }
        System.out.println();
        System.out.println("| Work | Options | Verdict | States searched | Time | Memory |");
        System.out.println("|---|---|---|--:|--:|--:|");
        benchmark.time("1,000 philosophers", NetworkFamily.PHILOSOPHERS.script(1000), "");
        benchmark.time("100 philosophers who deadlock", NetworkFamily.table(100, "false"), "");
        benchmark.time("A scheduler of 200", NetworkFamily.SCHEDULER.script(200), "");
        benchmark.time("1,500 assertions about 500 small networks", manySmallChecks(), "");
        // The specification counts jumps, so none can be hidden, and there is nothing to reduce.
        String counted =
                NetworkFamily.solitaire(5) + "Left(n) = n > 0 & jump?any -> Left(n - 1)\nassert Left(23) [T= Board\n";
        List<Measurement> both =
                benchmark.inTurns(List.of(benchmark.lockstep(counted, ""), benchmark.lockstep(counted, UNREDUCED)));
        print("Pegs, with their jumps counted", "", both.get(0));
        print("Pegs, with their jumps counted", UNREDUCED, both.get(1));
        String prefixed =
                NetworkFamily.PHILOSOPHERS.script(12).replace("assert Table", "channel go\nassert go -> Table");
        benchmark.time("12 philosophers after a prefix", prefixed, UNREDUCED);
        String large = NetworkFamily.PHILOSOPHERS.script(13);
        both = benchmark.inTurns(
                List.of(benchmark.lockstep(large, UNREDUCED + " --threads 1"), benchmark.lockstep(large, UNREDUCED)));
        print("13 philosophers", UNREDUCED + " --threads 1", both.get(0));
        print("13 philosophers", UNREDUCED, both.get(1));
        print(
                "15 philosophers, one run",
                UNREDUCED,
                Measurement.of(
                        benchmark.lockstep(NetworkFamily.PHILOSOPHERS.script(15), UNREDUCED), 600, benchmark.scratch));
    }

    private static String manySmallChecks() {
        StringBuilder script = new StringBuilder("channel ask, pass, tell : {0..499}\n");
        for (int i = 0; i < 500; i++) {
            script.append("""
    Front# = ask.# -> ask.# -> ask.# -> pass.# -> Front#
    Back# = pass.# -> tell.# -> tell.# -> tell.# -> Back#
    Both# = (Front# [| {pass.#} |] Back#) \\ {pass.#}
    assert Both# :[deadlock free]
    assert Both# :[deterministic]
    assert RUN({ask.#, tell.#}) [T= Both#
    """.replace("#", Integer.toString(i)));
        }
        return script.toString();
    }

    private void compare(NetworkFamily family, int size) throws Exception {
        Optional<List<String>> spin = spin(family.promela(size));
        List<List<String>> commands = new ArrayList<>(List.of(
                lockstep(family.script(size), UNREDUCED),
                lockstep(family.script(size), UNREDUCED + " --threads 1"),
                lockstep(family.script(size), "")));
        spin.ifPresent(commands::add);
        List<Measurement> medians = inTurns(commands);
        Measurement ours = medians.get(0);
        String peer = " |  | ";
        if (spin.isPresent()) {
            Measurement theirs = medians.get(3);
            // SPIN has one more state, before the first assignment.
            boolean agrees = theirs.output().contains(" " + (states(ours) + 1) + " states, stored");
            peer = theirs.cells()
                    + String.format(Locale.ROOT, " | %.1f", theirs.seconds() / ours.seconds())
                    + (agrees ? "" : ", but with other states");
        }
        System.out.printf(
                Locale.ROOT,
                "| %s of %d | %s | %s | %s | %.2f s | %.2f s |%n",
                family.name().toLowerCase(Locale.ROOT),
                size,
                Words.number(states(ours)),
                ours.cells(),
                peer,
                medians.get(1).seconds(),
                medians.get(2).seconds());
    }

    private void time(String title, String script, String options) throws Exception {
        print(title, options, inTurns(List.of(lockstep(script, options))).get(0));
    }

    private static void print(String title, String options, Measurement median) {
        System.out.println("| "
                + String.join(
                        " | ",
                        title,
                        options.isEmpty() ? "" : "`" + options + "`",
                        median.verdict(),
                        Words.number(states(median)),
                        median.cells())
                + " |");
    }

    private List<Measurement> inTurns(List<List<String>> commands) throws Exception {
        List<List<Measurement>> all = commands.stream()
                .<List<Measurement>>map(command -> new ArrayList<>())
                .toList();
        for (int run = 0; run < runs; run++) {
            for (int i = 0; i < commands.size(); i++) {
                all.get(i).add(Measurement.of(commands.get(i), scratch));
            }
        }
        return all.stream().map(Measurement::median).toList();
    }

    private List<String> lockstep(String script, String options) throws IOException {
        Path file = Files.writeString(scratch.resolve("network.csp"), script);
        List<String> command = new ArrayList<>(List.of("installer/lockstep", "check", "--json", file.toString()));
        command.addAll(options.isEmpty() ? List.of() : List.of(options.split(" ")));
        return command;
    }

    /** Compiles SPIN's breadth-first search, which is its faster one here. That time is not counted. */
    private Optional<List<String>> spin(String model) throws Exception {
        Files.writeString(scratch.resolve("network.pml"), model);
        Process build = new ProcessBuilder(
                        "sh",
                        "-c",
                        "spin -a network.pml && gcc -O2 -DBFS -DSAFETY -DNOREDUCE -DNOFAIR -DMEMLIM=16000 -o pan pan.c")
                .directory(scratch.toFile())
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
        return build.waitFor() == 0
                ? Optional.of(List.of(scratch.resolve("pan").toString(), "-E", "-w24"))
                : Optional.empty();
    }

    private static long states(Measurement run) {
        return Pattern.compile("\"states\":(\\d+)")
                .matcher(run.output())
                .results()
                .mapToLong(found -> Long.parseLong(found.group(1)))
                .sum();
    }
}
