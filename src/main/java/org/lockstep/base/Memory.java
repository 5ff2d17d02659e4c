package org.lockstep.base;

/** What Java's heap holds. */
public final class Memory {
    private static final double NEARLY_FULL = 0.9;

    private Memory() {}

    /** In bytes, garbage included. */
    public static long used() {
        return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
    }

    /** A heap that fills with small objects makes the collector work for minutes before it gives up. This tells in time. */
    public static boolean isNearlyFull() {
        double limit = NEARLY_FULL * Runtime.getRuntime().maxMemory();
        if (used() < limit) {
            return false;
        }
        System.gc();
        return used() > NEARLY_FULL * limit;
    }
}
