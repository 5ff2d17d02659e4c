package org.lockstep.gui;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.Scene;
import javafx.scene.input.KeyCombination;
import org.lockstep.gui.support.Texts;

/** Second keys for some commands: those that other programs use, or that other keyboards have. */
final class KeyAliases {
    private static final Map<String, List<String>> ALIASES = Map.of(
            "Shortcut+Shift+Z", List.of("Shortcut+Y"),
            "Delete", List.of("Backspace"),
            "Shortcut+Equals", List.of("Shortcut+Plus", "Shortcut+Add"),
            "Shortcut+Minus", List.of("Shortcut+Subtract"),
            // A German keyboard has its slash there.
            "Shortcut+Slash", List.of("Shortcut+Shift+7", "Shortcut+Divide"),
            // A Mac with two input sources takes Ctrl+Space to change between them.
            "Ctrl+Space", List.of("Shortcut+J"));

    private KeyAliases() {}

    static void install(Scene scene) {
        ALIASES.forEach((own, aliases) ->
                aliases.forEach(alias -> scene.getAccelerators().put(KeyCombination.valueOf(alias), () -> {
                    if (!own.equals("Delete") || !Texts.isText(scene.getFocusOwner())) {
                        Optional.ofNullable(scene.getAccelerators().get(KeyCombination.valueOf(own)))
                                .ifPresent(Runnable::run);
                    }
                })));
    }

    /** A menu item's own keys, and then its aliases. */
    static Stream<KeyCombination> all(KeyCombination keys) {
        return Stream.concat(
                Stream.of(keys),
                ALIASES.entrySet().stream()
                        .filter(entry -> KeyCombination.valueOf(entry.getKey()).equals(keys))
                        .flatMap(entry -> entry.getValue().stream())
                        .map(KeyCombination::valueOf));
    }
}
