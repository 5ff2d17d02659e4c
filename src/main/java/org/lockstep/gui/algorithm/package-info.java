/** The algorithms at work: one line by line, or all three side by side. */
@NullMarked
package org.lockstep.gui.algorithm;

import org.jspecify.annotations.NullMarked;
