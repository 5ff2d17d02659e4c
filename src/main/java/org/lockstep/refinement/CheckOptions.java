package org.lockstep.refinement;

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

    public CheckOptions withSearch(SearchOrder order) {
        return new CheckOptions(order, minimisation);
    }

    public CheckOptions withMinimisation(Minimisation choice) {
        return new CheckOptions(search, choice);
    }
}
