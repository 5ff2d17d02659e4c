package org.lockstep.cspm.names;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lockstep.cspm.syntax.Expr;
import org.lockstep.cspm.syntax.SourceText;
import org.lockstep.cspm.syntax.Span;

/**
 * Which names each expression uses. The values of its local names are all that tells one state of a process from another.
 * One that is no longer added to may be read by any thread.
 */
public final class Scopes {
    private final @Nullable Scopes outer;
    private final IdentityHashMap<Span, List<String>> captures = new IdentityHashMap<>();
    private final IdentityHashMap<Span, Set<String>> mentions = new IdentityHashMap<>();
    private final Map<SourceText, NavigableMap<Integer, Use>> uses = new HashMap<>();
    private final List<Expr.Name> foreign = new ArrayList<>();
    private final List<Occurrence> occurrences = new ArrayList<>();

    /** An occurrence of a local name, and where that is bound. */
    public record Use(Expr.Name name, Span binder) {}

    Scopes(@Nullable Scopes outer) {
        this.outer = outer;
    }

    /** The same, with room for expressions that are not part of the script. */
    public Scopes extended() {
        return new Scopes(this);
    }

    /** The local names from outside an expression that it uses. For a {@code let}, those of its definitions and its body. */
    public List<String> captures(Span span) {
        List<String> names = outer == null ? List.of() : outer.captures(span);
        return names.isEmpty() ? captures.getOrDefault(span, names) : names;
    }

    /** The global names in an expression that is part of no other. */
    public Set<String> mentions(Expr whole) {
        return mentions.getOrDefault(whole.span(), outer == null ? Set.of() : outer.mentions(whole));
    }

    /** The local names that start among the characters {@code [from, to)} of a text, in their order. */
    public Collection<Use> uses(SourceText source, int from, int to) {
        Collection<Use> own = uses.getOrDefault(source, Collections.emptyNavigableMap())
                .subMap(from, to)
                .values();
        return outer != null && own.isEmpty() ? outer.uses(source, from, to) : own;
    }

    /** The names that have their meaning from outside the script. */
    public List<Expr.Name> foreign() {
        return outer == null
                ? foreign
                : Stream.concat(outer.foreign().stream(), foreign.stream()).toList();
    }

    /** Those noted here. Of two at one place, the later is right. */
    public List<Occurrence> occurrences() {
        return Collections.unmodifiableList(occurrences);
    }

    void occur(Expr.Name name, Namespace.Member member) {
        occur(name, Optional.of(member.span()), Optional.of(member.name()));
    }

    void occur(Expr.Name name, Span binder) {
        occur(name, Optional.of(binder), Optional.empty());
    }

    void occurOutside(Expr.Name name, String global) {
        occur(name, Optional.empty(), Optional.of(global));
    }

    /** The parser makes up some names, which the text does not have. */
    private void occur(Expr.Name name, Optional<Span> declaration, Optional<String> global) {
        Span span = name.span();
        if (span.to() - span.from() == name.name().length()
                && span.source().text().startsWith(name.name(), span.from())) {
            int qualifiers = name.name().lastIndexOf(':') + 1;
            occurrences.add(new Occurrence(span.end(name.name().length() - qualifiers), declaration, global));
        }
    }

    void capture(Span span, List<String> names) {
        captures.put(span, names);
    }

    void mention(Expr whole, Set<String> names) {
        mentions.put(whole.span(), names);
    }

    void use(Expr.Name name, Span binder) {
        occur(name, binder);
        uses.computeIfAbsent(name.span().source(), unused -> new TreeMap<>())
                .put(name.span().from(), new Use(name, binder));
    }

    void useForeign(Expr.Name name) {
        foreign.add(name);
        occurOutside(name, Script.foreign(name.name()));
    }
}
