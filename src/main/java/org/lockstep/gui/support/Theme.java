package org.lockstep.gui.support;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.Stream;
import javafx.application.Application;
import javafx.beans.value.ObservableValue;
import javafx.scene.Scene;
import javafx.scene.text.Font;
import org.lockstep.diagram.layout.Typeface;
import org.lockstep.diagram.paint.Palette;
import org.lockstep.gui.document.Settings;
import org.lockstep.gui.jobs.Updates;

/** The look of the controls, to match the pictures' palette. */
public final class Theme {
    private Theme() {}

    public static void install(Scene scene, Settings settings) {
        ObservableValue<Palette> palette = settings.palette();
        for (String file : List.of(Typeface.REGULAR_FILE, Typeface.BOLD_FILE)) {
            try (InputStream bytes = Typeface.class.getResourceAsStream(file)) {
                Font.loadFont(bytes, Typeface.NORMAL);
            } catch (IOException failure) {
                throw new UncheckedIOException(failure);
            }
        }
        Updates.follow(
                () -> scene.getStylesheets()
                        .setAll((settings.presenting().get()
                                        ? Stream.of("lockstep.css", "presentation.css")
                                        : Stream.of("lockstep.css"))
                                .map(sheet -> Views.resource(sheet).toExternalForm())
                                .toList()),
                settings.presenting());
        Updates.follow(
                () -> Application.setUserAgentStylesheet(
                        (palette.getValue() == Palette.DARK ? new PrimerDark() : new PrimerLight())
                                .getUserAgentStylesheet()),
                palette);
    }
}
