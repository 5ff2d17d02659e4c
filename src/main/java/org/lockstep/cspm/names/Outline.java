package org.lockstep.cspm.names;

import com.google.common.hash.Hashing;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.lockstep.cspm.syntax.Bindings;
import org.lockstep.cspm.syntax.Expr;
import org.lockstep.cspm.syntax.Span;

/**
 * A resolved tree without its places and its layout.
 *
 * @param digest equal for trees that are alike
 * @param globals the global names that it uses
 * @param places those of its parts, in an order that is the same for trees that are alike
 */
record Outline(String digest, Set<String> globals, List<Span> places) {
    private static final ClassValue<List<Method>> PARTS = new ClassValue<>() {
        @Override
        protected List<Method> computeValue(Class<?> type) {
            return Stream.of(type.getRecordComponents())
                    .map(RecordComponent::getAccessor)
                    .toList();
        }
    };

    /**
     * This goes by the components of the tree's records, so that nothing which is added to one can be overlooked.
     *
     * @param spelling what to call a name in the digest
     */
    static Outline of(Object tree, UnaryOperator<String> spelling) {
        StringBuilder text = new StringBuilder();
        Set<String> globals = new HashSet<>();
        List<Span> places = new ArrayList<>();
        Deque<Object> waiting = new ArrayDeque<>(List.of(tree));
        while (!waiting.isEmpty()) {
            Object part = waiting.pop();
            if (part instanceof Span span) {
                places.add(span);
            } else if (part instanceof String word) {
                text.append('"')
                        .append(spelling.apply(word).replace("\"", "\"\""))
                        .append('"');
            } else if (part instanceof Enum<?> || part instanceof Integer || part instanceof Boolean) {
                text.append(part).append(',');
            } else {
                if (part instanceof Expr.Name name && name.reach() != Expr.Reach.LOCAL) {
                    globals.add(name.name());
                }
                List<?> parts = parts(part);
                text.append(part instanceof Record ? part.getClass().getName() : "")
                        .append('(')
                        .append(parts.size())
                        .append(',');
                parts.forEach(waiting::push);
            }
        }
        return new Outline(digest(text), globals, places);
    }

    static String digest(CharSequence text) {
        return Hashing.sha256().hashUnencodedChars(text).toString();
    }

    private static List<?> parts(Object whole) {
        if (whole instanceof List<?> list) {
            return list;
        } else if (whole instanceof Optional<?> optional) {
            return optional.stream().toList();
        } else if (whole instanceof Bindings bindings) {
            return bindings.equations();
        } else if (whole instanceof Expr.Prefix prefix) {
            return List.of(
                    prefix.span(), prefix.head(), prefix.event(), prefix.fields(), prefix.next(), prefix.timing());
        }
        List<Object> parts = new ArrayList<>();
        try {
            for (Method accessor : PARTS.get(whole.getClass())) {
                parts.add(accessor.invoke(whole));
            }
        } catch (ReflectiveOperationException impossible) {
            throw new LinkageError("A record of the tree is not public", impossible);
        }
        return parts;
    }
}
