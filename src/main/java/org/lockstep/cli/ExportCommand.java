package org.lockstep.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import org.lockstep.account.Account;
import org.lockstep.base.Words;
import org.lockstep.cspm.syntax.ScriptError;
import org.lockstep.diagram.figure.Aspect;
import org.lockstep.diagram.figure.NetworkView;
import org.lockstep.diagram.figure.StateLabels;
import org.lockstep.diagram.figure.Summary;
import org.lockstep.diagram.figure.View;
import org.lockstep.diagram.layout.Overview;
import org.lockstep.diagram.layout.Room;
import org.lockstep.diagram.paint.Palette;
import org.lockstep.diagram.story.Narration;
import org.lockstep.export.ExportFormat;
import org.lockstep.export.Exporter;
import org.lockstep.export.Sheet;
import org.lockstep.export.Storyboard;
import org.lockstep.export.Style;
import org.lockstep.export.Typesetting;
import org.lockstep.format.FileProblem;
import org.lockstep.format.FileType;
import org.lockstep.format.Remark;
import org.lockstep.lts.Lts;
import org.lockstep.refinement.Run;
import org.lockstep.workspace.Claim;
import org.lockstep.workspace.ScriptText;

/** {@code lockstep export}: a picture of a system or of a check, or the report of a check. */
final class ExportCommand implements Command {
    private static final double GREATEST_SCALE = 100;
    private static final String ONLY_OF_PROCESSES =
            "a chart and a structure show the components of a script's process, and a file or a drawing has none";

    private static final String TOO_MANY_STATES =
            "an overview holds up to " + Words.count(Overview.MOST_STATES, "state") + "; minimise the system first";

    /** The views by their names on the command line. */
    private enum ViewName {
        PRODUCT(View.PRODUCT),
        SPEC(View.SPECIFICATION),
        IMPL(View.IMPLEMENTATION),
        NORMAL_FORM(View.NORMAL_FORM),
        CHART(NetworkView.CHART),
        STRUCTURE(NetworkView.STRUCTURE),
        WITNESS(Summary.WITNESS),
        OVERVIEW(Summary.OVERVIEW);

        private @SuppressWarnings("ImmutableEnumChecker") // Every aspect is an enum.
        final Aspect view;

        ViewName(Aspect view) {
            this.view = view;
        }
    }

    @Override
    public Set<Option> options() {
        return Option.readingAnd(
                Option.CHECKING,
                Option.OUTPUT,
                Option.VIEW,
                Option.LINE,
                Option.STEP,
                Option.NO_HIGHLIGHTS,
                Option.SINK,
                Option.BLACK_AND_WHITE,
                Option.SCALE,
                Option.TRANSPARENT,
                Option.STATES,
                Option.DIRECTION,
                Option.WIDTH,
                Option.FRAGMENT,
                Option.SHEET,
                Option.ANSWERS,
                Option.STUDENT);
    }

    @Override
    public ExitStatus run(Invocation invocation) throws UsageError, FileProblem {
        try {
            return export(invocation);
        } catch (ScriptError error) {
            throw ScriptText.problem(error);
        }
    }

    private static ExitStatus export(Invocation invocation) throws UsageError, FileProblem {
        // Text is measured with AWT, which must not look for a display.
        System.setProperty("java.awt.headless", "true");
        Arguments arguments = invocation.arguments();
        if (arguments.has(Option.SHEET)) {
            return SheetExport.run(invocation);
        } else if (arguments.has(Option.ANSWERS) || arguments.has(Option.STUDENT)) {
            throw new UsageError("--answers and --student go with --sheet");
        }
        Path output = invocation.output();
        invocation.spare(output);
        Optional<ExportFormat> format = ExportFormat.of(output);
        if (format.isEmpty() && !ExportFormat.REPORT.matches(output)) {
            throw new UsageError("the name of the file to write must end in " + FileType.listed(ExportFormat.types())
                    + ", or for a report in " + ExportFormat.REPORT.extension());
        }
        Exporter exporter = new Exporter(style(arguments), invocation.monitor());
        Typesetting setting = setting(arguments);
        ExportSubject subject = new ExportSubject(invocation, setting);
        List<Path> written = List.of(output);
        if (arguments.operands().size() == 1 && !arguments.has(Option.PROPERTY) && !arguments.has(Option.LINE)) {
            ViewName view = arguments.choice(Option.VIEW, ViewName.IMPL);
            if (format.isEmpty()
                    || (arguments.has(Option.VIEW) && view != ViewName.STRUCTURE && view != ViewName.OVERVIEW)
                    || arguments.has(Option.STEP)) {
                throw new UsageError(
                        "a report, --view and --step need a check: name two systems, or one and a --property, or a script and a --line");
            }
            exporter.write(
                    List.of(alone(view, subject, setting, invocation).within(setting.width())), format.get(), output);
        } else if (format.isPresent()) {
            List<Sheet> sheets = sheets(subject, invocation).stream()
                    .map(sheet -> sheet.within(setting.width()))
                    .toList();
            invocation.spare(Exporter.files(sheets.size(), format.get(), output));
            written = exporter.write(sheets, format.get(), output);
        } else {
            exporter.writeReport(subject.storyboard(), output);
        }
        invocation.tell(exporter.remarks());
        written.forEach(file -> invocation.terminal().print(file.toString()));
        return ExitStatus.HOLDS;
    }

