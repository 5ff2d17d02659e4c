package org.lockstep.refinement.onthefly;

import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lockstep.network.Machine;
import org.lockstep.refinement.Counters;

/** The pairs of one search, and the step that expands a batch of them on all threads and stores what is new. */
final class Product {

    /**
     * The successors of a batch are about two {@code int}s for each stored pair, within these bounds. A larger batch uses a shard
     * for longer while that is in the cache.
     */
    private static final int LEAST_BATCH_INTS = 1 << 19;

    private static final int MOST_BATCH_INTS = 1 << 24;

    /** The work that a batch takes however small it is, and the most that it should take. */
    private static final int BATCH_COST = 16;

    private static final long MOST_BATCH_WORK = 8_000_000;

    private static final int TASKS_PER_THREAD = 8;

    final PairStore store;

    private final Hunt hunt;
    private final RuleActions actions;
    private final Crew crew;
    private final Expander[] expanders;
    /** Each takes the successors from some neighbouring shards. Their order is the shards', however many there are. */
    private final @Nullable Outbox[] outboxes;

    /** How many pairs of each shard the next batch takes. */
    private int chunk = 4;

    private long transitions;
    private long work;
    private long expanded;
    private long workingMax = 1;
    private boolean metSuspect;
    private Outbox.@Nullable Spot wrongState;
    private Outbox.@Nullable Spot forbidden;
    private Outbox.@Nullable Spot cutOff;

    Product(Hunt hunt, Crew crew) {
        this.hunt = hunt;
        this.crew = crew;
        hunt.machine().tune();
        store = new PairStore(hunt.machine().width(), hunt.expectation());
        outboxes = new Outbox[Math.min(PairStore.SHARDS, TASKS_PER_THREAD * Integer.highestOneBit(crew.size()))];
        actions = new RuleActions(hunt);
        expanders = new Expander[crew.size()];
        Arrays.setAll(expanders, unused -> new Expander(hunt, actions));
        int node = hunt.expectation().initial();
        if (node != Demands.CUT_OFF) {
            outbox(0).post(hunt.machine().initial(), 0, PairStore.NONE, node);
            int shard = Long.numberOfTrailingZeros(outbox(0).addressees);
            outbox(0).deliver(shard, store.shard(shard));
        }
    }

    /** Works out, on this thread, all that expanding the pairs between two sets of sizes needs. */
    private void prepare(int[] from, int[] to) {
        long before = hunt.machine().expansions();
        Machine machine = hunt.machine();
        for (int number = 0; number < PairStore.SHARDS; number++) {
            Shard shard = store.shard(number);
            for (int index = from[number]; index < to[number] && !machine.isSealed(); index++) {
                machine.prepare(shard.page(index), shard.at(index));
            }
            shard.drainNewNodes(hunt.expectation()::prepare, to[number]);
        }
        actions.update();
        work += Tuning.STATE_COST * (hunt.machine().expansions() - before);
    }

    /** Expands the next pairs from the {@code cursor}, which moves on, towards the {@code end}. Returns false if none are left. */
    boolean expand(int[] cursor, int[] end, Expander.Pass pass) {
        int shardsEach = PairStore.SHARDS / outboxes.length;
        long sources = 0;
        int count = 0;
        int[] from = cursor.clone();
        for (int shard = 0; shard < PairStore.SHARDS; shard++) {
            cursor[shard] = Math.min(end[shard], from[shard] + chunk);
            count += cursor[shard] - from[shard];
            sources |= cursor[shard] > from[shard] ? 1L << (shard / shardsEach) : 0;
        }
        if (count == 0) {
            return false;
        }
        long workBefore = work;
        if (pass != Expander.Pass.VISIBLE) {
            prepare(from, cursor);
        }
        long senders = sources;
        long ints = (long) count * hunt.machine().width();
        crew.run(senders, ints, (member, box) -> {
            outbox(box).clear();
            for (int shard = box * shardsEach; shard < (box + 1) * shardsEach; shard++) {
                expanders[member].expand(store.shard(shard), shard, from[shard], cursor[shard], pass, outbox(box));
            }
        });
        long before = transitions;
        work += BATCH_COST;
        crew.run(collect(senders), ints, (member, shard) -> {
            for (long left = senders; left != 0; left &= left - 1) {
                outbox(Long.numberOfTrailingZeros(left)).deliver(shard, store.shard(shard));
            }
        });
        long intsPerPair = 1 + (transitions - before) * (hunt.machine().width() + 3) / count;
        long batchInts = Math.max(LEAST_BATCH_INTS, Math.min(MOST_BATCH_INTS, 2 * store.size()));
        long affordable = Math.min(batchInts / intsPerPair, MOST_BATCH_WORK * count / (work - workBefore));
        chunk = (int) Math.max(1, Math.min(2L * chunk, affordable / PairStore.SHARDS));
        expanded += pass == Expander.Pass.VISIBLE ? 0 : count;
        workingMax = Math.max(workingMax, store.size() - expanded);
        return true;
    }

    /** A pair that is wrong in itself, or whose moves are not all known. */
    Optional<Outbox.Spot> wrongState() {
        return Optional.ofNullable(wrongState);
    }

    Optional<Outbox.Spot> forbiddenStep() {
        return Optional.ofNullable(forbidden);
    }

    /** The first step after which anything was allowed. */
    Optional<Outbox.Spot> cutOff() {
        return Optional.ofNullable(cutOff);
    }

    /** Whether a move that may lie on a τ-cycle has been followed since {@link #forgetSuspects}. */
    boolean metSuspect() {
        return metSuspect;
    }

    void forgetSuspects() {
        metSuspect = false;
    }

    /** In units of about one transition of a narrow network. */
    long work() {
        return work;
    }

    Counters counters() {
        long size = store.size();
        long misses = Math.max(0, size - 1);
        return new Counters(workingMax, transitions - misses, misses, size);
    }

    /** Takes what the outboxes report, in a fixed order, and returns their addressees. */
    private long collect(long senders) {
        long addressees = 0;
        for (long left = senders; left != 0; left &= left - 1) {
            Outbox outbox = outbox(Long.numberOfTrailingZeros(left));
            addressees |= outbox.addressees;
            transitions += outbox.transitions;
            work += outbox.work;
            metSuspect |= outbox.metSuspect;
            wrongState = wrongState == null ? outbox.wrongState : wrongState;
            forbidden = forbidden == null ? outbox.forbidden : forbidden;
            cutOff = cutOff == null ? outbox.cutOff : cutOff;
        }
        return addressees;
    }

    private Outbox outbox(int box) {
        Outbox outbox = outboxes[box];
        if (outbox == null) {
            outbox = new Outbox(hunt.machine().width());
            outboxes[box] = outbox;
        }
        return outbox;
    }
}
