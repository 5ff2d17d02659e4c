package org.lockstep.refinement;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** How a check goes about its work. Immutable. */
public final class CheckOptions {
    public static final CheckOptions DEFAULT = new CheckOptions(SearchOrder.SHORTEST, Minimisation.AUTO);

    private final SearchOrder search;
    private final Minimisation minimisation;

    private CheckOptions(SearchOrder search, Minimisation minimisation) {
        this.search = search;
        this.minimisation = minimisation;
    }

    public SearchOrder search() {
        return search;
    }

    public Minimisation minimisation() {
        return minimisation;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof CheckOptions options
                && search == options.search
                && minimisation == options.minimisation;
    }

    @Override
    public int hashCode() {
        return Objects.hash(search, minimisation);
    }

    public CheckOptions withSearch(SearchOrder order) {
        return new CheckOptions(order, minimisation);
    }

    public CheckOptions withMinimisation(Minimisation choice) {
        return new CheckOptions(search, choice);
    }
}
