/** The verdict in words, and the counterexample step by step. */
@NullMarked
package org.lockstep.gui.witness;

import org.jspecify.annotations.NullMarked;
