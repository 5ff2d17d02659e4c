package org.lockstep.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lockstep.base.IntList;

/**
 * Some of a network's rules, indexed by the state of one party, their leader. So finding a state's moves looks only at
 * the rules whose leaders are ready.
 *
 * <p>A plan is what a leader can start in one of its states. For each such move it holds the rule, the bits that change
 * in the leader's word, and the number of partners; then for each partner its column, word, shift and mask. A column says,
 * by the partner's state, which of its bits change, or that it cannot follow. A rule with a partner that has no column
 * has the complement of the leader's index in place of the number, and is looked up in the tables.
 */
final class Plans implements MoveSource {
    private static final int[] NOTHING = {};
    private static final int HEAD = 3;
    private static final int PARTNER = 4;

    private final List<Table> tables;
    private final List<Rule> rules;
    private final Packing packing;
    private final Columns columns;
    private final List<Leader> leaders = new ArrayList<>();
    private final @Nullable Leader[] byComponent;
    private Leader[] order = {};

    private final class Leader {
        final int component;
        final int word;
        final int shift;
        final int mask;

        /** By own event, the rules that it leads, as they stand in a plan. */
        final List<IntList> led = new ArrayList<>();

        int[][] plans = {};

        /** By state, how many rules it led when that state's plan was made. */
        int[] versions = {};

        int version;

        Leader(int component) {
            this.component = component;
            word = packing.word[component];
            shift = packing.shift[component];
            mask = packing.mask[component];
        }

        void plan(int state) {
            if (state >= plans.length) {
                int known = plans.length;
                plans = Arrays.copyOf(plans, Math.max(tables.get(component).size(), 2 * known));
                versions = Arrays.copyOf(versions, plans.length);
                Arrays.fill(plans, known, plans.length, NOTHING);
            }
            if (versions[state] == version) {
                return;
            }
            IntList plan = new IntList();
            for (long move : tables.get(component).row(state)) {
                IntList code = Table.event(move) < led.size() ? led.get(Table.event(move)) : new IntList(0);
                for (int i = 0; i < code.size(); ) {
                    int begin = plan.size();
                    for (int end = i + HEAD + PARTNER * Math.max(0, code.get(i + 2)); i < end; i++) {
                        plan.add(code.get(i));
                    }
                    plan.set(begin + 1, (state ^ Table.target(move)) << shift);
                }
            }
            plans[state] = plan.drain();
            versions[state] = version;
        }
    }

    Plans(List<Table> tables, List<Rule> rules, Packing packing, Columns columns) {
        this.tables = tables;
        this.rules = rules;
        this.packing = packing;
        this.columns = columns;
        byComponent = new Leader[tables.size()];
    }

    boolean isEmpty() {
        return leaders.isEmpty();
    }

    void add(int number) {
        Rule rule = rules.get(number);
        int leading = columns.choosiest(rule);
        Leader leader = leader(rule.component(leading));
        while (leader.led.size() <= rule.event(leading)) {
            leader.led.add(new IntList(0));
        }
        leader.version++;
        IntList code = leader.led.get(rule.event(leading));
        code.add(number);
        code.add(0);
        code.add(rule.size() - 1);
        int partners = code.size();
        for (int party = 0; party < rule.size(); party++) {
            int component = rule.component(party);
            int column = party == leading ? 0 : columns.of(component, rule.event(party));
            if (column == Columns.NONE) {
                code.truncate(partners);
                code.set(partners - 1, ~leading);
                return;
            } else if (party != leading) {
                code.add(column);
                code.add(packing.word[component]);
                code.add(packing.shift[component]);
                code.add(packing.mask[component]);
            }
        }
    }

    /** Makes the plans that a vector needs. */
    void prepare(int[] vectors, int at) {
        if (order.length < leaders.size()) {
            order = leaders.toArray(order);
            Arrays.sort(order, Comparator.comparingInt(leader -> leader.component));
        }
        for (Leader leader : order) {
            leader.plan(packing.get(vectors, at, leader.component));
        }
    }

    void prepareAll() {
        prepare(new int[packing.width], 0);
        for (Leader leader : order) {
            for (int state = 0; state < tables.get(leader.component).size(); state++) {
                leader.plan(state);
            }
        }
    }

    @Override
    public void moves(int[] from, int at, Moves moves) {
        int[] flips = columns.flips();
        for (Leader leader : order) {
            int state = from[at + leader.word] >>> leader.shift & leader.mask;
            // A component may have become a leader since this vector was prepared, by a rule that does not concern it.
            int[] plan = state < leader.plans.length ? leader.plans[state] : NOTHING;
            for (int i = 0; i < plan.length; ) {
                int partners = plan[i + 2];
                int end = i + HEAD + PARTNER * Math.max(0, partners);
                if (partners < 0) {
                    int[] next = Arrays.copyOfRange(from, at, at + packing.width);
                    next[leader.word] ^= plan[i + 1];
                    lookUp(plan[i], ~partners, 0, next, moves);
                } else if (allFollow(plan, i + HEAD, end, from, at, flips)) {
                    int start = moves.add(plan[i], from, at);
                    int[] next = moves.vectors();
                    next[start + leader.word] ^= plan[i + 1];
                    for (int p = i + HEAD; p < end; p += PARTNER) {
                        next[start + plan[p + 1]] ^=
                                flips[plan[p] + (from[at + plan[p + 1]] >>> plan[p + 2] & plan[p + 3])] << plan[p + 2];
                    }
                }
                i = end;
            }
        }
    }

    private static boolean allFollow(int[] plan, int begin, int end, int[] from, int at, int[] flips) {
        for (int p = begin; p < end; p += PARTNER) {
            if (flips[plan[p] + (from[at + plan[p + 1]] >>> plan[p + 2] & plan[p + 3])] == Columns.CANNOT) {
                return false;
            }
        }
        return true;
    }

    /** Lets each partner from {@code first} on follow in every way that it can. The vector is used up. */
    private void lookUp(int number, int leading, int first, int[] next, Moves moves) {
        Rule rule = rules.get(number);
        for (int party = first; party < rule.size(); party++) {
            if (party != leading) {
                int component = rule.component(party);
                long[] row = tables.get(component).row(packing.get(next, 0, component));
                int i = Table.first(row, rule.event(party));
                if (i == row.length || Table.event(row[i]) != rule.event(party)) {
                    return;
                }
                for (; i + 1 < row.length && Table.event(row[i + 1]) == rule.event(party); i++) {
                    int[] other = next.clone();
                    packing.set(other, 0, component, Table.target(row[i]));
                    lookUp(number, leading, party + 1, other, moves);
                }
                packing.set(next, 0, component, Table.target(row[i]));
            }
        }
        moves.add(number, next, 0);
    }

    private Leader leader(int component) {
        Leader leader = byComponent[component];
        if (leader == null) {
            leader = new Leader(component);
            byComponent[component] = leader;
            leaders.add(leader);
        }
        return leader;
    }
}
