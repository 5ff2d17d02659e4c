package org.lockstep.gui;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.logging.Level;
import java.util.logging.Logger;
import javafx.application.Application;
import javafx.stage.Stage;
import org.lockstep.format.FileProblem;
import org.lockstep.gui.document.Settings;
import org.lockstep.gui.support.DialogPrompts;
import org.lockstep.workspace.SystemAddress;

/** Starts JavaFX and opens the window. */
public final class DesktopApplication extends Application {
    /** JavaFX warns on every start that it is on the class path, where ControlsFX needs it. */
    private static final Logger JAVAFX_LOG = Logger.getLogger("javafx");

    /** JavaFX makes the application itself, and tells it of its arguments only later. */
    private static List<String> arguments = List.of();

    private final FinderEvents finder = FinderEvents.install(arguments);

    /** Returns when the window has been closed. */
    public static void open(String... files) {
        // AWT only measures text, and must not open a display of its own.
        System.setProperty("java.awt.headless", "true");
        JAVAFX_LOG.setLevel(Level.SEVERE);
        arguments = List.of(files);
        launch(DesktopApplication.class);
    }

    @Override
    public void start(Stage stage) {

        MainWindow window = new MainWindow(stage, Settings.load(Settings.defaultHome()), DialogPrompts::new);
        Thread.setDefaultUncaughtExceptionHandler(new Mishaps(
                window.bench().prompts(),
                window.bench().jobs(),
                window.bench().settings().log()));
        List<Path> files = new ArrayList<>(finder.takeOver(window::open));
        try {
            for (String name : arguments) {
                files.add(SystemAddress.path(name));
            }
            window.show(files);
        } catch (FileProblem problem) {
            window.show(List.of());
            window.bench().notices().error(problem.getMessage());
        }
    }
}
