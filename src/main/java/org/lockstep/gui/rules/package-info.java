/** The derivation of a step from the firing rules. */
@NullMarked
package org.lockstep.gui.rules;

import org.jspecify.annotations.NullMarked;
