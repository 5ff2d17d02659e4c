package org.lockstep.refinement.onthefly;

import java.util.Optional;
import java.util.function.IntPredicate;
import org.lockstep.network.Actions;
import org.lockstep.network.Machine;
import org.lockstep.network.reduce.StubbornSets;

/**
 * What a search runs on, and what it looks for.
 *
 * @param suspects the rules that a cycle of internal moves could use, if such a cycle is a failure
 */
record Hunt(
        Machine machine,
        Actions actions,
        Expectation expectation,
        IntPredicate suspects,
        Optional<StubbornSets> stubborn) {}
