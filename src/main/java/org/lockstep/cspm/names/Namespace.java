package org.lockstep.cspm.names;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lockstep.cspm.syntax.Section;
import org.lockstep.cspm.syntax.Span;

/** The names of the script's top level, of a module, or of an instance of one. */
final class Namespace {
    static final String SEPARATOR = "::";

    final @Nullable Namespace outer;
    final Map<String, Member> members = new HashMap<>();
    final Map<String, Inner> modules = new LinkedHashMap<>();
    final Set<String> broken = new HashSet<>();
    private final String prefix;

    /** A definition, a tag or a type, by its full name. */
    record Member(String name, Kind kind, boolean exported, Span span) {}

    enum Kind {
        DEFINITION,
        NAMETYPE,
        TYPE,
        TAG
    }

    /** A module or an instance. One that has parameters has no contents. */
    record Inner(Optional<Section.Module> written, Optional<Namespace> contents, Namespace home, boolean exported) {}

    Namespace(@Nullable Namespace outer, String prefix) {
        this.outer = outer;
        this.prefix = prefix;
    }

    String fullName(String name) {
        return prefix + name;
    }

    /** This, and those around it. */
    private Stream<Namespace> outwards() {
        return Stream.iterate(this, Objects::nonNull, each -> each.outer);
    }

    /** What a name means here. A qualified one reaches only what its modules export. */
    Optional<Member> find(String name) {
        int last = name.lastIndexOf(SEPARATOR);
        if (last >= 0) {
            return contentsOf(name.substring(0, last))
                    .map(module -> module.members.get(name.substring(last + SEPARATOR.length())))
                    .filter(Member::exported);
        }
        for (Namespace each = this; each != null; each = each.outer) {
            if (each.members.containsKey(name) || each.modules.containsKey(name)) {
                return Optional.ofNullable(each.members.get(name));
            }
        }
        return Optional.empty();
    }

    Optional<Inner> findModule(String name) {
        int last = name.lastIndexOf(SEPARATOR);
        return last >= 0
                ? contentsOf(name.substring(0, last))
                        .map(module -> module.modules.get(name.substring(last + SEPARATOR.length())))
                        .filter(Inner::exported)
                : outwards()
                        .map(each -> each.modules.get(name))
                        .filter(Objects::nonNull)
                        .findFirst();
    }

    /** Whether a declaration that could not be read may have defined the name. */
    boolean isExcused(String name) {
        int last = name.lastIndexOf(SEPARATOR);
        return outwards()
                        .anyMatch(each -> each.broken.contains(name.split(SEPARATOR, -1)[0])
                                || each.broken.contains(Section.ANYTHING))
                || (last >= 0
                        && contentsOf(name.substring(0, last))
                                .filter(module -> module.isExcused(name.substring(last + SEPARATOR.length())))
                                .isPresent());
    }

    /** The name in force here that an unknown one may be a slip for. */
    Optional<String> likeliest(String name, Stream<String> locals) {
        return Suggestions.among(
                name, Stream.concat(locals, outwards().flatMap(each -> each.members.keySet().stream())));
    }

    /** Why a name has no meaning here, and what may have been meant. */
    String whyUnknown(String name, Stream<String> locals) {
        int last = name.lastIndexOf(SEPARATOR);
        if (findModule(name).isPresent()) {
            return name + " is a module; name something in it, as in " + name + "::x";
        }
        if (last < 0) {
            return name + " is not defined" + Suggestions.asking(likeliest(name, locals));
        }
        String path = name.substring(0, last);
        String member = name.substring(last + SEPARATOR.length());
        return findModule(path)
                .map(module -> module.contents()
                        .map(contents -> contents.members.containsKey(member) || contents.modules.containsKey(member)
                                ? member + " is private to " + path + "; move it after exports"
                                : path + " has no " + member
                                        + Suggestions.asking(
                                                Suggestions.among(member, contents.members.keySet().stream())))
                        .orElse(path + " has parameters, so it is used through an instance: instance I = " + path
                                + "(…)"))
                .orElse("there is no module " + path);
    }

    private Optional<Namespace> contentsOf(String module) {
        return findModule(module).flatMap(Inner::contents);
    }
}
