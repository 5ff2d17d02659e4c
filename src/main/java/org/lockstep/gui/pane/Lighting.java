package org.lockstep.gui.pane;

import java.util.List;
import java.util.Optional;
import javafx.beans.value.ObservableValue;
import org.lockstep.diagram.figure.Figure;
import org.lockstep.diagram.figure.Highlights;
import org.lockstep.diagram.figure.View;
import org.lockstep.diagram.story.SearchSpotlight;
import org.lockstep.diagram.story.Spotlight;
import org.lockstep.gui.jobs.Computed;
import org.lockstep.gui.jobs.Jobs;
import org.lockstep.refinement.inspect.Exploration;

/**
 * What a spotlight lights in one view. A search finds the specification's states in its normal form, which the
 * pictures' thread may be growing. So that thread works them out, and until it has the step before stays lit.
 */
final class Lighting {
    private final View view;
    private final Computed<Lit> lit;
    private Optional<Wanted> wanted = Optional.empty();

    private record Wanted(SearchSpotlight search, Figure figure) {}

    private record Lit(Exploration search, List<Integer> centres, Highlights highlights) {}

    Lighting(View view, Jobs jobs) {
        this.view = view;
        lit = new Computed<>(jobs.forPictures());
    }

    /** Changes when light that had to be waited for is there. */
    ObservableValue<?> arrivals() {
        return lit.state();
    }

    /** Starts what work it takes to light this figure. */
    void prepare(Optional<Spotlight> spotlight, Figure figure) {
        Optional<Wanted> next =
                spotlight.filter(this::readsNormalForm).map(step -> new Wanted((SearchSpotlight) step, figure));
        if (next.equals(wanted)) {
            return;
        }
        wanted = next;
        next.ifPresentOrElse(step -> lit.compute(job -> light(step.search(), step.figure())), () -> lit.say(""));
    }

    List<Integer> centres(Spotlight spotlight) {
        return readsNormalForm(spotlight)
                ? litIn((SearchSpotlight) spotlight).map(Lit::centres).orElse(List.of())
                : spotlight.centres(view);
    }

    Highlights highlights(Spotlight spotlight, Figure figure) {
        return readsNormalForm(spotlight)
                ? litIn((SearchSpotlight) spotlight).map(Lit::highlights).orElse(Highlights.NONE)
                : spotlight.highlights(view, figure);
    }

    private boolean readsNormalForm(Spotlight spotlight) {
        return view == View.SPECIFICATION && spotlight instanceof SearchSpotlight;
    }

    private Lit light(SearchSpotlight step, Figure figure) {
        return new Lit(step.exploration(), step.centres(view), step.highlights(view, figure));
    }

    private Optional<Lit> litIn(SearchSpotlight step) {
        return lit.value().filter(last -> last.search().equals(step.exploration()));
    }
}
