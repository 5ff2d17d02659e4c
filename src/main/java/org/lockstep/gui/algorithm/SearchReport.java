package org.lockstep.gui.algorithm;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.lockstep.base.Words;
import org.lockstep.diagram.story.SearchSpotlight;
import org.lockstep.refinement.CheckOptions;
import org.lockstep.refinement.SearchOrder;
import org.lockstep.refinement.inspect.Recording;
import org.lockstep.refinement.inspect.SearchMoment;
import org.lockstep.teaching.Commentary;

/**
 * One moment of a search in words.
 *
 * @param sentence what just happened, and why
 * @param working the pair that is taken next comes first
 */
record SearchReport(String sentence, List<String> working, List<String> antichain, List<String> evicted) {
    static SearchReport saying(String sentence) {
        return new SearchReport(sentence, List.of(), List.of(), List.of());
    }

    /** For the pictures' thread, since the names of pairs come from the search's normal form. */
    static SearchReport of(SearchSpotlight at, CheckOptions options) {
        SearchMoment moment = at.moment();
        Commentary commentary = new Commentary(at.exploration(), options.algorithm(), moment);
        List<String> working = new ArrayList<>(names(moment.working(), commentary));
        if (options.refinementOrder() == SearchOrder.DEPTH) {
            Collections.reverse(working);
        }
        Recording recording = at.exploration().recording();
        int kept = recording.events().size();
        String rest = moment.index() == kept - 1 && !recording.hasAllEvents()
                ? " The search went on, but only its first " + Words.count(kept, "step") + " are kept."
                : "";
        return new SearchReport(
                commentary.sentence() + rest,
                working,
                names(moment.antichain(), commentary),
                names(moment.evicted(), commentary));
    }

    private static List<String> names(List<Integer> pairs, Commentary commentary) {
        return pairs.stream().map(commentary::pair).toList();
    }
}
