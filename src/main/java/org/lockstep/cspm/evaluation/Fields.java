package org.lockstep.cspm.evaluation;

import java.util.List;
import java.util.Optional;
import org.lockstep.cspm.syntax.Dialect;

/** Says what may follow a channel or a constructor, by its declared type. */
final class Fields {
    private Fields() {}

    /** The value itself, if it is a whole event within its channel's type. */
    static Value event(Value value) {
        if (!rest(value).isEnd()) {
            throw incomplete(value);
        }
        return value;
    }

    /** The set itself, unless it is seen to hold something other than whole events. */
    static ValueSet events(Value value) {
        ValueSet set = Values.set(value);
        if (set.holdsEvents) {
            return set;
        }
        for (Value member : set instanceof ListedSet || set.isListable() ? set.members() : List.<Value>of()) {
            channel(member);
            if (Tag.endOfValue(member.atoms(), 0) > member.atoms().size()) {
                throw new Fault(
                        Values.show(member) + " is not a whole event; for all the events that start with it, write {| "
                                + Values.show(member) + " |}");
            }
        }
        set.holdsEvents = true;
        return set;
    }

    /** What may follow the start of an event. */
    static ValueSet rest(Value start) {
        Tag channel = channel(start);
        return follow(
                channel,
                channel.fields(),
                Value.dotted(start.atoms().subList(1, start.atoms().size())));
    }

    /** What may follow {@code start} and then {@code more}, given the {@code type} of what may follow {@code start}. */
    static ValueSet follow(Value start, ValueSet type, Value more) {
        ValueSet rest = type.afterAll(more);
        if (rest.isEmpty() && !more.atoms().isEmpty()) {
            throw new Fault(outside(start, type, more));
        }
        return rest;
    }

    private static Tag channel(Value value) {
        if (value.atoms().isEmpty() || !(value.atoms().get(0) instanceof Tag tag) || !tag.isChannel()) {
            throw Fault.expected("an event", value);
        }
        return tag;
    }

    static Fault incomplete(Value event) {
        return new Fault(Values.show(event) + " is not a whole event: its channel carries more data");
    }

    /** The values that start with a channel or a constructor, and any fields after it. */
    static ValueSet productions(Value prefix) {
        return Sets.product(Sets.of(List.of(prefix)), extensions(prefix));
    }

    static ValueSet extensions(Value prefix) {
        List<Value> atoms = prefix.atoms();
        if (atoms.isEmpty() || !(atoms.get(0) instanceof Tag tag)) {
            throw Fault.expected("a channel or a constructor", prefix);
        }
        return follow(tag, tag.fields(), Value.dotted(atoms.subList(1, atoms.size())));
    }

    /**
     * Says what among some atoms is outside the type of the tag before it. A type may be costly, or may be made with its own
     * constructors. So only {@link Dialect#FDR} evaluates one for this, and passes over one that needs itself.
     */
    static Optional<String> misfit(List<Value> atoms, Dialect dialect) {
        for (int at = 0; at < atoms.size(); ) {
            int start = at++;
            if (atoms.get(start) instanceof Tag tag
                    && (tag.hasKnownFields() || (dialect == Dialect.FDR && tag.tryFields()))) {
                for (ValueSet rest = tag.fields(); at < atoms.size() && !rest.isEnd(); at++) {
                    ValueSet before = rest;
                    rest = rest.after(atoms.get(at));
                    if (rest.isEmpty()) {
                        return Optional.of(outside(Value.dotted(atoms.subList(start, at)), before, atoms.get(at)));
                    }
                }
            }
        }
        return Optional.empty();
    }

    private static String outside(Value start, ValueSet type, Value more) {
        return Values.show(start.dot(more)) + " is outside the type of "
                + start.atoms().get(0)
                + (type.isEnd()
                        ? ": nothing may follow " + Values.show(start)
                        : ": after " + Values.show(start) + " comes " + Values.show(type));
    }
}
