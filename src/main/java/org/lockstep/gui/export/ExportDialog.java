package org.lockstep.gui.export;

import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.event.ActionEvent;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.Spinner;
import javafx.scene.control.SpinnerValueFactory;
import javafx.scene.control.TextField;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.stage.Window;
import org.lockstep.diagram.figure.Aspect;
import org.lockstep.diagram.figure.StateLabels;
import org.lockstep.diagram.figure.Summary;
import org.lockstep.diagram.figure.View;
import org.lockstep.diagram.layout.Room;
import org.lockstep.diagram.paint.Palette;
import org.lockstep.diagram.story.Walk;
import org.lockstep.export.ExportFormat;
import org.lockstep.export.Exporter;
import org.lockstep.export.Sheet;
import org.lockstep.export.Style;
import org.lockstep.export.Typesetting;
import org.lockstep.format.Remark;
import org.lockstep.gui.guide.Tour;
import org.lockstep.gui.jobs.Computed;
import org.lockstep.gui.jobs.Jobs;
import org.lockstep.gui.jobs.Updates;
import org.lockstep.gui.support.Controls;
import org.lockstep.gui.support.Items;
import org.lockstep.gui.support.Modal;
import org.lockstep.gui.support.Views;

/** The choices of an export, beside a preview that follows them. */
final class ExportDialog {
    private static final double PREVIEW_PIXELS = 1200;
    private static final int GREATEST_SCALE = 8;
    private static final String PREVIEW = "Note";
    private static final ButtonType SAVE = new ButtonType("Save…", ButtonBar.ButtonData.OK_DONE);
    private static final ButtonType COPY = new ButtonType("Copy", ButtonBar.ButtonData.LEFT);

    private final Exports exports;

    private final Computed<Preview> preview;
    private final ObjectProperty<Aspect> view;
    private final Snapshots snapshots;

    private final ObjectProperty<StateLabels> states = new SimpleObjectProperty<>(StateLabels.AUTOMATIC);
    private final ObjectProperty<Optional<Room.Direction>> direction = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<ExportFormat> format;
    private final Dialog<ButtonType> dialog = new Dialog<>();

    @FXML
    private MenuButton exportView;

    @FXML
    private MenuButton exportFormat;

    @FXML
    private MenuButton exportStates;

    @FXML
    private MenuButton exportDirection;

    @FXML
    private TextField exportWidth;

    @FXML
    private Label exportWarning;

    @FXML
    private CheckBox highlights;

    @FXML
    private CheckBox currentStep;

    @FXML
    private CheckBox everyStep;

    @FXML
    private CheckBox print;

    @FXML
    private CheckBox transparent;

    @FXML
    private CheckBox fragment;

    @FXML
    private Node scaling;

    @FXML
    private Spinner<Integer> scale;

    @FXML
    private ImageView picture;

    @FXML
    private Label noPicture;

    private record Preview(Sheet sheet, Image image, List<Remark> remarks) {}

