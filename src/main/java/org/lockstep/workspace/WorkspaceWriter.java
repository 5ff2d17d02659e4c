package org.lockstep.workspace;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.io.File;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.lockstep.base.FilePaths;
import org.lockstep.cspm.syntax.Dialect;
import org.lockstep.geometry.Bend;
import org.lockstep.geometry.Link;
import org.lockstep.geometry.Placement;

/** Writes a workspace with one state, transition or assertion on each line, so that versions of it compare well. */
final class WorkspaceWriter {
    private static final Pattern LONE_SURROGATE = Pattern.compile("\\p{Cs}");

    private final Path folder;

    /** Linked files are written relative to {@code folder}. */
    WorkspaceWriter(Path folder) {
        this.folder = folder;
    }

    String write(Workspace workspace) {
        List<String> fields = new ArrayList<>();
        fields.add(text("format", WorkspaceFile.FORMAT));

        // The first release can still open what needs nothing newer.
        fields.add(field(
                "version",
                Integer.toString(
                        workspace.exercises().stream().allMatch(each -> each.isPlainIn(workspace))
                                ? 1
                                : WorkspaceFile.VERSION)));
        if (!workspace.notes().isEmpty()) {
            fields.add(text("notes", workspace.notes()));
        }
        fields.addAll(contents(workspace));
        if (!workspace.exercises().isEmpty()) {
            fields.add(lines("exercises", workspace.exercises().stream().map(each -> exercise(each, workspace))));
        }
        if (!workspace.pictures().isEmpty()) {
            fields.add(lines(
                    "pictures",
                    workspace.pictures().entrySet().stream()
                            .map(each -> picture(each.getKey(), each.getValue()))
                            .sorted()));
        }
        return block("{", fields, "}") + "\n";
    }

    private String file(Path file) {
        Path shown = FilePaths.between(folder, file);
        return text("file", shown.toString().replace(File.separatorChar, '/'));
    }

    private String system(Workspace.Entry entry) {
        List<String> fields = new ArrayList<>(List.of(text("name", entry.name())));
        if (entry.source() instanceof LinkedFile linked) {
            fields.add(file(linked.path()));
            linked.options().internal().ifPresent(name -> fields.add(text("internal", name)));
            if (linked.options().allowsTruncated()) {
                fields.add(field("allowTruncated", "true"));
            }
        } else if (entry.source() instanceof Drawing drawing) {
            Placement placement = drawing.placement();
            drawing.behaviour().initial().ifPresent(state -> fields.add(text("initial", state)));
            fields.add(lines("states", drawing.states().stream().map(state -> state(state, drawing))));
            fields.add(lines(
                    "transitions",
                    drawing.transitions().stream()
                            .map(step -> row(List.of(
                                    text("from", step.from()),
                                    text("action", step.action()),
                                    text("to", step.to()))))));
            if (!placement.bends().isEmpty()) {
                fields.add(lines(
                        "bends",
                        placement.bends().entrySet().stream()
                                .map(WorkspaceWriter::bend)
                                .sorted()));
            }
        }
        return block("{", fields, "}");
    }

    private static String state(String name, Drawing drawing) {
        List<String> fields = new ArrayList<>(List.of(text("name", name)));
        Optional.ofNullable(drawing.placement().positions().get(name))
                .ifPresent(at -> fields.addAll(List.of(field("x", number(at.x())), field("y", number(at.y())))));
        Optional.ofNullable(drawing.behaviour().details().get(name))
                .ifPresent(detail -> fields.add(text("detail", detail)));
        return row(fields);
    }

    private static String picture(PictureName name, Placement placement) {
        Stream<String> nodes = placement.positions().entrySet().stream()
                .map(node -> row(List.of(
                        text("name", node.getKey()),
                        field("x", number(node.getValue().x())),
                        field("y", number(node.getValue().y())))));
        return block(
                "{",
                List.of(
                        text("view", name.kind().id()),
                        text("of", name.of()),
                        lines("nodes", nodes.sorted()),
                        lines(
                                "bends",
                                placement.bends().entrySet().stream()
                                        .map(WorkspaceWriter::bend)
                                        .sorted())),
                "}");
    }

    private static String bend(Map.Entry<Link, Bend> bend) {
        Link link = bend.getKey();
        List<String> fields = new ArrayList<>(List.of(text("from", link.from()), text("to", link.to())));
        if (link.kind() == Link.Kind.INTERNAL) {
            fields.add(field("internal", "true"));
        } else if (link.kind() == Link.Kind.COVER) {
            fields.add(field("cover", "true"));
        }
        fields.add(field(
                "points",
                list(bend.getValue().waypoints().stream()
                        .map(point -> list(Stream.of(number(point.x()), number(point.y())))))));
        return row(fields);
    }

    private List<String> contents(Workspace workspace) {
        List<String> fields = new ArrayList<>();
        workspace.script().ifPresent(script -> fields.add(field("script", block("{", script(script), "}"))));
        fields.add(lines("systems", workspace.systems().stream().map(this::system)));
        fields.add(lines("assertions", workspace.claims().stream().map(claim -> row(claim(claim)))));
        return fields;
    }

    private String exercise(Exercise exercise, Workspace workspace) {
        List<String> fields =
                new ArrayList<>(List.of(text("task", exercise.kind().id())));
        fields.addAll(claim(exercise.claim()));
        fields.addAll(ExerciseJson.fields(exercise.brief()));
        exercise.response().map(ExerciseJson::field).ifPresent(fields::add);
        if (exercise.setAnew(workspace).given().equals(exercise.given())) {
            return row(fields);
        }
        fields.add(field("given", block("{", contents(exercise.given()), "}")));
        return block("{", fields, "}");
    }

    private static List<String> claim(Claim claim) {
        String model = text("model", claim.model().id());
        List<String> fields = new ArrayList<>(
                claim instanceof Claim.Has has
                        ? List.of(
                                text("system", has.implementation()),
                                text("property", has.property().id()),
                                model)
                        : List.of(
                                text("specification", claim.systems().get(0)),
                                model,
                                text("implementation", claim.implementation())));
        if (!claim.hiding().names().isEmpty()) {
            fields.add(field("hide", list(claim.hiding().names().stream().map(WorkspaceWriter::quote))));
        }
        return fields;
    }

    private static String lines(String name, Stream<String> values) {
        return field(name, block("[", values.toList(), "]"));
    }

    private static String block(String open, List<String> parts, String close) {
        return parts.isEmpty()
                ? open + close
                : open + ("\n" + String.join(",\n", parts)).replace("\n", "\n  ") + "\n" + close;
    }

    static String row(List<String> fields) {
        return "{" + String.join(", ", fields) + "}";
    }

    static String list(Stream<String> values) {
        return values.collect(joining(", ", "[", "]"));
    }

    static String text(String name, String value) {
        return field(name, quote(value));
    }

    static String field(String name, String json) {
        return '"' + name + "\": " + json;
    }

    private static String number(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }

    static String quote(String text) {
        String escaped = new String(JsonStringEncoder.getInstance().quoteAsString(text));
        return '"'
                + LONE_SURROGATE
                        .matcher(escaped)
                        .replaceAll(half ->
                                "\\\\u" + Integer.toHexString(half.group().charAt(0)))
                + '"';
    }

    private List<String> script(ScriptText script) {
        List<String> fields = new ArrayList<>(List.of(file(script.file())));
        if (script.dialect() == Dialect.FDR) {
            fields.add(field("fdr", "true"));
        }
        fields.add(lines("lines", Stream.of(script.text().split("\n", -1)).map(WorkspaceWriter::quote)));
        return fields;
    }
}
