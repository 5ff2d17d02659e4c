/**
 * Minimisation modulo bisimulation. {@link org.lockstep.reduction.Minimiser} runs three stages, each on the quotient
 * that the one before leaves: bottom-up merging, condensation of τ-cycles, and partition refinement by signatures.
 *
 * <pre>{@code
 * Quotient small = Minimiser.minimise(lts, Equivalence.DP_BRANCHING, new Monitor());
 * int states = small.lts().stateCount();
 * }</pre>
 */
@NullMarked
package org.lockstep.reduction;

import org.jspecify.annotations.NullMarked;
