package org.lockstep.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;

/** One run of a whole process. Peak memory needs GNU time, and is 0 without it. */
record Measurement(double seconds, long peakMegabytes, int status, String output) {
    private static final int LIMIT_SECONDS = 60;
    private static final Path GNU_TIME = Path.of("/usr/bin/time");
    private static final int OVER_LIMIT = -1;

    static Measurement of(List<String> command, Path scratch) throws IOException, InterruptedException {
        return of(command, LIMIT_SECONDS, scratch);
    }

    static Measurement of(List<String> command, int limitSeconds, Path scratch)
            throws IOException, InterruptedException {
        Path peak = scratch.resolve("peak.txt");
        Path output = scratch.resolve("output.txt");
        boolean timed =
                Files.isExecutable(GNU_TIME) && System.getProperty("os.name").equals("Linux");
        List<String> words =
                new ArrayList<>(timed ? List.of("" + GNU_TIME, "-q", "-f", "%M", "-o", "" + peak) : List.of());
        words.addAll(command);
        long start = System.nanoTime();
        Process process = new ProcessBuilder(words)
                .redirectErrorStream(true)
                .redirectOutput(output.toFile())
                .start();
        if (!process.waitFor(limitSeconds, TimeUnit.SECONDS)) {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly().waitFor();
            return new Measurement(limitSeconds, 0, OVER_LIMIT, "");
        }
        double seconds = (System.nanoTime() - start) / 1e9;
        long kilobytes = timed ? Long.parseLong(Files.readString(peak).strip()) : 0;
        return new Measurement(seconds, kilobytes / 1024, process.exitValue(), Files.readString(output));
    }

    static Measurement median(List<Measurement> runs) {
        return runs.stream()
                .sorted(Comparator.comparingDouble(Measurement::seconds))
                .toList()
                .get(runs.size() / 2);
    }

    String verdict() {
        return status == 0 ? "holds" : status == 1 ? "fails" : "none";
    }

    boolean finished() {
        return status != OVER_LIMIT;
    }

    /** Time and memory, as two cells of a table. */
    String cells() {
        return finished()
                ? String.format(Locale.ROOT, "%.2f s | %s", seconds, peakMegabytes == 0 ? "" : peakMegabytes + " MB")
                : "over " + Math.round(seconds) + " s | ";
    }
}
