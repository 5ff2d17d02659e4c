package org.lockstep.export;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lockstep.base.Words;
import org.lockstep.diagram.figure.Highlights;
import org.lockstep.diagram.figure.Request;
import org.lockstep.diagram.figure.View;
import org.lockstep.diagram.layout.Diagram;
import org.lockstep.diagram.story.Narration;
import org.lockstep.diagram.story.Walk;
import org.lockstep.geometry.Placement;
import org.lockstep.lts.Lts;
import org.lockstep.lts.Monitor;
import org.lockstep.refinement.Result;
import org.lockstep.refinement.Verdict;
import org.lockstep.refinement.inspect.Inspection;
import org.lockstep.workspace.Claim;
import org.lockstep.workspace.Exhibit;

/** The pictures of one check, at any step of its witness. Not for use by two threads. */
public final class Storyboard {
    /** More steps than these are no use as pages. */
    public static final int MOST_STEPS = 200;

    /** Why a refinement may lack its normal form and its product. */
    public static final String NOTHING_KEPT =
            "A large process is searched on the fly, which keeps no product and no normal form."
                    + " Only a failure is shown in them.";

    private final Claim claim;
    private final List<Lts> given;
    private final List<Placement> placements;
    private final Monitor monitor;
    private final Inspection inspection;
    private final Optional<Walk> walk;
    private final Map<List<Object>, Diagram> diagrams = new HashMap<>();
    private boolean wholeSink;

    /** The placements are in the order of the claim's systems. */
    public Storyboard(Exhibit exhibit, List<Placement> placements, Monitor monitor) {
        claim = exhibit.claim();
        given = exhibit.given();
        this.placements = placements;
        this.monitor = monitor;
        inspection = exhibit.inspection();
        walk = inspection.result().counterexample().map(unused -> new Walk(inspection, given, monitor));
    }

    /** Has the normal form drawn with every transition to ∅. */
    public void showSink() {
        wholeSink = true;
    }

    Result result() {
        return inspection.result();
    }

    /** The views that this check has. */
    public List<View> views() {
        if (inspection.exploration().isPresent()) {
            return List.of(View.values());
        }
        return claim instanceof Claim.Refines
                ? List.of(View.SPECIFICATION, View.IMPLEMENTATION)
                : List.of(View.IMPLEMENTATION);
    }

    /** The steps of the witness, with long runs of τ folded; none if the check holds. */
    public List<Narration> steps() {
        return walk.map(found -> Narration.of(
                        result().assertion(),
                        found,
                        found.hasManyInternalSteps() ? found.foldedPositions() : found.positions()))
                .orElse(List.of());
    }

    /** With nothing marked. Of something large, the part where the witness ends. */
    public Sheet plain(View view) {
        Sheet sheet = new Sheet(diagram(view, end()), Highlights.NONE);
        boolean unsearched = view == View.PRODUCT && result().verdict() instanceof Verdict.Bisimilar;
        return new Sheet(
                sheet.diagram(),
                sheet.highlights(),
                unsearched ? List.of("The systems are bisimilar, so no search was needed.") : List.of(),
                sheet.frame());
    }

    /** With the way to the failure marked, but no step of it. */
    public Sheet witness(View view) {
        return end().map(place -> at(view, place))
                .map(sheet -> new Sheet(sheet.diagram(), sheet.highlights().withoutStep()))
                .orElseGet(() -> plain(view));
    }

    /** At a position of the witness; empty if there is no such position. */
    public Optional<Sheet> step(View view, int position) {
        return walk.filter(found -> position <= found.run().length())
                .map(found -> at(view, new Walk.Place(found, position)));
    }

    /** A captioned sheet for each step, all with one frame where they show the same diagram. */
    public List<Sheet> pages(View view) {
        List<Sheet> pages = new ArrayList<>();
        for (Narration step : steps()) {
            Sheet sheet = at(view, step.place());
            pages.add(new Sheet(
                    sheet.diagram(),
                    sheet.highlights(),
                    List.of("Step " + Words.number(step.place().position()) + ". " + String.join(" ", step.lines())),
                    sheet.frame()));
        }
        return pages;
    }

    Claim claim() {
        return claim;
    }

    Sheet at(View view, Walk.Place place) {
        Diagram diagram = diagram(view, Optional.of(place));
        return new Sheet(diagram, place.highlights(view, diagram.figure()));
    }

    private Optional<Walk.Place> end() {
        return walk.map(found -> new Walk.Place(found, found.run().length()));
    }

    private Diagram diagram(View view, Optional<Walk.Place> place) {
        monitor.checkpoint();
        List<Integer> centres = place.map(at -> at.centres(view)).orElse(List.of());

        Request request =
                switch (view) {
                    case SPECIFICATION, IMPLEMENTATION ->
                        new Request.OfSystem(view.of(given), claim.hiding(), centres, Optional.empty(), List.of());
                    case NORMAL_FORM ->
                        new Request.OfNormalForm(
                                inspection.exploration().orElseThrow(), claim.model(), wholeSink, centres, List.of());
                    case PRODUCT ->
                        new Request.OfProduct(inspection.exploration().orElseThrow(), centres, List.of());
                };
        return diagrams.computeIfAbsent(
                List.of(view, request),
                key -> Sheet.layOut(request, view.showsSystem() ? view.of(placements) : Placement.NONE, monitor));
    }
}
