package org.lockstep.gui.script;

import static java.util.stream.Collectors.joining;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.SimpleIntegerProperty;
import org.lockstep.cspm.Program;
import org.lockstep.cspm.syntax.Assert;
import org.lockstep.cspm.syntax.ScriptError;
import org.lockstep.cspm.syntax.Span;
import org.lockstep.format.Text;
import org.lockstep.gui.model.Answer;
import org.lockstep.gui.model.Jobs;
import org.lockstep.gui.model.Mark;
import org.lockstep.gui.model.Notices;
import org.lockstep.gui.model.Question;
import org.lockstep.gui.model.Workbench;
import org.lockstep.lts.GaveUp;
import org.lockstep.lts.Hiding;
import org.lockstep.lts.Monitor;
import org.lockstep.refinement.CheckOptions;
import org.lockstep.refinement.Model;
import org.lockstep.refinement.Property;
import org.lockstep.refinement.Result;
import org.lockstep.workspace.Claim;
import org.lockstep.workspace.ScriptChecker;
import org.lockstep.workspace.ScriptText;

/** The marks beside a script's assertions, and its mistakes. Small assertions are checked after every edit. */
public final class ScriptModel {
    /** A check that nobody asked for gives up early. */
    private static final int UNASKED_STATES = 30_000;

    private final Workbench bench;
    private final Jobs.Slot asked;
    private final Jobs.Slot unasked;
    private final Map<Span, Finding> findings = new HashMap<>();
    private final IntegerProperty revision = new SimpleIntegerProperty();

    /**
     * What is known of one assertion.
     *
     * @param failing the claim to show for it, where it has several
     */
    record Finding(Mark mark, String remark, Optional<ScriptError> error, Optional<Model> failing) {
        Finding(Mark mark, String remark) {
            this(mark, remark, Optional.empty(), Optional.empty());
        }
    }

    public ScriptModel(Workbench bench) {
        this.bench = bench;
        asked = bench.jobs().foreground();
        unasked = bench.jobs().background();
        bench.scripts().parse().addListener((observable, old, parse) -> {
            asked.abandon();
            unasked.abandon();
            findings.clear();
            changed();
            parse.program().ifPresent(program -> check(program, unasked, UNASKED_STATES));
        });
        bench.checks().chosen().addListener((observable, old, answer) -> learn(answer));
        bench.question().concealed().addListener((observable, old, concealed) -> changed());
    }

    /** Checks, without the usual limit, all that has no verdict yet. */
    public void checkAll() {
        unasked.abandon();
        bench.scripts().program().ifPresent(program -> check(program, asked, Long.MAX_VALUE));
    }

    ReadOnlyIntegerProperty revision() {
        return revision;
    }

    /** Those that stand in the script itself, not in a file that it includes. */
    List<Assert> assertions() {
        return bench.scripts().program().stream()
                .flatMap(program -> program.assertions().stream().filter(each -> isHere(each.span())))
                .toList();
    }

    Finding finding(Assert assertion) {
        return bench.question().concealed().get()
                ? new Finding(Mark.UNKNOWN, Question.CONCEALED)
                : findings.getOrDefault(assertion.span(), new Finding(Mark.WAITING, "Being checked."));
    }

    List<ScriptError> errors() {
        return Stream.concat(
                        bench.scripts().parse().get().error().stream(),
                        assertions().stream().flatMap(each -> finding(each).error().stream()))
                .toList();
    }

    boolean isHere(Span span) {
        return bench.document()
                .workspace()
                .script()
                .filter(script -> script.file().toString().equals(span.source().name()))
                .isPresent();
    }

    /** The first mistake, or else a count of the verdicts. */
    String summary() {
        if (!errors().isEmpty()) {
            ScriptError error = errors().get(0);
            return (isHere(error.span()) ? "Line " + error.span().line() : error.place()) + ": " + error.reason() + ".";
        }
        List<Mark> marks =
                assertions().stream().map(each -> finding(each).mark()).toList();
        return marks.isEmpty()
                ? ""
                : Stream.of(Mark.values())
                        .filter(marks::contains)
                        .map(mark -> Collections.frequency(marks, mark) + " " + mark.sign())
                        .collect(joining(", ", "", ". Click an assertion to see it."));
    }

