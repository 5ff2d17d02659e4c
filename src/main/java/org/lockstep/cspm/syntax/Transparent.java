package org.lockstep.cspm.syntax;

import java.util.List;
import java.util.stream.Stream;

/** The functions on processes that a script gets by declaring them {@code transparent} or {@code external}. */
public enum Transparent {
    NORMAL("normal normalise normalize lazynorm"),
    STRONG("sbisim"),
    WEAK("wbisim dbisim tau_loop_factor"),
    SMALLEST("diamond model_compress"),
    EXPLICATE("explicate lazyenumerate"),
    CHASE("chase chase_nocache");

    private final String names;

    Transparent(String names) {
        this.names = names;
    }

    /** The built-in name that a declaration makes a synonym of. No script can write it. */
    public static String builtIn(String name) {
        return "transparent " + name;
    }

    static boolean exists(String name) {
        return Stream.of(values()).anyMatch(function -> function.names().contains(name));
    }

    public List<String> names() {
        return List.of(names.split(" "));
    }
}
