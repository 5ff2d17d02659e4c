package org.lockstep.gui;

import static org.lockstep.gui.support.Items.item;
import static org.lockstep.gui.support.Items.menu;
import static org.lockstep.gui.support.Items.separator;
import static org.lockstep.gui.support.Items.when;

import java.nio.file.Path;
import java.util.List;
import javafx.collections.ListChangeListener;
import javafx.collections.ObservableList;
import javafx.scene.control.Menu;
import org.lockstep.diagram.figure.View;
import org.lockstep.gui.checking.Answer;
import org.lockstep.gui.checking.Answers;
import org.lockstep.gui.document.Settings;
import org.lockstep.gui.export.Exports;
import org.lockstep.gui.files.Opening;
import org.lockstep.gui.files.Saving;
import org.lockstep.gui.support.Items;

/** Opening, saving and exporting. */
record FileMenu(Opening opening, Saving saving, Exports exports, Answers answers, Settings settings) {
    Menu make(Runnable quit) {
        Menu recent = menu("Open _Recent");
        ObservableList<Path> files = settings.recent();
        Runnable list = () -> {
            recent.getItems()
                    .setAll(files.stream()
                            .map(path -> Items.verbatim(
                                    path.toString(), () -> opening.open(List.of(path), View.IMPLEMENTATION)))
                            .toList());
            recent.setDisable(files.isEmpty());
        };
        files.addListener((ListChangeListener<Path>) change -> list.run());
        list.run();
        return menu(
                "_File",
                item("_New", "Shortcut+N", opening::blank),
                item("New S_cript", opening::newScript),
                item("_Open…", "Shortcut+O", opening::choose),
                item("Open S_pecification…", () -> opening.choose(View.SPECIFICATION)),
                item("Open _Implementation…", () -> opening.choose(View.IMPLEMENTATION)),
                recent,
                separator(),
                item("_Save", "Shortcut+S", saving::save),
                item("Save _As…", "Shortcut+Shift+S", saving::saveAs),
                separator(),
                item("_Export Picture…", "Shortcut+Shift+E", exports::showDialog),
                when(answers.chosen().map(Answer.Done.class::isInstance), item("Export Repor_t…", exports::saveReport)),
                separator(),
                item("_Quit", "Shortcut+Q", quit));
    }
}
