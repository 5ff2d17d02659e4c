package org.lockstep.diagram.figure;

import org.lockstep.refinement.inspect.Exploration;

/** Which nodes of the four views stand for the same thing. */
public record Correspondence(Exploration exploration) {
    /** Whether pointing at one node should light up the other. */
    public boolean links(View view, Meaning pointed, View otherView, Meaning other) {
        if (view == otherView) {
            return pointed instanceof Meaning.Pair pair
                    && other instanceof Meaning.Pair another
                    && pair.pair() == another.pair();
        }
        return isPartOf(view, pointed, other) || isPartOf(otherView, other, pointed);
    }

    private boolean isPartOf(View view, Meaning part, Meaning whole) {
        if (part instanceof Meaning.NormalNode node) {
            return whole instanceof Meaning.Pair pair && pair.specification().node() == node.node();
        }
        if (!(part instanceof Meaning.State state)) {
            return false;
        }
        if (view == View.IMPLEMENTATION) {
            return whole instanceof Meaning.Pair pair
                    && pair.state() == exploration.implementation().classOf(state.state());
        }
        Meaning set = whole instanceof Meaning.Pair pair ? pair.specification() : whole;
        return set instanceof Meaning.NormalNode node
                && node.states().contains(exploration.specification().classOf(state.state()));
    }
}
