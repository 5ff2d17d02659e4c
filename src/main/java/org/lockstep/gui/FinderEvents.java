package org.lockstep.gui;

import com.sun.glass.ui.Application;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Hears of the files that macOS's Finder opens, which come as an event and not as arguments. JavaFX has no public way to
 * do that, and AWT's needs a display of its own.
 */
final class FinderEvents extends Application.EventHandler {
    private final Optional<Application.EventHandler> earlier;
    private final List<String> arguments;
    private final List<Path> waiting = new ArrayList<>();
    private Optional<Consumer<List<Path>>> open = Optional.empty();

    private FinderEvents(Optional<Application.EventHandler> earlier, List<String> arguments) {
        this.earlier = earlier;
        this.arguments = new ArrayList<>(arguments);
    }

    /** On the FX thread, and as early as can be: the first event may come before the window. */
    static FinderEvents install(List<String> arguments) {
        Application glass = Application.GetApplication();
        FinderEvents events = new FinderEvents(Optional.ofNullable(glass.getEventHandler()), arguments);
        glass.setEventHandler(events);
        return events;
    }

    /** Returns the files so far, and sends later ones on. */
    List<Path> takeOver(Consumer<List<Path>> opener) {
        open = Optional.of(opener);
        return List.copyOf(waiting);
    }

    /** The words of the command line come once as such an event too. */
    @Override
    public void handleOpenFilesAction(Application glass, long time, String[] names) {
        List<Path> files = Stream.of(names)
                .filter(name -> !arguments.remove(name) && !name.endsWith(".jar") && new File(name).isFile())
                .map(Path::of)
                .toList();
        if (!files.isEmpty()) {
            open.ifPresentOrElse(opener -> opener.accept(files), () -> waiting.addAll(files));
        }
    }

    @Override
    public void handleQuitAction(Application glass, long time) {
        earlier.ifPresent(handler -> handler.handleQuitAction(glass, time));
    }

    @Override
    public boolean handleThemeChanged(String theme) {
        return earlier.map(handler -> handler.handleThemeChanged(theme)).orElse(false);
    }
}
