package org.lockstep.gui.document;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Properties;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.lockstep.base.FilePaths;
import org.lockstep.diagram.paint.Palette;
import org.lockstep.format.AtomicFile;
import org.lockstep.format.FileProblem;

/** What Lockstep remembers between runs. Losing it loses no work, so failures to read or write it pass in silence. */
public final class Settings {
    public static final int USUAL_TEXT_SIZE = 12;

    private static final int LEAST_TEXT_SIZE = 8;
    private static final int GREATEST_TEXT_SIZE = 36;
    private static final int MOST_RECENT_FILES = 8;

    private final Path home;
    private final Properties values = new Properties();
    private final ObjectProperty<Palette> palette = new SimpleObjectProperty<>(Palette.LIGHT);
    private final BooleanProperty snapToGrid = new SimpleBooleanProperty();
    private final BooleanProperty presenting = new SimpleBooleanProperty();
    private final BooleanProperty showSink = new SimpleBooleanProperty();
    private final IntegerProperty textSize = new SimpleIntegerProperty(USUAL_TEXT_SIZE);
    private final ObservableList<Path> recent = FXCollections.observableArrayList();

    private Settings(Path home) {
        this.home = home;
    }

    /** The folder for settings and recovery: {@code LOCKSTEP_HOME}, or {@code .lockstep} in the user's own. */
    public static Path defaultHome() {
        String chosen = System.getenv().getOrDefault("LOCKSTEP_HOME", "");
        return chosen.isEmpty() ? Path.of(System.getProperty("user.home"), ".lockstep") : Path.of(chosen);
    }

    public static Settings load(Path home) {
        Settings settings = new Settings(home);
        try (InputStream bytes = Files.newInputStream(settings.file())) {
            settings.values.load(bytes);
            settings.apply();
        } catch (IOException | IllegalArgumentException unusable) {
            settings.values.clear();
        }
        return settings;
    }

    public Path recoveryFolder() {
        return home.resolve("recovery");
    }

    /** Where unexpected errors are written down. */
    public Path log() {
        return home.resolve("errors.log");
    }

    public ObjectProperty<Palette> palette() {
        return palette;
    }

    public BooleanProperty snapToGrid() {
        return snapToGrid;
    }

    /** Whether everything is enlarged for a projector. This one is not remembered. */
    public BooleanProperty presenting() {
        return presenting;
    }

    public BooleanProperty showSink() {
        return showSink;
    }

    /** That of a script's text, outside presentation mode. */
    public ReadOnlyIntegerProperty textSize() {
        return textSize;
    }

    public void setTextSize(int size) {
        textSize.set(Math.max(LEAST_TEXT_SIZE, Math.min(size, GREATEST_TEXT_SIZE)));
    }

    public ObservableList<Path> recent() {
        return recent;
    }

    public void addRecent(Path file) {
        recent.setAll(Stream.concat(Stream.of(FilePaths.tidy(file.toAbsolutePath())), recent.stream())
                .distinct()
                .limit(MOST_RECENT_FILES)
                .toList());
    }

    /** A size or a position, by a name of the caller's choosing. */
    public OptionalDouble measure(String name) {
        String text = values.getProperty(name, "");
        return text.matches("\\d{1,5}(\\.\\d+)?")
                ? OptionalDouble.of(Double.parseDouble(text))
                : OptionalDouble.empty();
    }

    public void setMeasure(String name, double value) {
        values.setProperty(name, String.format(Locale.ROOT, "%.4f", value));
    }

    /** A set that is remembered by a name of the caller's choosing. Members that this version lacks are passed over. */
    public <E extends Enum<E>> Optional<Set<E>> choice(String name, Class<E> type) {
        return Optional.ofNullable(values.getProperty(name))
                .map(text -> List.of(text.split(" ")))
                .map(words -> EnumSet.allOf(type).stream()
                        .filter(each -> words.contains(each.name()))
                        .collect(Collectors.toSet()));
    }

    public void setChoice(String name, Set<? extends Enum<?>> members) {
        values.setProperty(name, members.stream().map(Enum::name).sorted().collect(joining(" ")));
    }

    /** Drops every measure and choice whose name starts so. */
    public void forget(String start) {
        values.stringPropertyNames().stream()
                .filter(name -> name.startsWith(start))
                .forEach(values::remove);
    }

    public void save() {
        setMeasure("textSize", textSize.get());
        values.setProperty("theme", palette.get().name());
        values.setProperty("snapToGrid", Boolean.toString(snapToGrid.get()));
        values.setProperty("showSink", Boolean.toString(showSink.get()));
        values.setProperty("recent", recent.stream().map(Path::toString).collect(joining("\n")));
        try {
            Files.createDirectories(home);
            AtomicFile.write(file(), bytes -> values.store(bytes, "Lockstep"));
        } catch (IOException | FileProblem unwritable) {
            // The next run starts from the defaults.
        }
    }

    private void apply() {
        measure("textSize").ifPresent(size -> setTextSize((int) size));
        palette.set(Palette.valueOf(values.getProperty("theme", Palette.LIGHT.name())));
        snapToGrid.set(Boolean.parseBoolean(values.getProperty("snapToGrid")));
        showSink.set(Boolean.parseBoolean(values.getProperty("showSink")));
        recent.setAll(values.getProperty("recent", "").lines().map(Path::of).toList());
    }

    private Path file() {
        return home.resolve("settings.properties");
    }
}
