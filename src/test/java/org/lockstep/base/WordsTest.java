package org.lockstep.base;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

class WordsTest {
    @Test
    void aBinarySearchReadsFewElementsOfALazyList() {
        List<Integer> read = new ArrayList<>();
        List<Integer> even = Words.lazyList(1 << 20, index -> {
            read.add(index);
            return 2 * index;
        });
        assertThat(Collections.binarySearch(even, 1234)).isEqualTo(617);
        assertThat(read.size()).isLessThanOrEqualTo(21);
    }
}
