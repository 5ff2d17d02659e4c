package org.lockstep.network;

/** Who takes part in a move, so far. Operators pass these up the tree, and join them. */
sealed interface Party permits Party.Fixed, Party.Joined, Slot.Offer {
    /** Is told each way in which a part of the tree can move, once. */
    interface Sink {
        void accept(int label, Party party);
    }

    /** A component with a complete table, and its own event. */
    record Fixed(int component, int event) implements Party {}

    record Joined(Party first, Party second) implements Party {}
}
