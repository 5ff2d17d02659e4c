package org.lockstep.gui;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.event.Event;
import javafx.event.EventType;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.IndexedCell;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.ContextMenuEvent;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.fxmisc.richtext.CodeArea;
import org.lockstep.format.FileType;
import org.lockstep.geometry.Point;
import org.lockstep.gui.canvas.GraphCanvas;
import org.lockstep.gui.document.Prompts;

/** Does one thing at random to whatever windows are open, and answers their questions at random. For the FX thread. */
final class RandomUser implements Prompts {
    private static final List<String> TEXTS = List.of(
            "",
            "a",
            "tau",
            "req",
            "a, b",
            "s0",
            "t1",
            "s0 a s1",
            "{s0}",
            "req 20",
            "3, 2",
            "\"",
            "P",
            "a -> STOP",
            "<é>",
            "ATM",
            "i",
            "7");

    private static final List<KeyCode> KEYS = List.of(
            KeyCode.ENTER,
            KeyCode.TAB,
            KeyCode.BACK_SPACE,
            KeyCode.F2,
            KeyCode.F3,
            KeyCode.F8,
            KeyCode.F12,
            KeyCode.SLASH,
            KeyCode.SPACE,
            KeyCode.PERIOD,
            KeyCode.S,
            KeyCode.C);

    final Deque<String> log = new ArrayDeque<>();
    private final Random random;
    private final Path folder;

    RandomUser(long seed, Path folder) {
        random = new Random(seed);
        this.folder = folder;
    }

    void act(Stage stage) {
        Optional<ContextMenu> popup = Window.getWindows().stream()
                .filter(ContextMenu.class::isInstance)
                .map(ContextMenu.class::cast)
                .findFirst();
        if (popup.isPresent()) {
            popup.get().hide();
            pick(popup.get().getItems()).ifPresent(this::choose);
            return;
        }
        List<Window> open = Window.getWindows().stream()
                .filter(window -> window instanceof Stage dialog && dialog.getOwner() == stage)
                .toList();
        open.stream().filter(window -> random.nextInt(4) == 0).forEach(Window::hide);
        Window window = open.isEmpty() ? stage : open.get(0);
        List<Node> nodes = window.getScene().getRoot().lookupAll("*").stream()
                .filter(RandomUser::isUsable)
                .toList();
        switch (window == stage ? random.nextInt(14) : 3) {
            case 0, 1, 2 ->
                one(nodes, MenuBar.class).flatMap(bar -> pick(bar.getMenus())).ifPresent(this::choose);
            case 3, 4 -> one(nodes, ButtonBase.class).ifPresent(this::press);
            case 5 -> one(nodes, TextInputControl.class).ifPresent(this::type);
            case 6, 7 -> one(nodes, IndexedCell.class).ifPresent(this::click);
            case 8 ->
                pick(nodes.stream()
                                .filter(node -> node.getStyleClass().contains("tab"))
                                .toList())
                        .ifPresent(this::click);
            case 9 -> one(nodes, CodeArea.class).filter(CodeArea::isEditable).ifPresent(this::type);
            case 10, 11 ->
                one(nodes, CodeArea.class).ifPresent(area -> {
                    click(area);
                    strike(area);
                });
            default ->
                pick(nodes.stream()
                                .filter(node -> node.getUserData() instanceof GraphCanvas)
                                .toList())
                        .ifPresent(this::gesture);
        }
    }

    private static boolean isUsable(Node node) {
        return node == null || (node.isVisible() && !node.isDisabled() && isUsable(node.getParent()));
    }

    private void choose(MenuItem item) {
        if (item instanceof Menu menu) {
            pick(menu.getItems()).ifPresent(this::choose);
        } else if (!item.isDisable()
                && !Set.of("_Quit", "_Try as a Student").contains(String.valueOf(item.getText()))) {
            log.add("menu " + item.getText());
            if (item instanceof CheckMenuItem toggle) {
                toggle.setSelected(!toggle.isSelected());
            }
            item.fire();
        }
    }

    private void press(ButtonBase button) {
        log.add("button " + button.getId() + " " + button.getText());
        if (button instanceof MenuButton menu) {
            pick(menu.getItems())
                    .filter(item -> !(menu.getParent().getParent() instanceof MenuBar))
                    .ifPresent(this::choose);
        } else {
            button.fire();
        }
    }

    private void type(TextInputControl field) {
        field.setText(pick(TEXTS).orElseThrow());
        log.add("type " + field.getId() + " " + field.getText());
        Event.fireEvent(field, new KeyEvent(KeyEvent.KEY_PRESSED, "", "", KeyCode.ENTER, false, false, false, false));
    }

    private void type(CodeArea area) {
        int from = random.nextInt(area.getLength() + 1);
        log.add("edit " + area.getId());
        area.replaceText(
                from,
                Math.min(area.getLength(), from + random.nextInt(3)),
                random.nextBoolean() ? "\n" : pick(TEXTS).orElseThrow());
    }

