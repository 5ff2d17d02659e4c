package org.lockstep.gui.jobs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class FeedTest {
    private final Feed<Integer> source = new Feed<>(1);
    private final List<String> heard = new ArrayList<>();

    @Test
    void aListenerFindsEveryModelUpToDateWheneverItWasAdded() {
        List<Feed<Integer>> all = new ArrayList<>(List.of(source));
        Runnable look = () -> heard.add(all.stream().map(Feed::get).toList().toString());
        source.addListener((observable, old, now) -> look.run());
        for (int factor : List.of(10, 100)) {
            Feed<Integer> multiple = source.part(number -> factor * number);
            multiple.addListener((observable, old, now) -> look.run());
            all.add(multiple);
        }
        source.publish(2);

        assertThat(heard).hasSize(3).containsOnly("[2, 20, 200]");
    }

    @Test
    void aPartIsSilentWhileItStaysTheSame() {
        source.part(number -> number % 2).addListener((observable, old, now) -> heard.add(old + " to " + now));
        source.publish(3);
        source.publish(4);

        assertThat(heard).containsExactly("1 to 0");
    }

    @Test
    void aFaultInOneModelDoesNotSilenceLaterChanges() {
        source.feeds(number -> heard.add("model " + 6 / number));
        source.addListener((observable, old, now) -> heard.add("listener " + now));
        assertThatThrownBy(() -> source.publish(0)).isInstanceOf(ArithmeticException.class);
        source.publish(2);

        assertThat(heard).containsExactly("model 3", "listener 2");
    }
}
