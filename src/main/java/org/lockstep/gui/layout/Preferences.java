package org.lockstep.gui.layout;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.lockstep.gui.document.Settings;

/** What the user has made of one arrangement. It is remembered apart with and without a script, and for presenting. */
record Preferences(Settings settings, Arrangement arrangement, boolean scripted) {
    /** What the settings of the first release call the dividers, which all arrangements then shared. */
    private static final Map<Seam, String> FIRST_NAMES = Map.of(
            Seam.BESIDE_SCRIPT,
            "script",
            Seam.BESIDE_LISTS,
            "sidebar",
            Seam.BETWEEN_VIEWS,
            "divider0",
            Seam.ABOVE_WORKINGS,
            "divider1");

    /** The first release kept the panels' height in pixels. Menus, bar and status line took so many of the window's. */
    private static final double FIRST_FRAME = 120;

    /** Gives the sizes of the first release to the arrangements that are like its window. */
    static void migrate(Settings settings) {
        Map<Seam, Double> shares = new EnumMap<>(Seam.class);
        FIRST_NAMES.forEach((seam, name) -> settings.measure(name).ifPresent(share -> shares.put(seam, share)));
        settings.measure("panels")
                .ifPresent(panels -> settings.measure("height")
                        .ifPresent(height -> shares.put(Seam.ABOVE_PANELS, 1 - panels / (height - FIRST_FRAME))));
        for (Arrangement arrangement : List.of(Arrangement.DEBUG, Arrangement.ALGORITHM)) {
            for (boolean scripted : List.of(false, true)) {
                shares.forEach(new Preferences(settings, arrangement, scripted)::setShare);
            }
        }
        FIRST_NAMES.values().forEach(settings::forget);
        settings.forget("panels");
    }

    Set<Part> hidden(Set<Part> available) {
        return settings.choice(name("hidden"), Part.class)
                .orElseGet(() ->
                        isPresenting() ? arrangement.hiddenWhenPresenting(available) : arrangement.hidden(available));
    }

    void setHidden(Set<Part> parts) {
        settings.setChoice(name("hidden"), parts);
    }

    double share(Seam seam) {
        return settings.measure(name(seam.name()))
                .orElse(isPresenting() ? arrangement.shareWhenPresenting(seam) : arrangement.share(seam));
    }

    /** A pane that was dragged shut could not be found again. */
    void setShare(Seam seam, double share) {
        settings.setMeasure(name(seam.name()), Math.max(0.08, Math.min(share, 0.92)));
    }

    void forget() {
        settings.forget(name(""));
    }

    private boolean isPresenting() {
        return settings.presenting().get();
    }

    private String name(String what) {
        return (arrangement.name() + (scripted ? "-script" : "") + (isPresenting() ? "-presenting" : "") + "." + what)
                .toLowerCase(Locale.ROOT);
    }
}
