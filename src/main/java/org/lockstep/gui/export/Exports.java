package org.lockstep.gui.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.image.Image;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.stage.Window;
import org.lockstep.base.Words;
import org.lockstep.diagram.figure.Aspect;
import org.lockstep.diagram.figure.Summary;
import org.lockstep.diagram.layout.Overview;
import org.lockstep.diagram.story.Walk;
import org.lockstep.export.ExportFormat;
import org.lockstep.export.Exporter;
import org.lockstep.export.Sheet;
import org.lockstep.export.Storyboard;
import org.lockstep.export.Style;
import org.lockstep.export.Typesetting;
import org.lockstep.format.FileProblem;
import org.lockstep.format.Remark;
import org.lockstep.gui.document.Outputs;
import org.lockstep.gui.guide.Tour;
import org.lockstep.gui.jobs.Jobs;
import org.lockstep.gui.jobs.Notices;
import org.lockstep.workspace.Inputs;

/** Makes sheets of what is on screen, and sends them to files or to the clipboard. */
public final class Exports {

    private final Tour tour;
    private final Outputs outputs;
    private final Jobs jobs;
    private final Notices notices;
    private final Snapshots snapshots;
    private final Supplier<Window> window;
    private final Storyboards storyboards;
    private final Jobs.Slot pictures;
    private final Jobs.Slot copying;
    private final ObjectProperty<ExportFormat> lastFormat = new SimpleObjectProperty<>(ExportFormat.PDF);

    public Exports(
            Snapshots snapshots,
            Supplier<Window> window,
            Storyboards storyboards,
            Tour tour,
            Outputs outputs,
            Jobs jobs,
            Notices notices) {

        this.tour = tour;
        this.outputs = outputs;
        this.jobs = jobs;
        this.notices = notices;
        this.storyboards = storyboards;
        this.snapshots = snapshots;
        this.window = window;
        pictures = jobs.forPictures();
        copying = jobs.foreground();
    }

    public void showDialog() {
        new ExportDialog(this, tour, jobs, snapshots, lastFormat).show(window.get());
    }

    /** Copies the active view as it is on screen. */
    public void copyPicture() {
        snapshot(snapshots.active().get(), Typesetting.USUAL)
                .ifPresentOrElse(
                        shot -> pictures.start(
                                shot.lit(), sheet -> copy(sheet, ExportFormat.PNG, Style.DEFAULT), notices::report),
                        () -> notices.passing(Notices.Level.NOTE, "This view has no picture to copy."));
    }

    public void saveReport() {
        Jobs.Work<Storyboard> storyboard = storyboards.current(Typesetting.USUAL);
        outputs.save("Export Report", "report", ExportFormat.REPORT, (target, job) -> {
            new Exporter(Style.DEFAULT, job.monitor()).writeReport(storyboard.run(job), target.file());
            return Outputs.Written.to(target.file());
        });
    }

    /** The pages of the current witness. */
    Jobs.Work<List<Sheet>> pages(Aspect view, Typesetting setting) {
        Jobs.Work<Storyboard> work = storyboards.current(setting);
        return job -> {
            Storyboard storyboard = work.run(job);
            if (!storyboard.has(view)) {
                throw new FileProblem("The witness", "it has no " + view.title().toLowerCase(Locale.ROOT));
            }
            if (storyboard.steps().size() > Storyboard.MOST_STEPS) {
                throw new FileProblem(
                        "The witness",
                        "it has more than " + Storyboard.MOST_STEPS + " steps; export the ones that matter one by one");
            }
            return storyboard.pages(view).stream()
                    .map(page -> page.within(setting.width()))
                    .toList();
        };
    }

    /** Returns whether the user named a file. */
    boolean save(Jobs.Work<List<Sheet>> sheets, String name, ExportFormat format, Style style) {
        return outputs.save("Export " + format.title(), name, format.type(), (target, job) -> {
            List<Sheet> pages = sheets.run(job);
            Inputs.spare(target.inputs(), Exporter.files(pages.size(), format, target.file()));
            Exporter exporter = new Exporter(style, job.monitor());
            return new Outputs.Written(exporter.write(pages, format, target.file()), exporter.remarks());
        });
    }

    /** A format that is text is copied as its source, and any other as a PNG. */
    void copy(Sheet sheet, ExportFormat format, Style style) {
        copying.start(
                job -> {
                    Exporter exporter = new Exporter(style, job.monitor());
                    byte[] bytes = exporter.render(sheet, format.isText() ? format : ExportFormat.PNG, "The copy");
                    Map<DataFormat, Object> content = format.isText()
                            ? Map.of(DataFormat.PLAIN_TEXT, new String(bytes, UTF_8))
                            : Map.of(DataFormat.IMAGE, new Image(new ByteArrayInputStream(bytes)));
                    job.publish(() -> Clipboard.getSystemClipboard().setContent(content));
                    Remark copied =
                            Remark.note("Copied the " + (format.isText() ? format.title() + " source." : "picture."));
                    return Stream.concat(exporter.remarks().stream(), Stream.of(copied))
                            .toList();
                },
                notices::report,
                notices::report);
    }

    /** Empty while there is no such picture. */
    Optional<Snapshots.Snapshot> snapshot(Aspect aspect, Typesetting setting) {
        return aspect instanceof Summary summary ? summary(summary, setting) : snapshots.of(aspect, setting);
    }

    /** Of the current answer, at the current step of its witness if it has one. */
    private Optional<Snapshots.Snapshot> summary(Summary summary, Typesetting setting) {
        int position = tour.spotlight().getValue().orElse(null) instanceof Walk.Place at ? at.position() : 0;
        Jobs.Work<Storyboard> work = storyboards.current(setting);
        return Optional.of(new Snapshots.Snapshot(
                        job -> {
                            Storyboard storyboard = having(summary, work.run(job));
                            return storyboard.step(summary, position).orElseGet(() -> storyboard.witness(summary));
                        },
                        job -> having(summary, work.run(job)).plain(summary)))
                .filter(unused -> summary == Summary.OVERVIEW || hasWitness());
    }

    private static Storyboard having(Summary summary, Storyboard storyboard) throws FileProblem {
        if (!storyboard.has(summary)) {
            throw new FileProblem("The map", "it holds up to " + Words.count(Overview.MOST_STATES, "state"));
        }
        return storyboard;
    }

    boolean hasWitness() {
        return storyboards.hasWitness();
    }
}
