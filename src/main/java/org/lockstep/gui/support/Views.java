package org.lockstep.gui.support;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import javafx.fxml.FXMLLoader;
import javafx.scene.layout.Region;

/** Loads the FXML views in {@code resources/gui}. */
public final class Views {
    private Views() {}

    /** Fills the controller's {@code @FXML} fields, and returns the view's root. */
    public static Region load(String name, Object controller) {
        FXMLLoader loader = new FXMLLoader(resource(name + ".fxml"));
        loader.setController(controller);
        try {
            return loader.load();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    public static URL resource(String file) {
        return requireNonNull(Views.class.getResource("/org/lockstep/gui/" + file), file);
    }
}
