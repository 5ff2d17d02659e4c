package org.lockstep.gui.document;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.lockstep.Systems;
import org.lockstep.format.FileProblem;
import org.lockstep.lts.GaveUp;
import org.lockstep.lts.Lts;
import org.lockstep.lts.Monitor;

class DeferredTest {
    private static final Lts SYSTEM = Systems.of("s a s");

    private final AtomicInteger attempts = new AtomicInteger();

    @Test
    void aCancelledJobLeavesTheSystemToTheNext() throws Exception {
        CountDownLatch begun = new CountDownLatch(1);
        Deferred subject = new Deferred("Building P", monitor -> {
            while (attempts.get() == 0) {
                begun.countDown();
                monitor.checkpoint();
            }
            return SYSTEM;
        });
        Monitor first = new Monitor();
        CompletableFuture<Availability> cancelled = CompletableFuture.supplyAsync(() -> subject.await(first));
        begun.await();
        first.cancel();
        assertThatThrownBy(cancelled::join).hasCauseInstanceOf(GaveUp.class);
        attempts.incrementAndGet();

        assertThat(subject.peek()).isEqualTo(new Availability.Loading());
        assertThat(subject.await(new Monitor())).isEqualTo(new Availability.Ready(SYSTEM));
    }

    @Test
    void aFailureIsRememberedUntilARetryAndASystemIsMadeOnce() {
        Deferred subject = new Deferred("Reading p.aut", monitor -> {
            if (attempts.incrementAndGet() == 1) {
                throw new FileProblem("p.aut", "it is missing");
            }
            return SYSTEM;
        });
        subject.await(new Monitor());
        assertThat(subject.await(new Monitor())).isEqualTo(new Availability.Unavailable("p.aut: it is missing"));

        subject.retry();
        subject.await(new Monitor());
        assertThat(subject.await(new Monitor())).isEqualTo(new Availability.Ready(SYSTEM));
        assertThat(attempts).hasValue(2);
    }
}
