/** What a semantic model can observe. Each {@link org.lockstep.refinement.Model} lists its observations. */
@NullMarked
package org.lockstep.refinement.model;

import org.jspecify.annotations.NullMarked;
