package org.lockstep.gui.status;

import impl.org.controlsfx.skin.NotificationPaneSkin;
import java.util.Locale;
import java.util.Optional;
import javafx.scene.control.Label;
import javafx.scene.layout.Region;
import org.controlsfx.control.NotificationPane;
import org.controlsfx.control.action.Action;
import org.lockstep.gui.jobs.Notices;
import org.lockstep.gui.jobs.Updates;
import org.lockstep.gui.support.Controls;

/** Shows the current notice above the panes, until it is dismissed. It has a strip of its own, so that it covers nothing. */
public final class NoticeBar {
    /** ControlsFX makes its bar no lower. */
    private static final double LEAST_HEIGHT = 40;

    private static final double PADDING = 8;

    /** For the margins and the button that closes it. */
    private static final double FRAME = 60;

    private final Notices notices;
    private final Label text = Controls.paragraph("");
    private final Region strip = new Region();
    private final NotificationPane root = new NotificationPane(strip);

    public NoticeBar(Notices notices) {
        this.notices = notices;
        text.setId("notice");
        root.setGraphic(text);
        root.setFocusTraversable(false);
        // The bar slides in when its skin hears of it, and a notice may come before the window does.
        root.setSkin(new NotificationPaneSkin(root));
        root.showingProperty().addListener((observable, old, showing) -> {
            if (!showing) {
                notices.dismiss();
            }
        });
        Updates.follow(this::show, notices.current());
        Updates.follow(
                Updates.soon(this::measure),
                notices.current(),
                root.widthProperty(),
                text.fontProperty(),
                text.skinProperty());
    }

    public Region root() {
        return root;
    }

    private void show() {
        Optional<Notices.Notice> current = notices.current().get();
        root.setVisible(current.isPresent());
        current.ifPresentOrElse(
                notice -> {
                    text.setText(
                            switch (notice.level()) {
                                case NOTE -> notice.text();
                                case WARNING -> "Warning: " + notice.text();
                                case ERROR -> "Error: " + notice.text();
                            });
                    root.getActions()
                            .setAll(notice.offer().stream()
                                    .map(offer -> new Action(
                                            offer.title(),
                                            event -> offer.action().run()))
                                    .toList());
                    root.getStyleClass().removeIf(style -> style.startsWith("notice-"));
                    root.getStyleClass().add("notice-" + notice.level().name().toLowerCase(Locale.ROOT));
                    root.show();
                },
                root::hide);
    }

    /** The bar does not wrap its text by itself. */
    private void measure() {
        double buttons = root.getActions().stream()
                .mapToDouble(action -> Controls.width(action.getText(), text) + FRAME)
                .sum();
        text.setPrefWidth(Math.max(FRAME, root.getWidth() - FRAME - buttons));
        text.setPrefHeight(Region.USE_COMPUTED_SIZE);
        text.setPrefHeight(text.prefHeight(text.getPrefWidth()));
        strip.setMinHeight(
                notices.current().get().isEmpty() ? 0 : Math.max(LEAST_HEIGHT, text.getPrefHeight() + PADDING));
    }
}
