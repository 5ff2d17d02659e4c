package org.lockstep.course;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.lockstep.cspm.Program;
import org.lockstep.format.FileProblem;
import org.lockstep.geometry.Placement;
import org.lockstep.lts.Hiding;
import org.lockstep.lts.Lts;
import org.lockstep.lts.Monitor;
import org.lockstep.refinement.CheckOptions;
import org.lockstep.workspace.Behaviour;
import org.lockstep.workspace.Cspm;
import org.lockstep.workspace.Drawing;
import org.lockstep.workspace.ScriptChecker;
import org.lockstep.workspace.Workspace;

/** The assertions of a lecturer's script that depend on one process. They are checked with a student's in its place. */
final class Demands {
    private final String name;
    private final Workspace open;
    private final List<Integer> wanted;
    private final List<String> texts;

    Demands(Workspace given, String name) throws FileProblem {
        this.name = name;
        // With its definition out of the way, the name stands for a system of the workspace.
        String unused = name + "_as_given";
        open = given.changingScript(script -> script.withText(script.text()
                .replaceAll(
                        "(?m)^([ \\t]*)" + Pattern.quote(name) + "(?=\\s*(=(?!=)|::\\s))",
                        "$1" + Matcher.quoteReplacement(unused))));
        Program before = Work.own(given).program("");
        Program after = with(new Behaviour(Optional.of("0"), List.of(), List.of()));
        if (!Cspm.isName(name) || after.defines(name)) {
            throw new FileProblem(
                    name,
                    "the process to write needs a definition without parameters in the script itself, such as ANSWER = STOP");
        }
        wanted = IntStream.range(0, before.assertions().size())
                .filter(each -> before.assertions().get(each).operands().stream()
                        .anyMatch(operand -> !before.footprint(operand.name()).equals(after.footprint(operand.name()))))
                .boxed()
                .toList();
        texts = wanted.stream()
                .map(each -> before.assertions().get(each).span().text().replaceFirst("^assert\\s+", ""))
                .toList();
    }

    List<String> texts() {
        return texts;
    }

    /** Of the first that fails. */
    Optional<String> objection(Lts answer, Monitor monitor) throws FileProblem {
        if (wanted.isEmpty()) {
            return Optional.empty();
        }
        Program program = with(Behaviour.of(answer));
        ScriptChecker checker = new ScriptChecker(program, CheckOptions.DEFAULT, Hiding.NOTHING, monitor);
        for (int each = 0; each < wanted.size(); each++) {
            ScriptChecker.Ruling ruling = checker.decide(program.assertions().get(wanted.get(each)));
            if (!ruling.holds()) {
                return Optional.of(texts.get(each) + " fails."
                        + ruling.result()
                                .map(result -> " " + result.explanation())
                                .orElse(""));
            }
        }
        return Optional.empty();
    }

    private Program with(Behaviour answer) throws FileProblem {
        return Work.own(open.with(name, new Drawing(answer, Placement.NONE))).program("");
    }
}
