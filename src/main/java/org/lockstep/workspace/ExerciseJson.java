package org.lockstep.workspace;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.lockstep.format.FileProblem;
import org.lockstep.refinement.Model;

/** The fields of an exercise beside those of its claim. */
final class ExerciseJson {
    private ExerciseJson() {}

    static Exercise.Kind kind(Json exercise) throws FileProblem {
        return exercise.get("task").choice(Exercise.Kind.values(), Exercise.Kind::id);
    }

    static Exercise.Brief brief(Json exercise) throws FileProblem {
        Optional<Json> points = exercise.find("points");
        if (points.isPresent() && points.get().number() < 0) {
            throw points.get().problem("\"points\" must not be below 0");
        }

        return new Exercise.Brief(
                exercise.optionalText("instructions"),
                points.isPresent() ? BigDecimal.valueOf(points.get().number()) : BigDecimal.ONE,
                exercise.optionalText("solution"),
                exercise.isSet("varied"),
                exercise.optionalText("student"));
    }

    static Optional<Response> response(Json exercise, Exercise.Kind kind) throws FileProblem {
        Optional<Json> found = exercise.find("answer");
        if (found.isEmpty()) {
            return Optional.empty();
        }
        Json answer = found.get();
        return Optional.of(
                switch (kind) {
                    case PREDICT -> prediction(answer);
                    case COUNTEREXAMPLE ->
                        new Response.Example(
                                answer.get("kind").choice(Response.Evidence.values(), Response.Evidence::id),
                                Json.names(answer.list("trace")),
                                Json.names(answer.list("refusal")));
                    case NORMAL_FORM -> sets(answer);
                    case REPAIR, WRITE, DRAW -> new Response.Work();
                });
    }

    static List<String> fields(Exercise.Brief brief) {
        List<String> fields = new ArrayList<>();
        if (!brief.isWorthOne()) {
            fields.add(WorkspaceWriter.field("points", brief.points().toPlainString()));
        }
        if (brief.varied()) {
            fields.add(WorkspaceWriter.field("varied", "true"));
        }
        new TreeMap<>(Map.of(
                        "instructions", brief.instructions(), "solution", brief.solution(), "student", brief.student()))
                .forEach((name, text) -> {
                    if (!text.isEmpty()) {
                        fields.add(WorkspaceWriter.text(name, text));
                    }
                });
        return fields;
    }

    static String field(Response response) {
        List<String> fields = new ArrayList<>();
        if (response instanceof Response.Prediction prediction) {
            fields.add(WorkspaceWriter.field(
                    "holds",
                    quoted(prediction.holding().stream().sorted().map(Model::id).toList())));
        } else if (response instanceof Response.Example example) {
            fields.addAll(List.of(
                    WorkspaceWriter.text("kind", example.evidence().id()),
                    WorkspaceWriter.field("trace", quoted(example.trace())),
                    WorkspaceWriter.field("refusal", quoted(example.refusal()))));
        } else if (response instanceof Response.Sets built) {
            fields.add(WorkspaceWriter.field(
                    "sets", WorkspaceWriter.list(built.sets().stream().map(ExerciseJson::quoted))));
        }
        return WorkspaceWriter.field("answer", WorkspaceWriter.row(fields));
    }

    private static Response prediction(Json answer) throws FileProblem {
        Set<Model> holding = new HashSet<>();
        for (Json model : answer.get("holds").list()) {
            holding.add(WorkspaceReader.model(model));
        }
        return new Response.Prediction(holding);
    }

    private static Response sets(Json answer) throws FileProblem {
        List<List<String>> sets = new ArrayList<>();
        for (Json set : answer.get("sets").list()) {
            sets.add(Json.names(set.list()));
        }
        return new Response.Sets(sets);
    }

    private static String quoted(List<String> names) {
        return WorkspaceWriter.list(names.stream().map(WorkspaceWriter::quote));
    }
}
