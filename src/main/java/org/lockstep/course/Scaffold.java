package org.lockstep.course;

import java.nio.file.Path;
import java.util.List;
import org.lockstep.cspm.Program;
import org.lockstep.format.FileProblem;
import org.lockstep.format.FileType;
import org.lockstep.refinement.Step;
import org.lockstep.workspace.Claim;
import org.lockstep.workspace.Cspm;
import org.lockstep.workspace.Drawing;
import org.lockstep.workspace.Exercise;
import org.lockstep.workspace.ScriptText;
import org.lockstep.workspace.Workspace;

/** Gives a workspace the place where a student's answer goes. */
public final class Scaffold {
    private Scaffold() {}

    /** An empty drawing to draw in; or a definition to fill in, with channels for the actions of its picture. */
    public static Workspace forAnswer(Workspace workspace, Exercise.Kind kind, Claim.Refines claim) throws FileProblem {
        String name = claim.implementation();
        if (kind == Exercise.Kind.DRAW && workspace.source(name).isEmpty()) {
            return workspace.with(name, Drawing.EMPTY);
        }
        if (kind != Exercise.Kind.WRITE || workspace.source(name).isPresent() || !Cspm.isName(name)) {
            return workspace;
        }
        Workspace scripted = workspace.script().isPresent()
                ? workspace
                : workspace.withScript(new ScriptText(
                        Path.of("script" + FileType.SCRIPT.extension()).toAbsolutePath(), ""));
        Program program = Work.own(scripted).program("");
        List<String> channels = workspace.drawing(claim.specification()).stream()
                .flatMap(picture -> picture.transitions().stream())
                .filter(step -> !step.isInternal())
                .map(Step::action)
                .filter(action -> Cspm.isName(action) && !program.declares(action))
                .distinct()
                .toList();
        String lines = (channels.isEmpty() ? "" : "channel " + String.join(", ", channels) + "\n")
                + (program.defines(name) ? "" : name + " = STOP\n");
        return lines.isEmpty()
                ? scripted
                : scripted.changingScript(
                        script -> script.withText((script.text().stripTrailing() + "\n\n" + lines).stripLeading()));
    }
}