    ExportDialog(Exports exports, Tour tour, Jobs jobs, Snapshots snapshots, ObjectProperty<ExportFormat> last) {

        format = new SimpleObjectProperty<>(last.get());
        last.bind(format);
        this.exports = exports;
        this.snapshots = snapshots;

        view = new SimpleObjectProperty<>(snapshots.active().get());
        preview = new Computed<>(jobs.forPictures());
        dialog.getDialogPane().setContent(Views.load("export", this));
        dialog.getDialogPane()
                .getButtonTypes()
                .addAll(COPY, SAVE, new ButtonType("Cancel", ButtonBar.ButtonData.CANCEL_CLOSE));
        dialog.setTitle("Export Picture");

        Stream.concat(Aspect.all().stream(), Stream.of(Summary.values()))
                .filter(each -> each instanceof View || snapshot(each).isPresent())
                .forEach(each -> exportView.getItems().add(Items.choice(each.title(), each, view, view::set)));
        Stream.of(ExportFormat.values())
                .forEach(each -> exportFormat.getItems().add(Items.choice(each.title(), each, format, format::set)));
        offerLayouts();
        scale.setValueFactory(
                new SpinnerValueFactory.IntegerSpinnerValueFactory(1, GREATEST_SCALE, (int) Style.DEFAULT.scale()));
        button(COPY).setId("copy");
        button(SAVE).setId("save");
        button(COPY).addEventFilter(ActionEvent.ACTION, event -> exports.copy(sheet(), format.get(), style()));
        button(SAVE).addEventFilter(ActionEvent.ACTION, this::save);
        // Where a witness opens, nobody has chosen a step.
        currentStep.setSelected(tour.spotlight()
                .getValue()
                .filter(now -> now instanceof Walk.Place place
                        && place.position() == place.walk().opening())
                .isEmpty());
        currentStep.disableProperty().bind(highlights.selectedProperty().not());
        dialog.getDialogPane().addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ENTER && event.getTarget() instanceof CheckBox) {
                event.consume();
                ((Button) button(SAVE)).fire();
            } else if (event.getCode() == KeyCode.ESCAPE) {
                // A menu button that has the focus would keep the key.
                dialog.close();
            }
        });
        Updates.follow(
                this::refresh,
                view,
                highlights.selectedProperty(),
                currentStep.selectedProperty(),
                print.selectedProperty(),
                states,
                direction,
                exportWidth.textProperty());
        Updates.follow(this::update, preview.state(), format, everyStep.selectedProperty());
    }

    void show(Window owner) {
        Modal.over(owner, dialog);
        dialog.show();
        Platform.runLater(highlights::requestFocus);
    }

    private void save(ActionEvent event) {
        List<Sheet> one = List.of(sheet());
        String name = view.get() instanceof View system && system.showsSystem()
                ? snapshots.question().posed().name(system)
                : view.get()
                        .title()
                        .toLowerCase(Locale.ROOT)
                        .replace("explored ", "")
                        .replace(' ', '-');
        if (!exports.save(
                isEveryStep() ? exports.pages(view.get(), setting()) : job -> one, name, format.get(), style())) {
            event.consume();
        }
    }

    private void refresh() {
        Palette palette = style().palette();
        boolean withStep = currentStep.isSelected();
        Typesetting setting = setting();
        Optional<Jobs.Work<Sheet>> shot =
                snapshot(view.get()).map(each -> highlights.isSelected() ? each.lit() : each.unlit());
        preview.say(shot.isPresent() ? "" : "This view has no picture now.");
        shot.ifPresent(taken -> preview.compute(job -> {
            Sheet lit = taken.run(job).within(setting.width());
            Sheet sheet = withStep ? lit : lit.withoutStep();
            double zoom = PREVIEW_PIXELS
                    / sheet.shrinking()
                    / Math.max(sheet.frame().width(), sheet.frame().height());
            Exporter exporter = new Exporter(new Style(palette, zoom, false, false), job.monitor());
            byte[] png = exporter.render(sheet, ExportFormat.PNG, PREVIEW);
            return new Preview(sheet, new Image(new ByteArrayInputStream(png)), exporter.remarks());
        }));
    }

    private void update() {
        exportView.setText(view.get().title());
        exportFormat.setText(format.get().title());
        everyStep.setDisable(!exports.hasWitness() || !highlights.isSelected());
        Controls.present(scaling, format.get() == ExportFormat.PNG);
        Controls.present(transparent, format.get() == ExportFormat.PNG || format.get() == ExportFormat.SVG);
        Controls.present(fragment, format.get() == ExportFormat.TIKZ);
        picture.setImage(preview.value().map(Preview::image).orElse(null));
        noPicture.setText(preview.message());
        boolean badWidth = !exportWidth.getText().isBlank() && setting().width().isEmpty();
        Controls.markFault(exportWidth, badWidth);
        exportWarning.setText(
                badWidth
                        ? "The width must be " + Typesetting.LENGTHS + "."
                        : preview.value().stream()
                                .flatMap(shown -> shown.remarks().stream())
                                .map(remark -> remark.text() + ".")
                                .collect(Collectors.joining("\n")));
        Controls.present(exportWarning, !exportWarning.getText().isEmpty());
        exportStates.setText(title(states.get()));
        exportDirection.setText(title(direction.get()));
        Stream.of(exportStates, exportDirection)
                .forEach(button -> button.setDisable(!(view.get() instanceof View) && view.get() != Summary.WITNESS));
        button(SAVE).setDisable(preview.value().isEmpty() || badWidth);
        button(COPY).setDisable(preview.value().isEmpty() || isEveryStep());
    }

    private void offerLayouts() {
        Stream.of(StateLabels.values())
                .forEach(each -> exportStates.getItems().add(Items.choice(title(each), each, states, states::set)));
        Stream.concat(
                        Stream.of(Optional.<Room.Direction>empty()),
                        Stream.of(Room.Direction.values()).map(Optional::of))
                .forEach(each ->
                        exportDirection.getItems().add(Items.choice(title(each), each, direction, direction::set)));
    }

    private static String title(StateLabels labels) {
        return switch (labels) {
            case AUTOMATIC -> "As on screen";
            case NAMES -> "Full names";
            case NUMBERS -> "Numbers";
            case NONE -> "Blank";
        };
    }

    private static String title(Optional<Room.Direction> way) {
        return way.map(each -> each == Room.Direction.RIGHT ? "To the right" : "Downwards")
                .orElse("As on screen");
    }

    private Optional<Snapshots.Snapshot> snapshot(Aspect aspect) {
        return exports.snapshot(aspect, setting());
    }

    private Typesetting setting() {
        return new Typesetting(states.get(), direction.get(), Typesetting.length(exportWidth.getText()));
    }

    private boolean isEveryStep() {
        return everyStep.isSelected() && !everyStep.isDisabled();
    }

    private Sheet sheet() {
        return preview.value().orElseThrow().sheet();
    }

    private Style style() {
        return new Style(
                print.isSelected() ? Palette.PRINT : Palette.LIGHT,
                scale.getValue(),
                transparent.isSelected(),
                fragment.isSelected());
    }

    private Node button(ButtonType type) {
        return dialog.getDialogPane().lookupButton(type);
    }
}
