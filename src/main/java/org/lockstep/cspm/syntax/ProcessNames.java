package org.lockstep.cspm.syntax;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the top-level names that are seen to be processes, or functions to processes, without evaluating anything. */
public final class ProcessNames {
    private final Set<String> names = new HashSet<>(Set.of("STOP", "SKIP", "DIV", "RUN", "CHAOS"));

    private ProcessNames() {}

    /** Of the script's own names, in the order of their definitions. */
    public static Set<String> of(Script script) {
        ProcessNames found = new ProcessNames();
        found.names.removeAll(script.definitions().keySet());
        boolean grew = true;
        while (grew) {
            grew = false;
            for (Map.Entry<String, List<Definition>> each : script.definitions().entrySet()) {
                if (!found.names.contains(each.getKey())
                        && each.getValue().stream().anyMatch(found::definesProcess)) {
                    grew = found.names.add(each.getKey());
                }
            }
        }
        return script.definitions().keySet().stream()
                .filter(found.names::contains)
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    private boolean definesProcess(Definition definition) {
        return definition.head() instanceof Expr.Name
                && isProcess(
                        definition.body(),
                        definition.parameters().stream()
                                .flatMap(List::stream)
                                .flatMap(pattern -> Patterns.names(pattern).stream())
                                .map(Expr.Name::name)
                                .toList());
    }

    private boolean isProcess(Expr expr, List<String> locals) {
        if (expr instanceof Expr.If choice) {
            return isProcess(choice.then(), locals) || isProcess(choice.otherwise(), locals);
        } else if (expr instanceof Expr.Let let) {
            if (let.body() instanceof Expr.Name name && let.definitions().containsKey(name.name())) {
                return let.definitions().get(name.name()).get(0).body() instanceof Expr.OfProcess;
            }
            return isProcess(
                    let.body(),
                    Stream.concat(locals.stream(), let.definitions().keySet().stream())
                            .toList());
        } else if (expr instanceof Expr.Apply apply) {
            return isProcess(apply.function(), locals);
        } else if (expr instanceof Expr.Name name) {
            return names.contains(name.name()) && !locals.contains(name.name());
        }
        return expr instanceof Expr.OfProcess || expr instanceof Expr.Guard;
    }
}
