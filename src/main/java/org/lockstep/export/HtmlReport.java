package org.lockstep.export;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.lockstep.account.Account;
import org.lockstep.account.Vectors;
import org.lockstep.base.Words;
import org.lockstep.diagram.chart.Chart;
import org.lockstep.diagram.figure.Aspect;
import org.lockstep.diagram.figure.NetworkView;
import org.lockstep.diagram.figure.View;
import org.lockstep.diagram.paint.Palette;
import org.lockstep.diagram.story.Narration;
import org.lockstep.refinement.Result;
import org.lockstep.workspace.Claim;

/** One page that holds a check with all its pictures, and steps through them with no network. */
final class HtmlReport {

    private static final int MOST_COMPONENTS_DRAWN = 3000;

    private final Storyboard storyboard;
    private final Style style;
    private final List<Narration> steps;
    private final int omitted;
    private final Optional<Vectors> vectors;

    HtmlReport(Storyboard storyboard, Palette palette) {
        this.storyboard = storyboard;
        style = new Style(palette, 1, true, false);
        List<Narration> all = storyboard.steps();
        vectors = all.stream()
                .findFirst()
                .map(step -> Vectors.along(step.place().walk().run()));
        omitted = Math.max(0, all.size() - Storyboard.MOST_STEPS);
        steps = all.subList(omitted, all.size());
    }

    String page() {
        Result result = storyboard.result();
        boolean lacksWorkings = storyboard.claim() instanceof Claim.Refines
                && !storyboard.views().contains(View.PRODUCT);
        Map<String, String> parts = Map.of(
                "title",
                Markup.escape((result.holds() ? "✓ " : "✗ ")
                        + storyboard.claim().title()
                        + (result.holds() ? " holds" : " fails")),
                "verdict",
                result.holds() ? "holds" : "fails",
                "explanation",
                Markup.escape(result.explanation() + (lacksWorkings ? " " + Storyboard.NOTHING_KEPT : "")),
                "reason",
                network()
                        .map(account -> account.failure().isPresent() ? account.sentences() : account.warnings())
                        .orElse(List.of())
                        .stream()
                        .map(sentence -> "<p>" + Markup.escape(sentence) + "</p>\n")
                        .collect(joining()),
                "views",
                storyboard.views().stream()
                        .filter(aspect -> aspect instanceof View || storyboard.isNetwork())
                        .map(this::view)
                        .collect(joining()),
                "omitted",
                omitted == 0
                        ? ""
                        : "<p>The witness is long, so its first " + Words.count(omitted, "row") + " are left out.</p>",
                "columns",
                columns().stream()
                        .map(column -> "<th>" + Markup.escape(column) + "</th>")
                        .collect(joining()),
                "rows",
                steps.stream().map(this::row).collect(joining()));

        return Markup.fill("export/report.html", parts);
    }

    private Optional<Account> network() {
        return storyboard.account().filter(Account::isNetwork);
    }

    private List<String> columns() {
        List<String> columns =
                new ArrayList<>(List.of(storyboard.isNetwork() ? "Who" : isRefinement() ? "Implementation" : "State"));
        if (isRefinement()) {
            columns.add("Specification may be in");
        }
        vectors.ifPresent(own -> columns.addAll(own.columns()));
        return columns;
    }

    private boolean isRefinement() {
        return storyboard.claim() instanceof Claim.Refines;
    }

    private String view(Aspect aspect) {
        String system = aspect instanceof View view && view.showsSystem()
                ? " <span>" + Markup.escape(view.of(storyboard.claim().systems())) + "</span>"
                : "";
        return "<figure>\n<figcaption>" + aspect.title() + system + "</figcaption>\n"
                + (aspect == NetworkView.CHART ? chart() : pictures(aspect)) + "</figure>\n";
    }

    /** It is there once, and the page moves a mark to the top of each step's row. */
    private String chart() {
        Sheet sheet = storyboard.witness(NetworkView.CHART);
        Chart chart = ((Artwork.OfChart) sheet.artwork()).chart();
        return "<div data-rows=\""
                + steps.stream()
                        .map(step ->
                                Decimals.of(chart.row(step.place().position()).top()))
                        .collect(joining(" "))
                + "\" data-height=\"" + Decimals.of(chart.row(0).height()) + "\">" + SvgSurface.element(sheet, style)
                + "</div>\n";
    }

    /** Each distinct picture is there once, with the steps that show it. */
    private String pictures(Aspect aspect) {
        Map<String, List<String>> pictures = new LinkedHashMap<>();
        for (int step = 0; step < Math.max(1, steps.size()); step++) {
            Sheet sheet = steps.isEmpty()
                    ? storyboard.plain(aspect)
                    : storyboard.at(aspect, steps.get(step).place());
            // A picture of hundreds of components for each step would make the page too heavy.
            boolean heavy = aspect == NetworkView.STRUCTURE
                    && network().orElseThrow().cast().size() * steps.size() > MOST_COMPONENTS_DRAWN;
            pictures.computeIfAbsent(
                            SvgSurface.element(heavy ? sheet.withoutStep() : sheet, style), unused -> new ArrayList<>())
                    .add(Integer.toString(step));
        }
        StringBuilder html = new StringBuilder();
        pictures.forEach((svg, shownAt) -> html.append("<div data-steps=\"" + String.join(" ", shownAt) + "\""
                + (shownAt.contains("0") ? "" : " hidden") + ">" + svg + "</div>\n"));
        return html.toString();
    }

    private String row(Narration step) {
        int position = step.place().position();
        String who = network()
                .map(account -> account.chronicle()
                        .row(position)
                        .map(row -> Words.list(account.cast().names(row.actors()), "and"))
                        .orElse(""))
                .orElseGet(step::state);
        Stream<String> cells = Stream.of(Words.number(position), step.action(), who, step.specificationStates())
                .limit(isRefinement() ? 4 : 3)
                .map(Markup::escape);
        Stream<String> values = vectors.orElseThrow().cells(step.from(), position).stream()
                .map(cell -> cell.changed()
                        ? "<mark>" + Markup.escape(cell.value()) + "</mark>"
                        : Markup.escape(cell.value()));
        return "<tr data-narration=\"" + Markup.escape(String.join(" ", storyboard.lines(step))) + "\">"
                + Stream.concat(cells, values)
                        .map(cell -> "<td>" + cell + "</td>")
                        .collect(joining()) + "</tr>\n";
    }
}
