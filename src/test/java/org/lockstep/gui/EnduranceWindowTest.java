package org.lockstep.gui;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.ref.WeakReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javafx.stage.Window;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lockstep.Systems;
import org.lockstep.refinement.inspect.Exploration;
import org.testfx.util.WaitForAsyncUtils;

class EnduranceWindowTest extends WindowFixture {
    /** For a longer run: {@code mvn test -Dtest=EnduranceWindowTest -Dactions=5000 -Dseed=2}. */
    @ParameterizedTest
    @ValueSource(strings = {"buffers.csp", "exercises.lockstep"})
    void randomActionsThrowNothing(String first) throws Throwable {
        for (String sample : List.of("atm.aut", "polls.aut", "buffers.csp", "exercises.lockstep", "hiding.lockstep")) {
            Files.copy(Path.of("samples", sample), folder.resolve(sample));
        }
        Systems.write(Systems.chain(6000, "req", "20"), folder.resolve("large.aut"));
        RandomUser user = new RandomUser(Long.getLong("seed", 1), folder);
        start(user, folder.resolve(first));
        // As in the application. The toolkit's own handler would hear of the FX thread alone.
        Thread.UncaughtExceptionHandler usual = Thread.getDefaultUncaughtExceptionHandler();
        Thread.setDefaultUncaughtExceptionHandler(
                new Mishaps(user, bench.jobs(), bench.settings().log()));
        try {
            act(user);
        } finally {
            Thread.setDefaultUncaughtExceptionHandler(usual);
        }
        assertThat(user.log)
                .hasSizeGreaterThan(100)
                .noneMatch(entry -> entry.startsWith("told Something went wrong"))
                .anyMatch(entry -> entry.startsWith("click RowCell"));
    }

    private void act(RandomUser user) throws Throwable {
        for (int action = 0; action < Integer.getInteger("actions", 150); action++) {
            try {
                read(() -> {
                    user.act(stage);
                    return true;
                });
                // Most actions come while the last one's jobs are still running.
                if (action % 5 == 0) {
                    settle();
                }
                WaitForAsyncUtils.checkException();
                if (Files.exists(bench.settings().log())) {
                    throw new AssertionError(Files.readString(bench.settings().log()));
                }
            } catch (RuntimeException | AssertionError thrown) {
                throw new AssertionError(
                        "After "
                                + user.log.stream()
                                        .skip(Math.max(0, user.log.size() - 8))
                                        .toList(),
                        thrown);
            }
        }
        interact(() -> List.copyOf(Window.getWindows()).stream()
                .filter(window -> window != stage)
                .forEach(Window::hide));
    }

    @Test
    void earlierChecksAreLetGo() throws Exception {
        open();
        for (String tab : List.of("Algorithm", "Explore", "State", "Witness")) {
            choose("View", "Focus", tab);
        }
        List<WeakReference<Exploration>> workings = new ArrayList<>();
        for (int check = 0; check < 40; check++) {
            choose("Check", "Check");
            workings.add(
                    new WeakReference<>(read(() -> bench.answers().exploration().orElseThrow())));
        }
        // Java may drop a request to collect, as while the renderer is in native code. Garbage of our own shows that it
        // has not.
        WeakReference<Object> garbage = new WeakReference<>(new Object());
        await(() -> {
            System.gc();
            return garbage.get() == null;
        });

        assertThat(workings.stream().filter(each -> each.get() != null)).hasSizeBetween(1, 5);
    }

    @Test
    void anUnexpectedErrorIsToldOnceAndTheWorkStays() throws Exception {
        open();
        interact(() -> bench.document().edit("Edit Notes", workspace -> workspace.withNotes("mine")));
        Mishaps mishaps = new Mishaps(prompts, bench.jobs(), bench.settings().log());
        RuntimeException bug = new IllegalStateException("bug");
        mishaps.uncaughtException(Thread.currentThread(), bug);
        mishaps.uncaughtException(Thread.currentThread(), bug);
        settle();

        assertThat(prompts.asked).containsExactly("Something went wrong in Lockstep");
        assertThat(Files.readAllLines(folder.resolve("home/errors.log")))
                .filteredOn(bug.toString()::equals)
                .hasSize(2);
        assertThat(workspace().notes()).isEqualTo("mine");
    }
}
