package org.lockstep.reduction;

/** A bisimulation to minimise by. */
public enum Equivalence {
    /** Internal steps count like any other. */
    STRONG("strong", "strong bisimulation"),

    /** Internal steps that change nothing are dropped, τ-loops too. Keeps traces, but not failures or divergences. */
    BRANCHING("branching", "branching bisimulation"),

    /** Branching, but a state that can diverge keeps a τ-loop. Keeps the verdict in every model. */
    DP_BRANCHING("dp-branching", "divergence-preserving branching bisimulation");

    private final String id;
    private final String title;

    Equivalence(String id, String title) {
        this.id = id;
        this.title = title;
    }

    /** The name on the command line. */
    public String id() {
        return id;
    }

    public String title() {
        return title;
    }
}
