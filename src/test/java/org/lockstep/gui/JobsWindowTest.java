package org.lockstep.gui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.lockstep.diagram.figure.Look;
import org.lockstep.diagram.figure.View;

class JobsWindowTest extends WindowFixture {
    @Test
    void aJavaErrorEndsAJobAsAFailure() throws Exception {
        open();
        CompletableFuture<Throwable> reported = new CompletableFuture<>();
        interact(() -> bench.jobs()
                .foreground()
                .start(
                        job -> {
                            Thread.currentThread()
                                    .setUncaughtExceptionHandler((thread, error) -> reported.complete(error));
                            throw new StackOverflowError("too deep");
                        },
                        result -> {},
                        bench.notices()::report));
        settle();

        assertThat(text("#notice"))
                .isEqualTo("Error: This is a fault in Lockstep: java.lang.StackOverflowError: too deep");
        assertThat(read(() -> bench.jobs().awaited().size())).isZero();
        assertThat(reported.join()).isInstanceOf(StackOverflowError.class);
    }

    @Test
    void whatASearchStepReadsFromTheNormalFormWaitsForThePicturesThread() throws Exception {
        open();
        choose("View", "Focus", "Algorithm");
        String before = text("#sentence");
        List<String> lit = marked(View.SPECIFICATION, Look.CURRENT);
        assertThat(lit).isNotEmpty();

        CompletableFuture<Boolean> released = new CompletableFuture<>();
        interact(() -> bench.jobs().forPictures().start(job -> released.join(), done -> {}, failure -> {}));
        try {
            interact(() -> bench.tour().guide().last());

            interact(() -> item("Step", "Previous Iteration").fire());
            interact(() -> item("Step", "Previous Iteration").fire());
            assertThat(text("#sentence")).isEqualTo(before);
            assertThat(marked(View.SPECIFICATION, Look.CURRENT)).isEqualTo(lit);
        } finally {
            released.complete(true);
        }
        settle();

        assertThat(text("#sentence")).isNotEqualTo(before).contains("({s1, s2, s5}, t1)");
        assertThat(marked(View.SPECIFICATION, Look.CURRENT)).containsExactlyInAnyOrder("s1", "s2", "s5");
    }
}
