package org.lockstep.refinement;

/**
 * The paper's four measures of a search.
 *
 * @param workingMax the most pairs that waited to be explored at one time
 * @param antichainHits the successors that a pair in the antichain already covered
 * @param antichainMisses the successors that were new
 * @param antichainMax the most pairs that the antichain held at one time
 */
public record Counters(long workingMax, long antichainHits, long antichainMisses, long antichainMax) {
    public static final Counters NO_SEARCH = new Counters(0, 0, 0, 0);

    /** The states that the search found, each once for every node that it was paired with. */
    public long states() {
        return antichainMax == 0 ? 0 : antichainMisses + 1;
    }

    /** The transitions that it followed. */
    public long transitions() {
        return antichainHits + antichainMisses;
    }
}
