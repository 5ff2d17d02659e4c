package org.lockstep.export;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.lockstep.account.Account;
import org.lockstep.base.Words;
import org.lockstep.diagram.chart.Folding;
import org.lockstep.diagram.chart.Lights;
import org.lockstep.diagram.figure.Aspect;
import org.lockstep.diagram.figure.Highlights;
import org.lockstep.diagram.figure.NetworkView;
import org.lockstep.diagram.figure.Request;
import org.lockstep.diagram.figure.StructureFigures;
import org.lockstep.diagram.figure.Summary;
import org.lockstep.diagram.figure.View;
import org.lockstep.diagram.figure.WitnessFigure;
import org.lockstep.diagram.figure.Wording;
import org.lockstep.diagram.layout.AutomaticLayout;
import org.lockstep.diagram.layout.Diagram;
import org.lockstep.diagram.layout.Overview;
import org.lockstep.diagram.layout.Router;
import org.lockstep.diagram.story.Narration;
import org.lockstep.diagram.story.Walk;
import org.lockstep.geometry.Placement;
import org.lockstep.lts.Lts;
import org.lockstep.lts.Monitor;
import org.lockstep.refinement.Result;
import org.lockstep.refinement.Run;
import org.lockstep.refinement.Verdict;
import org.lockstep.refinement.inspect.Inspection;
import org.lockstep.workspace.Claim;
import org.lockstep.workspace.Exhibit;
import org.lockstep.workspace.PictureName;

/** The pictures of one check, at any step of its witness. Not for use by two threads. */
public final class Storyboard {
    /** More steps than these are no use as pages. */
    public static final int MOST_STEPS = 200;

    /** Why a refinement may lack its normal form and its product. */
    public static final String NOTHING_KEPT =
            "A large process is searched on the fly, which keeps no product and no normal form."
                    + " Only a failure is shown in them.";

    private static final int LIFELINES = 10;

    private final Claim claim;
    private final List<Lts> given;
    private final Map<View, Placement> placements;
    private final Typesetting setting;
    private final Monitor monitor;
    private final Inspection inspection;
    private final Optional<Walk> walk;
    private final Map<List<Object>, Diagram> diagrams = new HashMap<>();
    private final Optional<Account> account;
    private Optional<Folding> folding = Optional.empty();
    private Optional<StructureFigures> structure = Optional.empty();
    private Optional<Overview> overview = Optional.empty();
    private boolean wholeSink;

    /** A view without a placement is laid out automatically. */
    public Storyboard(Exhibit exhibit, Map<View, Placement> placements, Typesetting setting, Monitor monitor) {
        this.setting = setting;
        claim = exhibit.claim();
        given = exhibit.given();
        this.placements = placements;
        this.monitor = monitor;
        inspection = exhibit.inspection();
        walk = inspection.result().counterexample().map(unused -> new Walk(inspection, given, monitor));
        account = walk.isPresent()
                ? Account.of(inspection.result(), monitor)
                : Account.of(Run.along(View.IMPLEMENTATION.of(given)), Optional.empty(), monitor);
    }

    /** The name under which a workspace keeps the mended picture of a view. */
    public static PictureName nameOf(View view, Claim claim) {
        return switch (view) {
            case SPECIFICATION, IMPLEMENTATION -> PictureName.ofSystem(view.of(claim.systems()));
            case NORMAL_FORM -> PictureName.ofNormalForm(claim);
            case PRODUCT -> PictureName.ofProduct(claim);
        };
    }

    /** Has the chart drawn with these lifelines. */
    public void fold(Folding chosen) {
        folding = Optional.of(chosen);
    }

    /** Has the normal form drawn with every transition to ∅. */
    public void showSink() {
        wholeSink = true;
    }

    Result result() {
        return inspection.result();
    }

    /** The pictures of this check that a report may show. A script's process has a structure and, if it fails, a chart. */
    public List<Aspect> views() {
        return Aspect.all().stream().filter(this::has).toList();
    }

    /** Whether the implementation has several components. */
    public boolean isNetwork() {
        return account.filter(Account::isNetwork).isPresent();
    }

    Optional<Account> account() {
        return account;
    }

