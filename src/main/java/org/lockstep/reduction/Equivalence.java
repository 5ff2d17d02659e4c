package org.lockstep.reduction;

/** A bisimulation to minimise by. */
public enum Equivalence {
    /** Internal steps count like any other. */
    STRONG("strong bisimulation"),

    /** Internal steps that change nothing are dropped, τ-loops too. Keeps traces, but not failures or divergences. */
    BRANCHING("branching bisimulation"),

    /** Branching, but a state that can diverge keeps a τ-loop. Keeps the verdict in every model. */
    DP_BRANCHING("divergence-preserving branching bisimulation");

    private final String title;

    Equivalence(String title) {

        this.title = title;
    }

    public String title() {
        return title;
    }
}
