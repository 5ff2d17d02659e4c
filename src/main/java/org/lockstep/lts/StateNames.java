package org.lockstep.lts;

import java.util.function.IntFunction;

/** What the user calls each state. Large systems compute their names instead of storing them. */
@FunctionalInterface
public interface StateNames {
    /** Each state is called by its number. */
    StateNames NUMBERS = Integer::toString;

    static StateNames detailed(StateNames names, IntFunction<String> details) {
        return new StateNames() {
            @Override
            public String of(int state) {
                return names.of(state);
            }

            @Override
            public String detail(int state) {
                return details.apply(state);
            }
        };
    }

    String of(int state);

    /** More about a state than its name says, such as the values of its variables; empty if there is nothing. */
    default String detail(int state) {
        return "";
    }

    /** What stands for the state inside a set or a pair, where a long name has no room. No two are the same. */
    default String tag(int state) {
        return of(state);
    }
}