    /** Asks an assertion in the four views. */
    void open(Assert assertion) {
        List<Claim> claims = ScriptChecker.claims(assertion);
        Optional<Model> failing = finding(assertion).failing();
        claims.stream()
                .filter(claim -> failing.equals(Optional.of(claim.model())))
                .findFirst()
                .or(() -> claims.stream().findFirst())
                .ifPresentOrElse(
                        bench.question()::ask,
                        () -> bench.notices()
                                .passing(Notices.Level.NOTE, finding(assertion).remark()));
    }

    /** Shows one process by itself. */
    void show(String expression) {
        if (!expression.isBlank()) {
            bench.question()
                    .ask(new Claim.Has(
                            Text.canonical(expression.strip()),
                            Property.DEADLOCK_FREE,
                            Model.FAILURES,
                            Hiding.NOTHING));
        }
    }

    private void check(Program program, Jobs.Slot slot, long limit) {
        List<Assert> open =
                program.assertions().stream().filter(each -> !isDecided(each)).toList();
        slot.start(
                job -> {
                    ScriptChecker checker = new ScriptChecker(
                            program,
                            CheckOptions.DEFAULT,
                            Hiding.NOTHING,
                            job.monitor().limitStates(limit));
                    for (Assert assertion : open) {
                        Finding finding = decide(assertion, checker, limit, job.monitor());
                        job.publish(() -> note(assertion, finding));
                    }
                    return open;
                },
                done -> {},
                failure -> open.forEach(each -> note(each, new Finding(Mark.UNKNOWN, failure.message()))));
    }

    private static Finding decide(Assert assertion, ScriptChecker checker, long limit, Monitor monitor) {
        try {
            ScriptChecker.Ruling ruling = checker.decide(assertion);
            return new Finding(
                    ruling.holds() ? Mark.HOLDS : Mark.FAILS,
                    ruling.result()
                            .map(Result::explanation)
                            .orElse(assertion.span().text() + " is " + ruling.holds() + "."),
                    Optional.empty(),
                    ruling.result().map(result -> result.assertion().model()));
        } catch (ScriptError error) {
            return new Finding(
                    Mark.UNKNOWN, ScriptText.problem(error).getMessage(), Optional.of(error), Optional.empty());
        } catch (GaveUp tooLarge) {
            monitor.checkpoint();
            return new Finding(
                    Mark.UNKNOWN,
                    limit == UNASKED_STATES ? "This is large. Click it, or press Check All." : tooLarge.getMessage());
        }
    }

    /** An assertion that was too large to check unasked gets its mark once the user has looked at it. */
    private void learn(Answer answer) {
        Claim claim = bench.question().claim();
        boolean ofScript = claim.systems().stream().allMatch(bench.document().workspace()::isProcess);
        if (answer instanceof Answer.Done done
                && ofScript
                && !bench.question().posed().options().algorithm().canBeWrongIn(claim.model())) {
            assertions().stream()
                    .filter(each -> ScriptChecker.claims(each).equals(List.of(claim)))
                    .forEach(each -> note(
                            each,
                            new Finding(
                                    done.result().holds() != each.negated() ? Mark.HOLDS : Mark.FAILS,
                                    done.result().explanation())));
        }
    }

    private boolean isDecided(Assert assertion) {
        Finding known = findings.get(assertion.span());
        return known != null && known.mark() != Mark.UNKNOWN;
    }

    private void note(Assert assertion, Finding finding) {
        if (!isDecided(assertion)) {
            findings.put(assertion.span(), finding);
            changed();
        }
    }

    private void changed() {
        revision.set(revision.get() + 1);
    }
}
