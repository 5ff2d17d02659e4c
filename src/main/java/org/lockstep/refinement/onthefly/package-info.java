/**
 * Checks networks without building them. A {@code Sweep} searches packed states on all cores, against an {@code
 * Expectation}. A {@code Contest} lets the plain search and the reduced ones take turns. What they find is replayed into
 * small stored systems, which the stored check then judges again and explains.
 */
@NullMarked
package org.lockstep.refinement.onthefly;

import org.jspecify.annotations.NullMarked;
