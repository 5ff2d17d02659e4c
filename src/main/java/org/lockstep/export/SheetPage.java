package org.lockstep.export;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.lockstep.course.Key;
import org.lockstep.course.Marker;
import org.lockstep.diagram.paint.Palette;
import org.lockstep.format.AtomicFile;
import org.lockstep.format.FileProblem;
import org.lockstep.format.ReadOptions;
import org.lockstep.geometry.Placement;
import org.lockstep.lts.Hiding;
import org.lockstep.lts.Lts;
import org.lockstep.lts.Monitor;
import org.lockstep.workspace.Exercise;
import org.lockstep.workspace.SystemLoader;
import org.lockstep.workspace.Workspace;

/** A sheet of exercises as one page to print, with its pictures and perhaps its answers. */
public record SheetPage(Workspace fresh, String title, Monitor monitor) {

    private static final Style STYLE = new Style(Palette.PRINT, 1, true, false);

    /** What stands under each exercise. */
    public enum Below {
        ROOM,
        ANSWER
    }

    public void write(Below below, Path file) throws FileProblem {
        StringBuilder body = new StringBuilder(paragraphs(fresh.notes()));
        if (fresh.exercises().stream().anyMatch(each -> each.given().script().isPresent())) {
            body.append(code(fresh.script().orElseThrow().text()));
        }
        for (int index = 0; index < fresh.exercises().size(); index++) {
            body.append(section(index, below));
        }
        String student = fresh.student().map(name -> ", for " + name).orElse("");
        Map<String, String> parts = Map.of(
                "title",
                Markup.escape(title + student + (below == Below.ANSWER ? ": answers" : "")),
                "body",
                body.toString());

        String page = Markup.fill("export/sheet.html", parts);
        AtomicFile.write(file, bytes -> bytes.write(page.getBytes(StandardCharsets.UTF_8)));
    }

    private String section(int index, Below below) throws FileProblem {
        Exercise exercise = fresh.exercises().get(index);
        Marker marker = new Marker(exercise, monitor);

        StringBuilder html = new StringBuilder("<section>\n<h2>" + (index + 1) + ". " + Markup.escape(exercise.title())
                + " <span>" + exercise.brief().pointsInWords()
                + "</span></h2>\n");
        html.append(paragraphs(exercise.brief().instructions() + "\n" + marker.task()));
        SystemLoader systems = new SystemLoader(fresh, title, ReadOptions.DEFAULT, monitor);
        for (String name : pictured(exercise)) {
            html.append(figure(name, systems.load(name).lts(), exercise.claim().hiding(), fresh.placement(name)));
        }
        if (below == Below.ROOM) {
            return html + "<div class=\"room\"></div>\n</section>\n";
        }
        Key key = Key.of(exercise, marker, monitor);
        return html + "<div class=\"answer\">\n" + paragraphs(key.words()) + code(key.code())
                + key.picture()
                        .map(lts -> figure("Answer", lts, Hiding.NOTHING, Placement.NONE))
                        .orElse("") + "</div>\n</section>\n";
    }

    private static List<String> pictured(Exercise exercise) {
        return switch (exercise.kind()) {
            case PREDICT, COUNTEREXAMPLE, REPAIR ->
                exercise.claim().systems().stream().distinct().toList();
            case NORMAL_FORM, WRITE ->
                exercise.hasSpecification() ? List.of(exercise.claim().specification()) : List.of();
            case DRAW -> List.of();
        };
    }

    private String figure(String name, Lts lts, Hiding hiding, Placement placement) {
        return "<figure>\n<figcaption>" + Markup.escape(name) + "</figcaption>\n"
                + SvgSurface.element(Sheet.ofSystem(lts, hiding, placement, Typesetting.USUAL, monitor), STYLE)
                + "</figure>\n";
    }

    private static String paragraphs(String text) {
        return text.lines()
                .filter(line -> !line.isBlank())
                .map(line -> "<p>" + Markup.escape(line) + "</p>\n")
                .collect(Collectors.joining());
    }

    private static String code(String text) {
        return text.isBlank() ? "" : "<pre>" + Markup.escape(text.strip()) + "</pre>\n";
    }
}
