package org.lockstep.network;

/** What a move is labelled with: an event or, for an event that has been hidden, the complement of that. */
public final class Labels {
    public static final int TAU = 0;
    public static final int TICK = 1;

    /** What a component that has terminated offers its parallel composition, which terminates when all do. */
    public static final int ENDED = 2;

    /** What a state does whose moves have not been worked out. A search that meets it has proved nothing. */
    public static final int UNKNOWN = 3;

    /** Events are numbered from here on. */
    public static final int FIRST_EVENT = 4;

    private Labels() {}

    public static int hidden(int event) {
        return ~event;
    }

    public static boolean isInternal(int label) {
        return label <= TAU;
    }

    /** What a label is, or was before it was hidden. */
    public static int unhidden(int label) {
        return label < 0 ? ~label : label;
    }

    /** Without telling one internal step from another. */
    public static int plain(int label) {
        return Math.max(TAU, label);
    }
}
