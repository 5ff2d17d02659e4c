package org.lockstep.refinement;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** How a check goes about its work. Immutable. */
public final class CheckOptions {
    public static final CheckOptions DEFAULT = new CheckOptions(
            SearchOrder.SHORTEST,
            Minimisation.AUTO,
            Algorithm.IMPROVED,
            Runtime.getRuntime().availableProcessors(),
            DeadlockReading.TEXTBOOK);

    private final SearchOrder search;
    private final Minimisation minimisation;
    private final Algorithm algorithm;
    private final int threads;
    private final DeadlockReading deadlocks;

    private CheckOptions(
            SearchOrder search,
            Minimisation minimisation,
            Algorithm algorithm,
            int threads,
            DeadlockReading deadlocks) {
        this.deadlocks = deadlocks;
        this.threads = threads;

        this.search = search;
        this.minimisation = minimisation;
        this.algorithm = algorithm;
    }

    public SearchOrder search() {
        return search;
    }

    public Minimisation minimisation() {
        return minimisation;
    }

    /** Whether a network may be reduced beyond what its script asks for. */
    public boolean reduces() {
        return minimisation != Minimisation.NONE;
    }

    public Algorithm algorithm() {
        return algorithm;
    }

    /** The order that a refinement is really searched in: the original algorithms have only a stack or a queue. */
    public SearchOrder refinementOrder() {
        return algorithm == Algorithm.ORIGINAL && search == SearchOrder.SHORTEST ? SearchOrder.DEPTH : search;
    }

    public CheckOptions withSearch(SearchOrder order) {
        return new CheckOptions(order, minimisation, algorithm, threads, deadlocks);
    }

    public CheckOptions withMinimisation(Minimisation choice) {
        return new CheckOptions(search, choice, algorithm, threads, deadlocks);
    }

    /** Under any but the improved algorithm, {@link Minimisation#AUTO} minimises nothing. */
    public CheckOptions withAlgorithm(Algorithm choice) {
        return new CheckOptions(search, minimisation, choice, threads, deadlocks);
    }

    /** How many threads search a network. No result depends on it. */
    public int threads() {
        return threads;
    }

    public CheckOptions withThreads(int count) {
        if (count < 1) {
            throw new IllegalArgumentException("A search needs a thread");
        }
        return new CheckOptions(search, minimisation, algorithm, count, deadlocks);
    }

    public DeadlockReading deadlocks() {
        return deadlocks;
    }

    public CheckOptions withDeadlocks(DeadlockReading reading) {
        return new CheckOptions(search, minimisation, algorithm, threads, reading);
    }

    /** For checking again, without any change to the systems, what has been decided with these options. */
    public CheckOptions forReplay() {
        return DEFAULT.withMinimisation(Minimisation.NONE).withDeadlocks(deadlocks);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof CheckOptions options
                && search == options.search
                && minimisation == options.minimisation
                && algorithm == options.algorithm
                && threads == options.threads
                && deadlocks == options.deadlocks;
    }

    @Override
    public int hashCode() {
        return Objects.hash(search, minimisation, algorithm, threads, deadlocks);
    }
}
