/** From what a search found to a counterexample in the user's own states, and to words. */
@NullMarked
package org.lockstep.refinement.witness;

import org.jspecify.annotations.NullMarked;