    private static Style style(Arguments arguments) throws UsageError {
        double scale = arguments.has(Option.SCALE)
                ? arguments.positive(Option.SCALE, "\\d*\\.?\\d+", "a number above 0")
                : Style.DEFAULT.scale();
        if (scale > GREATEST_SCALE) {
            throw arguments.badValue(Option.SCALE, "a number up to 100");
        }
        return new Style(
                arguments.has(Option.BLACK_AND_WHITE) ? Palette.PRINT : Palette.LIGHT,
                scale,
                arguments.has(Option.TRANSPARENT),
                arguments.has(Option.FRAGMENT));
    }

    private static Typesetting setting(Arguments arguments) throws UsageError {
        OptionalDouble width =
                arguments.value(Option.WIDTH).map(Typesetting::length).orElse(OptionalDouble.empty());
        if (arguments.has(Option.WIDTH) && width.isEmpty()) {
            throw arguments.badValue(Option.WIDTH, Typesetting.LENGTHS);
        }
        return new Typesetting(
                arguments.choice(Option.STATES, StateLabels.AUTOMATIC),
                arguments.has(Option.DIRECTION)
                        ? Optional.of(arguments.choice(Option.DIRECTION, Room.Direction.RIGHT))
                        : Optional.empty(),
                width);
    }

    /** A picture of one system, without a check. */
    private static Sheet alone(ViewName view, ExportSubject subject, Typesetting setting, Invocation invocation)
            throws UsageError, FileProblem {
        if (view == ViewName.STRUCTURE) {
            return structure(subject.opening(), invocation);
        } else if (view != ViewName.OVERVIEW) {
            return Sheet.ofSystem(
                    subject.opening(),
                    invocation.hiding(),
                    invocation.addresses().get(0).placement(),
                    setting,
                    invocation.monitor());
        }
        Lts lts = invocation.hiding().apply(subject.opening());
        if (lts.stateCount() > Overview.MOST_STATES) {
            throw new UsageError(TOO_MANY_STATES);
        }
        return Sheet.ofOverview(Overview.of(lts, invocation.monitor()), Optional.empty(), OptionalInt.empty());
    }

    private static Sheet structure(Lts lts, Invocation invocation) throws UsageError {
        Account account = Account.of(Run.along(lts), Optional.empty(), invocation.monitor())
                .orElseThrow(() -> new UsageError(ONLY_OF_PROCESSES));
        invocation.tell(account.warnings().stream().map(Remark::warning).toList());
        return Sheet.ofStructure(account, 0, invocation.monitor());
    }

    /** A script's assertion that fails in a network is shown by its chart, unless another view is asked for. */
    private static Aspect view(Storyboard storyboard, Arguments arguments) throws UsageError {
        boolean property = storyboard.claim() instanceof Claim.Has;
        boolean charted = arguments.has(Option.LINE)
                && storyboard.isNetwork()
                && storyboard.views().contains(NetworkView.CHART);
        Aspect view = arguments.choice(
                        Option.VIEW, charted ? ViewName.CHART : property ? ViewName.IMPL : ViewName.PRODUCT)
                .view;
        if (view instanceof NetworkView && !storyboard.views().contains(view)) {
            throw new UsageError(
                    storyboard.views().contains(NetworkView.STRUCTURE)
                            ? "the check holds, so there is no counterexample to chart"
                            : ONLY_OF_PROCESSES);
        }
        if (view instanceof Summary && !storyboard.has(view)) {
            throw new UsageError(
                    view == Summary.WITNESS ? "the check holds, so there is no witness to draw" : TOO_MANY_STATES);
        }
        if (property && view instanceof View && view != View.IMPLEMENTATION) {
            throw new UsageError(
                    "a property has only the views impl, witness and overview, and for a script's process chart and structure");
        }
        return view;
    }

    private static List<Sheet> sheets(ExportSubject subject, Invocation invocation) throws UsageError, FileProblem {
        Arguments arguments = invocation.arguments();
        // A misspelt view is refused before the check, which may take long.
        arguments.choice(Option.VIEW, ViewName.IMPL);
        Optional<String> step = arguments.value(Option.STEP);
        if (step.filter(text -> !text.matches("\\d{1,9}|last|all")).isPresent()) {
            throw arguments.badValue(Option.STEP, "a number from 0, last or all");
        }
        if (step.isPresent() && arguments.has(Option.NO_HIGHLIGHTS)) {
            throw new UsageError("--step lights a step up; leave out --no-highlights");
        }
        Storyboard storyboard = subject.storyboard();
        Aspect view = view(storyboard, arguments);
        if (!storyboard.has(view)) {
            // A search on the fly that finds nothing keeps no product and no normal form.
            storyboard = subject.storyboardOfWhole();
        }

        List<Narration> steps = storyboard.steps();
        if (step.isEmpty() || steps.isEmpty()) {
            step.ifPresent(unused ->
                    invocation.tell(List.of(Remark.warning("the check holds, so there is no witness for --step"))));
            return List.of(arguments.has(Option.NO_HIGHLIGHTS) ? storyboard.plain(view) : storyboard.witness(view));
        }
        int last = steps.get(steps.size() - 1).place().position();
        if (!step.get().equals("all")) {
            return List.of(storyboard
                    .step(view, step.get().equals("last") ? last : Integer.parseInt(step.get()))
                    .orElseThrow(
                            () -> arguments.badValue(Option.STEP, "a number from 0 to " + last + " for this witness")));
        }
        if (steps.size() > Storyboard.MOST_STEPS) {
            throw new UsageError("the witness has more than " + Storyboard.MOST_STEPS
                    + " steps; choose one with --step N or --step last");
        }
        return storyboard.pages(view);
    }
}
