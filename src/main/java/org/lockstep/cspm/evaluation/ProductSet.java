package org.lockstep.cspm.evaluation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Each member of one set, dotted with each of another. Neither is empty. */
final class ProductSet extends ValueSet {
    final ValueSet head;
    private final ValueSet tail;

    ProductSet(ValueSet head, ValueSet tail) {
        this.head = head;
        this.tail = tail;
    }

    @Override
    double size() {
        return head.size() * tail.size();
    }

    @Override
    List<Value> list() {
        List<Value> all = new ArrayList<>();
        head.members().forEach(first -> tail.members().forEach(rest -> all.add(first.dot(rest))));
        return all;
    }

    @Override
    ValueSet after(Value atom) {
        return Sets.product(head.after(atom), tail);
    }

    @Override
    List<Value> firsts() {
        return head.firsts();
    }

    @Override
    Optional<List<Tag>> tags() {
        return head.tags();
    }

    /** A product splits into its factors in just one way if the members of each are single, whole values. */
    @Override
    Optional<String> normalise() {
        if (tags().isPresent()) {
            return super.normalise();
        }
        List<ValueSet> factors = factors(this).toList();
        return factors.stream().allMatch(ProductSet::holdsWholeValues)
                ? Spelling.ofSets(factors, "⟨", ".", "⟩")
                : Optional.empty();
    }

    private static Stream<ValueSet> factors(ValueSet set) {
        return set instanceof ProductSet product
                ? Stream.concat(factors(product.head), factors(product.tail))
                : Stream.of(set);
    }

    private static boolean holdsWholeValues(ValueSet set) {
        return set.width() == 1
                && !(set instanceof ListedSet listed
                        && listed.members().stream()
                                .anyMatch(member -> Tag.endOfValue(member.atoms(), 0)
                                        != member.atoms().size()));
    }

    @Override
    int width() {
        // A head that is a bare constructor takes its fields from the tail.
        return head instanceof ListedSet listed && listed.members().get(0) instanceof Tag tag
                ? 1 + tail.width() - tag.fields().width()
                : head.width() + tail.width();
    }

    @Override
    public String toString() {
        return Values.show(head) + "." + Values.show(tail);
    }
}
