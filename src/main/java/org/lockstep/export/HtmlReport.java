package org.lockstep.export;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lockstep.base.Bundled;
import org.lockstep.base.Words;
import org.lockstep.diagram.figure.View;
import org.lockstep.diagram.paint.Palette;
import org.lockstep.diagram.story.Narration;
import org.lockstep.refinement.Result;
import org.lockstep.workspace.Claim;

/** One page that holds a check with all its pictures, and steps through them with no network. */
final class HtmlReport {
    private static final Pattern PLACEHOLDER = Pattern.compile("@(\\w+)@");

    private final Storyboard storyboard;
    private final Style style;
    private final List<Narration> steps;
    private final int omitted;

    HtmlReport(Storyboard storyboard, Palette palette) {
        this.storyboard = storyboard;
        style = new Style(palette, 1, true, false);
        List<Narration> all = storyboard.steps();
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
                "verdict", result.holds() ? "holds" : "fails",
                "explanation",
                        Markup.escape(result.explanation() + (lacksWorkings ? " " + Storyboard.NOTHING_KEPT : "")),
                "views", storyboard.views().stream().map(this::view).collect(joining()),
                "omitted",
                        omitted == 0
                                ? ""
                                : "<p>The witness is long, so its first " + Words.count(omitted, "row")
                                        + " are left out.</p>",
                "columns",
                        storyboard.views().size() == 1
                                ? "<th>State</th>"
                                : "<th>Implementation</th><th>Specification may be in</th>",
                "rows", steps.stream().map(this::row).collect(joining()));
        // In one pass, so that nothing which a user wrote is taken for a placeholder.
        return PLACEHOLDER
                .matcher(Bundled.text("export/report.html"))
                .replaceAll(found -> Matcher.quoteReplacement(requireNonNull(parts.get(found.group(1)))));
    }

    /** Each distinct picture is there once, with the steps that show it. */
    private String view(View view) {
        Map<String, List<String>> pictures = new LinkedHashMap<>();
        for (int step = 0; step < Math.max(1, steps.size()); step++) {
            Sheet sheet = steps.isEmpty()
                    ? storyboard.plain(view)
                    : storyboard.at(view, steps.get(step).place());
            pictures.computeIfAbsent(SvgSurface.element(sheet, style), unused -> new ArrayList<>())
                    .add(Integer.toString(step));
        }
        String system = view.of(storyboard.claim().systems());
        StringBuilder html = new StringBuilder("<figure>\n<figcaption>" + view.title()
                + (view.showsSystem() ? " <span>" + Markup.escape(system) + "</span>" : "") + "</figcaption>\n");
        pictures.forEach((svg, shownAt) -> html.append("<div data-steps=\"" + String.join(" ", shownAt) + "\""
                + (shownAt.contains("0") ? "" : " hidden") + ">" + svg + "</div>\n"));
        return html + "</figure>\n";
    }

    private String row(Narration step) {
        List<String> cells =
                List.of(Words.number(step.place().position()), step.action(), step.state(), step.specificationStates());
        return "<tr data-narration=\"" + Markup.escape(String.join(" ", step.lines())) + "\">"
                + cells.stream()
                        .limit(storyboard.views().size() == 1 ? 3 : 4)
                        .map(cell -> "<td>" + Markup.escape(cell) + "</td>")
                        .collect(joining())
                + "</tr>\n";
    }
}
