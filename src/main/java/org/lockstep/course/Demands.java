package org.lockstep.course;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.lockstep.cspm.Program;
import org.lockstep.cspm.syntax.Assert;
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

    private Demands(String name, Workspace open, List<Integer> wanted, List<String> texts) {
        this.name = name;
        this.open = open;
        this.wanted = wanted;
        this.texts = texts;
    }

    /** Those that {@code count}; empty unless the name has a definition without parameters in the script itself. */
    static Optional<Demands> on(String name, Workspace given, Predicate<Assert> count) throws FileProblem {
        if (!given.isProcess(name) || !Cspm.isName(name)) {
            return Optional.empty();
        }
        // With its definition out of the way, the name stands for a system of the workspace.
        String unused = name + "_as_given";
        Workspace open = given.changingScript(script -> script.withText(script.text()
                .replaceAll(
                        "(?m)^([ \\t]*)" + Pattern.quote(name) + "(?=\\s*(=(?!=)|::\\s))",
                        "$1" + Matcher.quoteReplacement(unused))));
        Program before = Work.own(given).program("");
        Program after = with(open, name, new Behaviour(Optional.of("0"), List.of(), List.of()));
        if (after.defines(name)) {
            return Optional.empty();
        }
        List<Assert> all = before.assertions();
        List<Integer> wanted = IntStream.range(0, all.size())
                .filter(each -> count.test(all.get(each))
                        && all.get(each).operands().stream()
                                .anyMatch(operand ->
                                        !before.footprint(operand.name()).equals(after.footprint(operand.name()))))
                .boxed()
                .toList();
        return Optional.of(new Demands(
                name,
                open,
                wanted,
                wanted.stream()
                        .map(each -> all.get(each).span().text().replaceFirst("^assert\\s+", ""))
                        .toList()));
    }

    List<String> texts() {
        return texts;
    }

    /** Of the first that fails. */
    Optional<String> objection(Lts answer, Monitor monitor) throws FileProblem {
        if (wanted.isEmpty()) {
            return Optional.empty();
        }
        Program program = with(open, name, Behaviour.of(answer));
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

    private static Program with(Workspace open, String name, Behaviour answer) throws FileProblem {
        return Work.own(open.with(name, new Drawing(answer, Placement.NONE))).program("");
    }
}
