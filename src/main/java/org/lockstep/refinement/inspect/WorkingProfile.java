package org.lockstep.refinement.inspect;

import java.util.ArrayList;
import java.util.List;
import org.lockstep.base.IntList;
import org.lockstep.refinement.search.SearchEvent;
import org.lockstep.refinement.search.SearchObserver;

/** The size of {@code working} over the iterations of a search, thinned to a few hundred samples that keep its peaks. */
public final class WorkingProfile implements SearchObserver {
    private static final int MOST_SAMPLES = 256;

    private final IntList peaks = new IntList();
    private long iterationsPerSample = 1;
    private long iterations;
    private int working;

    /** The most pairs that waited in a stretch of iterations that begins with {@code iteration}. */
    public record Sample(long iteration, int working) {}

    WorkingProfile() {}

    @Override
    public void happened(SearchEvent.Kind kind, int pair, int other) {
        if (kind == SearchEvent.Kind.STARTED || kind == SearchEvent.Kind.PUSHED) {
            working++;
        } else if (kind == SearchEvent.Kind.POPPED || kind == SearchEvent.Kind.SKIPPED) {
            sample();
            working--;
        }
    }

    public long iterations() {
        return iterations;
    }

    /** The last sample is what was left at the end. */
    public List<Sample> samples() {
        List<Sample> samples = new ArrayList<>();
        for (int i = 0; i < peaks.size(); i++) {
            samples.add(new Sample(i * iterationsPerSample, peaks.get(i)));
        }
        samples.add(new Sample(iterations, working));
        return samples;
    }

    private void sample() {
        if (iterations == MOST_SAMPLES * iterationsPerSample) {
            for (int i = 0; i < MOST_SAMPLES / 2; i++) {
                peaks.set(i, Math.max(peaks.get(2 * i), peaks.get(2 * i + 1)));
            }
            peaks.truncate(MOST_SAMPLES / 2);
            iterationsPerSample *= 2;
        }
        int index = (int) (iterations++ / iterationsPerSample);
        peaks.padTo(index, 0);
        peaks.set(index, Math.max(peaks.get(index), working));
    }
}
