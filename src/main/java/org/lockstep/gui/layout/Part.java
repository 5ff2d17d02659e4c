package org.lockstep.gui.layout;

import java.util.Optional;
import java.util.stream.Stream;
import org.lockstep.diagram.figure.Aspect;
import org.lockstep.diagram.figure.NetworkView;
import org.lockstep.diagram.figure.View;

/** A pane that can be hidden or enlarged. */
@SuppressWarnings("ImmutableEnumChecker") // Every aspect is a constant.
public enum Part {
    SCRIPT("Script"),
    LISTS("Lists"),
    SPECIFICATION(View.SPECIFICATION),
    IMPLEMENTATION(View.IMPLEMENTATION),
    NORMAL_FORM(View.NORMAL_FORM),
    PRODUCT(View.PRODUCT),
    CHART(NetworkView.CHART),
    STRUCTURE(NetworkView.STRUCTURE),
    PANELS("Tabs");

    private final String title;
    private final Optional<Aspect> picture;

    Part(String title) {
        this.title = title;
        picture = Optional.empty();
    }

    Part(Aspect aspect) {
        title = aspect.title();
        picture = Optional.of(aspect);
    }

    public static Part of(Aspect aspect) {
        return Stream.of(values())
                .filter(part -> part.picture.equals(Optional.of(aspect)))
                .findFirst()
                .orElseThrow();
    }

    public String title() {
        return title;
    }

    public Optional<Aspect> picture() {
        return picture;
    }
}