    public boolean has(Aspect aspect) {
        if (aspect instanceof Summary) {
            return aspect == Summary.WITNESS
                    ? walk.isPresent()
                    : result().assertion().implementation().lts().stateCount() <= Overview.MOST_STATES;
        }
        if (aspect instanceof NetworkView) {
            return account.isPresent() && (aspect == NetworkView.STRUCTURE || walk.isPresent());
        }
        return aspect == View.IMPLEMENTATION
                || inspection.exploration().isPresent()
                || (aspect == View.SPECIFICATION && claim instanceof Claim.Refines);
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
    public Sheet plain(Aspect aspect) {
        if (aspect instanceof Summary summary) {
            Sheet marked = summary(summary, Optional.empty());
            return marked.artwork() instanceof Artwork.OfDiagram graph
                    ? new Sheet(graph.diagram(), Highlights.NONE)
                    : marked;
        }
        if (aspect instanceof View view) {
            boolean unsearched = view == View.PRODUCT && result().verdict() instanceof Verdict.Bisimilar;
            return new Sheet(
                    new Artwork.OfDiagram(diagram(view, end()), Highlights.NONE),
                    unsearched ? List.of("The systems are bisimilar, so no search was needed.") : List.of());
        }
        return aspect == NetworkView.CHART
                ? chart(Lights.of(Lights.Marks.NONE))
                : Sheet.ofStructure(account.orElseThrow(), -1, monitor);
    }

    /** With the way to the failure marked, but no step of it. */
    public Sheet witness(Aspect view) {
        return end().map(place -> at(view, place).withoutStep()).orElseGet(() -> plain(view));
    }

    /** At a position of the witness; empty if there is no such position. */
    public Optional<Sheet> step(Aspect view, int position) {
        return walk.filter(found -> position <= found.run().length())
                .map(found -> at(view, new Walk.Place(found, position)));
    }

    /** A captioned sheet for each step, all with one frame where they show the same diagram. */
    public List<Sheet> pages(Aspect view) {
        List<Sheet> pages = new ArrayList<>();
        for (Narration step : steps()) {
            Sheet sheet = at(view, step.place());
            pages.add(new Sheet(
                    sheet.artwork(),
                    List.of("Step " + Words.number(step.place().position()) + ". " + String.join(" ", lines(step)))));
        }
        return pages;
    }

    public Claim claim() {
        return claim;
    }

    /** The words for a step: by components, in a network. */
    List<String> lines(Narration step) {
        return account.filter(Account::isNetwork)
                .map(told -> told.narration(step.place().position()))
                .orElseGet(step::lines);
    }

    Sheet at(Aspect aspect, Walk.Place place) {
        if (aspect instanceof Summary summary) {
            return summary(summary, Optional.of(place));
        }
        if (aspect instanceof View view) {
            Diagram diagram = diagram(view, Optional.of(place));
            return new Sheet(diagram, place.highlights(view, diagram.figure()));
        }
        if (aspect == NetworkView.CHART) {
            return chart(Lights.of(Lights.Marks.CAUSES).at(place.position()));
        }
        structure = structure.or(() -> account.map(told -> new StructureFigures(told, Wording.FULL)));
        StructureFigures figures = structure.orElseThrow();
        Diagram diagram = diagrams.computeIfAbsent(
                List.of(aspect, StructureFigures.showsWaits(account.orElseThrow(), place.position())),
                key -> Router.route(
                        figures.at(place.position()),
                        AutomaticLayout.undirected(figures.bonds(), monitor).placement()));
        return new Sheet(diagram, figures.highlights(place.position()));
    }

    private Sheet summary(Summary summary, Optional<Walk.Place> place) {
        OptionalInt position = place.map(at -> OptionalInt.of(at.position())).orElse(OptionalInt.empty());
        if (summary == Summary.OVERVIEW) {
            overview = overview.or(() -> Optional.of(
                    Overview.of(result().assertion().implementation().lts(), monitor)));
            return Sheet.ofOverview(
                    overview.orElseThrow(), place.map(at -> at.walk().run()), position);
        }
        WitnessFigure witness = new WitnessFigure(walk.orElseThrow().counterexample());
        return new Sheet(
                diagrams.computeIfAbsent(List.of(summary), key -> setting.layOut(witness.figure(), monitor)),
                witness.highlights(position));
    }

    private Sheet chart(Lights lights) {
        Account told = account.orElseThrow();
        return new Sheet(
                new Artwork.OfChart(told, folding.orElseGet(() -> Folding.toFit(told, LIFELINES)), lights), List.of());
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
                key -> setting.layOut(request, placements.getOrDefault(view, Placement.NONE), monitor));
    }
}
