package org.lockstep.teaching;

/** A yes or a no, with its reason in a sentence or two. */
public record Judgement(boolean yes, String why) {
    public static Judgement yes(String why) {
        return new Judgement(true, why);
    }

    public static Judgement no(String why) {
        return new Judgement(false, why);
    }
}
