package org.lockstep.cspm.evaluation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The built-in functions on maps. */
final class MapFunctions {
    private MapFunctions() {}

    static void define(BuiltIns all) {
        all.constant("emptyMap", Mapping.EMPTY);
        all.one(
                "mapFromList",
                pairs -> Mapping.EMPTY.withAll(Values.sequence(pairs).items()));
        all.one("mapToList", map -> new Seq(Values.map(map).pairs()));
        all.two(
                "mapLookup",
                (map, key) -> Values.map(map)
                        .get(key)
                        .orElseThrow(() -> new Fault(Values.show(map) + " has no key " + Values.show(key))));
        all.two(
                "mapMember",
                (map, key) -> new Value.Bool(Values.map(map).get(key).isPresent()));
        all.two("mapDelete", (map, key) -> Values.map(map).without(key));
        all.function(
                "mapUpdate",
                3,
                arguments -> Values.map(arguments.get(0)).withAll(List.of(new Tuple(arguments.subList(1, 3)))));
        all.two("mapUpdateMultiple", (map, pairs) -> {
            // Here the first pair with a key counts.
            List<Value> backwards = new ArrayList<>(Values.sequence(pairs).items());
            Collections.reverse(backwards);
            return Values.map(map).withAll(backwards);
        });
        all.two("Map", (keys, values) -> maps(Sets.asType(keys), Sets.asType(values)));
    }

    /** Partial ones too. */
    private static ValueSet maps(ValueSet keys, ValueSet values) {
        if (keys.isEmpty() || values.isEmpty()) {
            return Sets.of(List.of(Mapping.EMPTY));
        }
        if (Math.pow(values.size() + 1, keys.size()) > ValueSet.MOST_MEMBERS) {
            return new UnlistedSet(
                    "Map",
                    List.of(keys, values),
                    value -> value instanceof Mapping map
                            && map.keys().stream().allMatch(keys::contains)
                            && map.values().stream().allMatch(values::contains));
        }
        List<Value> maps = new ArrayList<>(List.of(Mapping.EMPTY));
        for (Value key : keys.members()) {
            for (Value smaller : List.copyOf(maps)) {
                values.members()
                        .forEach(value ->
                                maps.add(Values.map(smaller).withAll(List.of(new Tuple(List.of(key, value))))));
            }
        }
        return Sets.of(maps);
    }
}
