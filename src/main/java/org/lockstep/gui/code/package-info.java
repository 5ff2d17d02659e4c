/** The parts of an editor for CSPM text. They know a text and its names, and nothing of the workspace or of checks. */
@NullMarked
package org.lockstep.gui.code;

import org.jspecify.annotations.NullMarked;
