package org.lockstep.cspm.assist;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.lockstep.cspm.names.Occurrence;
import org.lockstep.cspm.names.Scopes;
import org.lockstep.cspm.names.Script;
import org.lockstep.cspm.syntax.Findings;
import org.lockstep.cspm.syntax.Parsed;
import org.lockstep.cspm.syntax.Prelude;
import org.lockstep.cspm.syntax.Section;
import org.lockstep.cspm.syntax.SourceText;
import org.lockstep.cspm.syntax.Span;
import org.lockstep.cspm.types.Typing;

/** The names of a script, as far as its mistakes let them be known: what each stands for, and where it is used. Immutable. */
public final class Symbols {
    private final Script script;
    private final Typing typing;

    /** By the name of a file, and there by offset. */
    private final Map<String, NavigableMap<Integer, Occurrence>> occurrences = new LinkedHashMap<>();

    /** By full name, those that can be written at the top level, and the built-in ones. */
    private final Map<String, Occurrence> globals = new LinkedHashMap<>();

    public Symbols(Script script, Typing typing) {
        this.script = script;
        this.typing = typing;
        Scopes printed = script.scopes().extended();
        script.prints().forEach(print -> script.resolve(print.expr(), name -> false, printed, new Findings()));
        for (Scopes scopes : List.of(script.scopes(), printed)) {
            for (Occurrence each : scopes.occurrences()) {
                occurrences
                        .computeIfAbsent(each.span().source().name(), unused -> new TreeMap<>())
                        .put(each.span().from(), each);
                each.global().filter(script::declares).ifPresent(name -> globals.putIfAbsent(name, each));
            }
        }
    }

    /** The symbols of a script without declarations. */
    public static Symbols none() {
        Parsed<Script> empty = Script.read(
                new SourceText("", Path.of(""), ""),
                file -> {
                    throw new IOException("nothing is included");
                },
                name -> false);
        return new Symbols(empty.result(), new Typing(empty.result(), empty.findings()));
    }

    /** The name that an offset is in, or at the end of. */
    public Optional<Symbol> at(String file, int offset) {
        return Optional.ofNullable(occurrences.get(file))
                .map(all -> all.floorEntry(offset))
                .map(Map.Entry::getValue)
                .filter(each -> offset <= each.span().to())
                .map(this::symbol);
    }

    /** Every place of a name, with its declaration, file by file. */
    public List<Span> uses(Symbol symbol) {
        return all().filter(each -> symbol.declaration().isPresent()
                        ? place(each.declaration()).equals(place(symbol.declaration()))
                        : each.declaration().isEmpty() && each.span().written().equals(symbol.name()))
                .map(Occurrence::span)
                .toList();
    }

    /** For each name in turn, the number of the one that declares it. Renaming must leave this as it is. */
    public List<Integer> binding() {
        Map<String, Integer> numbers = new HashMap<>();
        all().forEach(each -> numbers.put(each.span().place(), numbers.size()));
        return all().map(each -> numbers.getOrDefault(place(each.declaration()), -1))
                .toList();
    }

    /** Whether the script names a system from outside, or an action of one. */
    public boolean reachesOutside() {
        return !script.scopes().foreign().isEmpty();
    }

    /** The full names of the script's declarations. */
    Set<String> globals() {
        return globals.keySet();
    }

    Symbol global(String name) {
        return Optional.ofNullable(globals.get(name))
                .map(each -> symbol(name, name, each.declaration()))
                .orElseGet(() -> symbol(name, Prelude.own(name), Optional.empty()));
    }

    boolean exports(String name) {
        return script.exports(name);
    }

    Typing typing() {
        return typing;
    }

    private Stream<Occurrence> all() {
        return occurrences.values().stream().flatMap(each -> each.values().stream());
    }

    private static String place(Optional<Span> declaration) {
        return declaration.map(Span::place).orElse("");
    }

    private Symbol symbol(Occurrence each) {
        String name = each.span().written();
        return each.global()
                .map(global -> symbol(name, global, each.declaration()))
                .orElseGet(() -> new Symbol(name, Symbol.Kind.LOCAL, typing.ofLocal(each.span()), each.declaration()));
    }

    private Symbol symbol(String name, String global, Optional<Span> declaration) {
        Section.Tag tag = script.tags().get(global);
        if (tag != null) {
            Optional<String> fields =
                    tag.fields().stream().map(field -> field.span().text()).reduce((front, last) -> front + "." + last);
            return tag.role() == Section.Role.CHANNEL
                    ? new Symbol(name, Symbol.Kind.CHANNEL, fields, declaration)
                    : new Symbol(
                            name,
                            Symbol.Kind.CONSTRUCTOR,
                            Optional.of(fields.map(some -> "." + some).orElse("") + " :: " + typing.result(global)),
                            declaration);
        }
        Symbol.Kind kind = Script.asForeign(global).isPresent()
                ? Symbol.Kind.FOREIGN
                : declaration.isEmpty()
                        ? Symbol.Kind.BUILT_IN
                        : script.types().containsKey(global)
                                ? Symbol.Kind.TYPE
                                : script.processNames().contains(global) ? Symbol.Kind.PROCESS : Symbol.Kind.DEFINITION;
        return new Symbol(name, kind, typing.ofGlobal(global), declaration);
    }
}
