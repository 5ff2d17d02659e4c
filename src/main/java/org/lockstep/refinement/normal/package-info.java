/** The normal form of a specification, built on demand. */
@NullMarked
package org.lockstep.refinement.normal;

import org.jspecify.annotations.NullMarked;
