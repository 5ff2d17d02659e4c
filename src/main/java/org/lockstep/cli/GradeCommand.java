package org.lockstep.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.lockstep.course.Grade;
import org.lockstep.course.Grader;
import org.lockstep.course.Submissions;
import org.lockstep.format.FileProblem;
import org.lockstep.workspace.SystemAddress;
import org.lockstep.workspace.WorkspaceFile;

/** {@code lockstep grade}: marks workspaces against a sheet. */
final class GradeCommand implements Command {
    @Override
    public Set<Option> options() {
        return Set.of(Option.CSV, Option.JSON, Option.TIMEOUT_EACH);
    }

    @Override
    public ExitStatus run(Invocation invocation) throws UsageError, FileProblem {
        Arguments arguments = invocation.arguments();
        if (arguments.operands().size() < 2) {
            throw new UsageError("name the sheet, and then the submissions or their folder");
        }
        if (arguments.has(Option.CSV) && arguments.has(Option.JSON)) {
            throw new UsageError("choose either --csv or --json");
        }
        List<Path> paths = new ArrayList<>();
        for (String operand : arguments.operands()) {
            paths.add(SystemAddress.path(operand));
        }
        WorkspaceFile sheet = WorkspaceFile.read(paths.get(0));
        invocation.tell(sheet.remarks());
        Grader grader = new Grader(
                sheet.workspace(),
                paths.get(0).toString(),
                invocation.timeForEach().orElse(Grader.USUAL_LIMIT),
                invocation.monitor());
        List<Grade> grades = Submissions.in(paths.subList(1, paths.size()), Optional.of(sheet.path())).stream()
                .map(grader::grade)
                .toList();
        Terminal terminal = invocation.terminal();
        if (arguments.has(Option.JSON)) {
            JsonOutput.print(terminal, json -> {
                json.writeArrayFieldStart("submissions");
                for (Grade grade : grades) {
                    write(grade, json);
                }
                json.writeEndArray();
            });
        } else if (arguments.has(Option.CSV)) {
            terminal.out().print(Grade.csv(grades));
        } else {
            for (Grade grade : grades) {
                terminal.print(grade.file() + (grade.student().isEmpty() ? "" : " (" + grade.student() + ")") + ": "
                        + grade.score() + " of " + grade.outOf());
                grade.remarks(grades).forEach(remark -> terminal.print("  " + remark));
            }
        }
        return ExitStatus.HOLDS;
    }

    private static void write(Grade grade, JsonGenerator json) throws IOException {
        json.writeStartObject();
        json.writeStringField("file", grade.file());
        if (!grade.student().isEmpty()) {
            json.writeStringField("student", grade.student());
        }
        json.writeNumberField("score", grade.score());
        json.writeNumberField("outOf", grade.outOf());
        if (grade.error().isPresent()) {
            json.writeStringField("error", grade.error().get());
        }
        json.writeArrayFieldStart("exercises");
        for (Grade.Item item : grade.items()) {
            json.writeStartObject();
            json.writeStringField("task", item.kind().id());
            json.writeBooleanField("right", item.judgement().yes());
            json.writeNumberField("points", item.points());
            json.writeStringField("reason", item.judgement().why());
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeEndObject();
    }
}
