package org.lockstep.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.lockstep.base.IntList;

/**
 * Finds the moves of a narrow network without a branch for each rule, which is where {@link Plans} spend their time.
 *
 * <p>A rule with a transition of each of its parties is a <em>case</em>: it applies if some bits of the vector have certain
 * values, and it flips some bits. Cases come in banks of 64. For each byte of the vector that a bank looks at, a table
 * says which of the bank's cases agree with each value of that byte. The cases that apply are those that all bytes pass.
 */
final class Sieve implements MoveSource {
    private static final int WIDEST = 8;
    private static final int MOST_CASES = 2048;
    private static final int BYTE_VALUES = 256;

    private final int width;
    private final int[] rules;

    /** By case, a vector. */
    private final int[] flips;

    /** By bank, the cases that it has, and where its tables end. */
    private final long[] members;

    private final int[] ends;

    /** By table, its byte's offset in the vector, in bits; and all tables end to end. */
    private final int[] offsets;

    private final long[] passed;

    /** Each array is a vector. */
    private static final class Case {
        final int rule;
        final int[] mask;
        final int[] value;
        final int[] target;

        Case(int rule, int[] mask, int[] value, int[] target) {
            this.rule = rule;
            this.mask = mask;
            this.value = value;
            this.target = target;
        }
    }

    private Sieve(List<Case> cases, int width) {
        this.width = width;
        rules = new int[cases.size()];
        flips = new int[cases.size() * width];
        for (int i = 0; i < flips.length; i++) {
            Case each = cases.get(i / width);
            rules[i / width] = each.rule;
            flips[i] = each.value[i % width] ^ each.target[i % width];
        }
        members = new long[(cases.size() + Long.SIZE - 1) / Long.SIZE];
        ends = new int[members.length];
        IntList used = new IntList();
        long[] all = new long[members.length * width * Integer.BYTES * BYTE_VALUES];
        for (int bank = 0; bank < members.length; bank++) {
            List<Case> own = cases.subList(bank * Long.SIZE, Math.min(cases.size(), (bank + 1) * Long.SIZE));
            members[bank] = -1L >>> (Long.SIZE - own.size());
            for (int offset = 0; offset < width * Integer.SIZE; offset += Byte.SIZE) {
                if (fill(all, used.size() * BYTE_VALUES, own, offset)) {
                    used.add(offset);
                }
            }
            ends[bank] = used.size();
        }
        passed = Arrays.copyOf(all, used.size() * BYTE_VALUES);
        offsets = used.drain();
    }

    /** Of the rules whose labels are {@code wanted}. Empty if the network is wide, or has too many cases. */
    static Optional<MoveSource> of(List<Table> tables, List<Rule> rules, IntPredicate wanted, Packing packing) {
        List<Case> cases = new ArrayList<>();
        int[] nothing = new int[packing.width];
        for (int number = 0; number < rules.size(); number++) {
            Rule rule = rules.get(number);
            List<Case> own =
                    wanted.test(rule.label()) ? List.of(new Case(number, nothing, nothing, nothing)) : List.of();
            for (int party = 0; party < rule.size() && !own.isEmpty(); party++) {
                own = extended(
                        own, rule.component(party), rule.event(party), tables.get(rule.component(party)), packing);
                if (packing.width > WIDEST || cases.size() + own.size() > MOST_CASES) {
                    return Optional.empty();
                }
            }
            cases.addAll(own);
        }
        return Optional.of(new Sieve(cases, packing.width));
    }

    @Override
    public void moves(int[] from, int at, Moves moves) {
        int table = 0;
        for (int bank = 0; bank < members.length; bank++) {
            long applying = members[bank];
            for (int end = ends[bank]; table < end; table++) {
                int offset = offsets[table];
                applying &= passed[table * BYTE_VALUES + (from[at + (offset >>> 5)] >>> offset & (BYTE_VALUES - 1))];
            }
            for (; applying != 0; applying &= applying - 1) {
                int index = bank * Long.SIZE + Long.numberOfTrailingZeros(applying);
                moves.add(rules[index], from, at, flips, index * width);
            }
        }
    }

    /** Each case with each transition that one more party has. It stops once there are too many. */
    private static List<Case> extended(List<Case> cases, int component, int event, Table table, Packing packing) {
        List<Case> longer = new ArrayList<>();
        for (int state = 0; state < table.size() && longer.size() <= MOST_CASES; state++) {
            long[] row = table.row(state);
            for (int i = Table.first(row, event); i < row.length && Table.event(row[i]) == event; i++) {
                for (Case each : cases) {
                    Case next = new Case(each.rule, each.mask.clone(), each.value.clone(), each.target.clone());
                    packing.set(next.mask, 0, component, packing.mask[component]);
                    packing.set(next.value, 0, component, state);
                    packing.set(next.target, 0, component, Table.target(row[i]));
                    longer.add(next);
                }
            }
        }
        return longer;
    }

    /** Writes a byte's table, and returns whether any case looks at that byte. */
    private static boolean fill(long[] tables, int start, List<Case> cases, int offset) {
        // By bit of the byte and its value, the cases that this rules out.
        long[] against = new long[2 * Byte.SIZE];
        long looking = 0;
        for (int i = 0; i < cases.size(); i++) {
            for (int bit = 0; bit < Byte.SIZE; bit++) {
                long looks = (long) (cases.get(i).mask[offset >>> 5] >>> (offset + bit) & 1) << i;
                against[2 * bit + (~cases.get(i).value[offset >>> 5] >>> (offset + bit) & 1)] |= looks;
                looking |= looks;
            }
        }
        for (int value = 0; value < BYTE_VALUES; value++) {
            tables[start + value] = -1L;
            for (int bit = 0; bit < Byte.SIZE; bit++) {
                tables[start + value] &= ~against[2 * bit + (value >>> bit & 1)];
            }
        }
        return looking != 0;
    }
}
