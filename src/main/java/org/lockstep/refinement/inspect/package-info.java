/** What a search did, kept for the views and for teaching. */
@NullMarked
package org.lockstep.refinement.inspect;

import org.jspecify.annotations.NullMarked;
