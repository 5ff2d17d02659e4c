package org.lockstep.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.lockstep.cspm.syntax.ScriptError;
import org.lockstep.diagram.figure.View;
import org.lockstep.diagram.paint.Palette;
import org.lockstep.diagram.story.Narration;
import org.lockstep.export.ExportFormat;
import org.lockstep.export.Exporter;
import org.lockstep.export.Sheet;
import org.lockstep.export.Storyboard;
import org.lockstep.export.Style;
import org.lockstep.format.FileProblem;
import org.lockstep.format.FileType;
import org.lockstep.format.LoadedSystem;
import org.lockstep.format.Remark;
import org.lockstep.geometry.Placement;
import org.lockstep.lts.Hiding;
import org.lockstep.lts.Lts;
import org.lockstep.network.Blueprint;
import org.lockstep.refinement.onthefly.Excerpts;
import org.lockstep.workspace.Claim;
import org.lockstep.workspace.Exhibit;
import org.lockstep.workspace.ScriptText;
import org.lockstep.workspace.SystemAddress;
import org.lockstep.workspace.Unbuilt;

/** {@code lockstep export}: a picture of a system or of a check, or the report of a check. */
final class ExportCommand implements Command {
    private static final double GREATEST_SCALE = 100;

    /** The views by their names on the command line. */
    private enum ViewName {
        PRODUCT(View.PRODUCT),
        SPEC(View.SPECIFICATION),
        IMPL(View.IMPLEMENTATION),
        NORMAL_FORM(View.NORMAL_FORM);

        private final View view;

        ViewName(View view) {
            this.view = view;
        }
    }

    @Override
    public Set<Option> options() {
        return Option.readingAnd(
                Option.CHECKING,
                Option.OUTPUT,
                Option.VIEW,
                Option.STEP,
                Option.NO_HIGHLIGHTS,
                Option.SINK,
                Option.BLACK_AND_WHITE,
                Option.SCALE,
                Option.TRANSPARENT,
                Option.FRAGMENT);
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
        Path output = invocation.output();
        Optional<ExportFormat> format = ExportFormat.of(output);
        if (format.isEmpty() && !ExportFormat.REPORT.matches(output)) {
            throw new UsageError("the name of the file to write must end in " + FileType.listed(ExportFormat.types())
                    + ", or for a report in " + ExportFormat.REPORT.extension());
        }
        Exporter exporter = new Exporter(style(arguments), invocation.monitor());
        List<Path> written = List.of(output);
        if (arguments.operands().size() == 1 && !arguments.has(Option.PROPERTY)) {
            if (format.isEmpty() || arguments.has(Option.VIEW) || arguments.has(Option.STEP)) {
                throw new UsageError(
                        "a report, --view and --step need a check: name two systems, or one and a --property");
            }
            Lts lts = openings(processes(invocation), invocation).get(0);
            Placement placement = invocation.addresses().get(0).placement();
            // A picture says which action a τ was before hiding, but DOT must read back as the system.
            Sheet sheet = format.get() == ExportFormat.DOT
                    ? Sheet.ofSystem(invocation.hiding().apply(lts), Hiding.NOTHING, placement, invocation.monitor())
                    : Sheet.ofSystem(lts, invocation.hiding(), placement, invocation.monitor());
            exporter.write(List.of(sheet), format.get(), output);
        } else if (format.isPresent()) {
            written = exporter.write(sheets(invocation), format.get(), output);
        } else {
            exporter.writeReport(storyboard(invocation), output);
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

    private static Claim claim(Invocation invocation) throws UsageError, FileProblem {
        List<Claim> claims = invocation.claims();
        if (claims.size() > 1) {
            throw new UsageError("an export shows one model; name it with --model");
        }
        invocation.warnIfUnsound(claims.get(0));
        return claims.get(0).withHiding(invocation.hiding());
    }

    private static Storyboard storyboard(Invocation invocation) throws UsageError, FileProblem {
        Claim claim = claim(invocation);
        List<Blueprint> processes = processes(invocation);
        List<Lts> openings = openings(processes, invocation);
        Exhibit exhibit = openings.stream().anyMatch(Lts::isExcerpt)
                ? Exhibit.onTheFly(claim, openings, processes, invocation.checkOptions(), invocation.monitor())
                : Exhibit.of(claim, openings, invocation.checkOptions(), invocation.monitor());
        return storyboard(exhibit, invocation);
    }

    private static Storyboard storyboard(Exhibit exhibit, Invocation invocation) throws FileProblem {
        List<Placement> placements = new ArrayList<>();
        for (SystemAddress address : invocation.addresses()) {
            placements.add(address.placement());
        }
        Storyboard storyboard = new Storyboard(exhibit, placements, invocation.monitor());
        if (invocation.arguments().has(Option.SINK)) {
            storyboard.showSink();
        }
        return storyboard;
    }

    private static List<Blueprint> processes(Invocation invocation) throws UsageError, FileProblem {
        if (invocation.addresses().stream().noneMatch(SystemAddress::mayBeProcess)) {
            return invocation.givenSystems().stream()
                    .map(system -> Blueprint.of(system.lts()))
                    .toList();
        }
        List<Blueprint> processes = new ArrayList<>();
        for (SystemAddress address : invocation.addresses()) {
            Unbuilt system = address.unbuilt(invocation.readOptions(), invocation.monitor());
            invocation.tell(system.remarks());
            processes.add(system.blueprint());
        }
        return processes;
    }

    /** Warns of likely slips only in whole systems, since an action that an excerpt lacks may yet be one of its process. */
    private static List<Lts> openings(List<Blueprint> processes, Invocation invocation) {
        List<Lts> openings = processes.stream()
                .map(process -> Excerpts.opening(process, invocation.monitor()))
                .toList();
        if (openings.stream().noneMatch(Lts::isExcerpt)) {
            if (openings.size() == 2) {
                invocation.warnOfLookalikes(openings.get(0), openings.get(1));
            }
            invocation.warnOfUnmatchedHiding(openings);
        }
        return openings;
    }

    private static List<Sheet> sheets(Invocation invocation) throws UsageError, FileProblem {
        Arguments arguments = invocation.arguments();
        View view =
                arguments.choice(Option.VIEW, arguments.has(Option.PROPERTY) ? ViewName.IMPL : ViewName.PRODUCT).view;
        Optional<String> step = arguments.value(Option.STEP);
        if (step.filter(text -> !text.matches("\\d{1,9}|last|all")).isPresent()) {
            throw arguments.badValue(Option.STEP, "a number from 0, last or all");
        }
        if (arguments.has(Option.PROPERTY) && view != View.IMPLEMENTATION) {
            throw new UsageError("a property has only the view impl");
        }
        if (step.isPresent() && arguments.has(Option.NO_HIGHLIGHTS)) {
            throw new UsageError("--step lights a step up; leave out --no-highlights");
        }
        Storyboard storyboard = storyboard(invocation);
        if (!storyboard.views().contains(view)) {
            // A search on the fly that finds nothing keeps no product and no normal form.
            List<Lts> whole =
                    invocation.givenSystems().stream().map(LoadedSystem::lts).toList();
            storyboard = storyboard(
                    Exhibit.of(claim(invocation), whole, invocation.checkOptions(), invocation.monitor()), invocation);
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
