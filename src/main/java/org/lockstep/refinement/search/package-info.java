/** The searches for a pair that shows a failure, and the antichain that prunes them. */
@NullMarked
package org.lockstep.refinement.search;

import org.jspecify.annotations.NullMarked;
