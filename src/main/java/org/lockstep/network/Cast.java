package org.lockstep.network;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * Who is in a network.
 *
 * @param members the components, in the order of the script. No two have the same name
 * @param subsystems each before those inside it. None is the whole
 */
public record Cast(List<Member> members, List<Subsystem> subsystems) {
    /** A component's name, and where that is defined. */
    public record Member(String name, Optional<Site> site) {}

    /** The components {@code [from, to)}, at least two, which the script puts together before it adds others. */
    public record Subsystem(String name, int from, int to) {
        public int size() {
            return to - from;
        }

        public boolean contains(int component) {
            return from <= component && component < to;
        }
    }

    public int size() {
        return members.size();
    }

    public String name(int component) {
        return members.get(component).name();
    }

    public List<String> names(Collection<Integer> components) {
        return components.stream().map(this::name).toList();
    }

    /** The component with a name or else the first whose name starts so, whatever the blanks. */
    public OptionalInt find(String typed) {
        String wanted = typed.replace(" ", "");
        return IntStream.concat(
                        IntStream.range(0, size())
                                .filter(each -> name(each).replace(" ", "").equals(wanted)),
                        IntStream.range(0, size())
                                .filter(each -> name(each).replace(" ", "").startsWith(wanted)))
                .findFirst();
    }

    public Cast moved(UnaryOperator<Site> move) {
        return new Cast(
                members.stream()
                        .map(each -> new Member(each.name, each.site.map(move)))
                        .toList(),
                subsystems);
    }
}