    /** A click, a double click or a drag, mostly on a node or its rim. */
    private void gesture(Node view) {
        GraphCanvas canvas = (GraphCanvas) view.getUserData();
        Supplier<Point> place = () -> pick(canvas.diagram().shapes())
                .filter(shape -> random.nextInt(4) > 0)
                .map(shape -> canvas.viewport()
                        .toScreen(
                                random.nextBoolean()
                                        ? shape.outline().centre()
                                        : shape.outline().rim(new Point(1, 1))))
                .orElse(new Point(random.nextInt(400), random.nextInt(150)));
        Point from = place.get();
        Point to = random.nextBoolean() ? from : place.get();
        int clicks = 1 + random.nextInt(2);
        boolean shift = random.nextInt(5) == 0;
        log.add("mouse " + view.getId() + " " + from + " " + to + " x" + clicks);
        Stream.of(MouseEvent.MOUSE_MOVED, MouseEvent.MOUSE_PRESSED)
                .forEach(type -> mouse(view, type, from, clicks, shift));
        Stream.of(MouseEvent.MOUSE_DRAGGED, MouseEvent.MOUSE_RELEASED)
                .forEach(type -> mouse(view, type, to, clicks, shift));
    }

    /** Anywhere in it, and now and then for its menu. */
    private void click(Node node) {
        Point at = new Point(
                random.nextDouble() * node.getLayoutBounds().getWidth(),
                random.nextDouble() * node.getLayoutBounds().getHeight());
        int clicks = 1 + random.nextInt(2);
        log.add("click " + node.getClass().getSimpleName() + " in "
                + Stream.iterate(node, Objects::nonNull, Node::getParent)
                        .map(Node::getId)
                        .filter(Objects::nonNull)
                        .findFirst()
                        .orElse(""));
        Point2D scene = node.localToScene(at.x(), at.y());
        Stream.of(MouseEvent.MOUSE_PRESSED, MouseEvent.MOUSE_RELEASED, MouseEvent.MOUSE_CLICKED)
                .forEach(type -> mouse(node, type, at, clicks, false));
        if (random.nextInt(4) == 0 && node.getScene() != null) {
            Event.fireEvent(
                    node,
                    new ContextMenuEvent(
                            ContextMenuEvent.CONTEXT_MENU_REQUESTED,
                            scene.getX(),
                            scene.getY(),
                            scene.getX(),
                            scene.getY(),
                            false,
                            null));
        }
    }

    private void strike(CodeArea area) {
        KeyCode key = pick(KEYS).orElseThrow();
        boolean shift = random.nextInt(4) == 0;
        boolean control = key == KeyCode.SLASH || key == KeyCode.SPACE || key == KeyCode.PERIOD;
        log.add("key " + key);
        Event.fireEvent(area, new KeyEvent(KeyEvent.KEY_PRESSED, "", "", key, shift, control, false, false));
        if (key.isLetterKey()) {
            Event.fireEvent(
                    area,
                    new KeyEvent(KeyEvent.KEY_TYPED, key.getChar(), "", KeyCode.UNDEFINED, false, false, false, false));
        }
    }

    private static void mouse(Node node, EventType<MouseEvent> type, Point at, int clicks, boolean shift) {
        Point2D scene = node.localToScene(at.x(), at.y());
        Event.fireEvent(
                node,
                new MouseEvent(
                        type,
                        scene.getX(),
                        scene.getY(),
                        0,
                        0,
                        MouseButton.PRIMARY,
                        clicks,
                        shift,
                        false,
                        false,
                        false,
                        true,
                        false,
                        false,
                        false,
                        false,
                        true,
                        null));
    }

    private <T> Optional<T> one(List<Node> nodes, Class<T> type) {
        return pick(nodes.stream().filter(type::isInstance).map(type::cast).toList());
    }

    private <T> Optional<T> pick(List<T> options) {
        return options.isEmpty() ? Optional.empty() : Optional.of(options.get(random.nextInt(options.size())));
    }

    @Override
    public <C extends Choice> Optional<C> choose(String question, String detail, List<C> choices) {
        return pick(choices);
    }

    @Override
    public Optional<String> text(
            String title, String label, String initial, Function<String, Optional<String>> objection) {
        return pick(TEXTS).filter(text -> objection.apply(text).isEmpty());
    }

    @Override
    public Optional<Path> fileToOpen(String title, List<FileType> types) {
        return pick(Stream.of(folder.toFile().listFiles())
                .map(File::toPath)
                .sorted()
                .toList());
    }

    @Override
    public Optional<Path> nameToSave(String title, String suggestedName, FileType type) {
        return Optional.of(folder.resolve("saved" + random.nextInt(3)));
    }

    @Override
    public Optional<Path> folder(String title) {
        return Optional.of(folder);
    }

    @Override
    public void inform(String title, String text) {
        log.add("told " + title);
    }
}
