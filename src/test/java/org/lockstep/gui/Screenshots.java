package org.lockstep.gui;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import javafx.scene.image.Image;
import javafx.scene.input.KeyCode;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.lockstep.gui.document.Settings;

/** Makes the manual's pictures: {@code mvn test -Dtest=Screenshots}. Its name keeps it out of the usual run. */
class Screenshots extends WindowFixture {
    private static final int WIDTH = 1366;
    private static final int HEIGHT = 768;

    @Override
    Settings settings() {
        return Settings.load(folder.resolve("home"));
    }

    @Test
    void theFirstScreen() throws Exception {
        open();
        keys(KeyCode.END);
        assertThat(text("#headline")).endsWith("fails");
        save("window");
    }

    @Test
    void aDeadlock() throws Exception {
        open(Path.of("samples/philosophers.csp"));
        assertThat(text("#headline")).contains("is not deadlock-free");
        save("philosophers");
    }

    @Test
    void aSlip() throws Exception {
        open(Path.of("samples/filter-lock.csp"));
        settle();
        assertThat(text("#headline")).endsWith("fails");
        save("filter-lock");
    }

    @Test
    void theAlgorithm() throws Exception {
        open();
        choose("Examples", "From the Paper", "The Broken");
        choose("View", "Focus", "Algorithm");
        for (int step = 0; step < 11; step++) {
            keys(KeyCode.RIGHT);
        }
        assertThat(text("#sentence")).contains("is pruned");
        save("algorithm");
    }

    @Test
    void aScript() throws Exception {
        open(Path.of("samples/buffers.csp"));
        keys(KeyCode.END);
        assertThat(text("#headline")).endsWith("fails");
        save("script");
    }

    private void save(String name) throws IOException {
        interact(() -> {
            bench.notices().dismiss();
            stage.setMinWidth(0);
            stage.setMinHeight(0);
            stage.setWidth(WIDTH);
            stage.setHeight(HEIGHT);
        });
        settle();

        sleep(2000);
        Image shot = read(() -> stage.getScene().snapshot(null));
        BufferedImage image = new BufferedImage(WIDTH, HEIGHT, BufferedImage.TYPE_INT_RGB);
        for (int pixel = 0; pixel < WIDTH * HEIGHT; pixel++) {
            image.setRGB(pixel % WIDTH, pixel / WIDTH, shot.getPixelReader().getArgb(pixel % WIDTH, pixel / WIDTH));
        }
        ImageIO.write(image, "png", new File("docs/images/" + name + ".png"));
    }
}
