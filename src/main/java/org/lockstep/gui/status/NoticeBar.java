package org.lockstep.gui.status;

import java.util.Locale;
import java.util.Optional;
import javafx.fxml.FXML;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.Region;
import org.lockstep.gui.jobs.Notices;
import org.lockstep.gui.support.Views;

/** Shows the current notice above the panels, until it is dismissed. */
public final class NoticeBar {
    private final Region root;

    @FXML
    private Label text;

    @FXML
    private Button offer;

    @FXML
    private Button dismiss;

    public NoticeBar(Notices notices) {
        root = Views.load("notice", this);
        Views.describe(dismiss, "Dismiss", notices::dismiss);
        Views.follow(() -> show(notices.current().get()), notices.current());
    }

    public Region root() {
        return root;
    }

    private void show(Optional<Notices.Notice> current) {
        Views.present(root, current.isPresent());
        current.ifPresent(notice -> {
            Views.present(offer, notice.offer().isPresent());
            notice.offer().ifPresent(way -> {
                offer.setText(way.title());
                offer.setOnAction(event -> way.action().run());
            });
            text.setText(
                    switch (notice.level()) {
                        case NOTE -> notice.text();
                        case WARNING -> "Warning: " + notice.text();
                        case ERROR -> "Error: " + notice.text();
                    });
            root.getStyleClass()
                    .setAll("notice", "notice-" + notice.level().name().toLowerCase(Locale.ROOT));
        });
    }
}
