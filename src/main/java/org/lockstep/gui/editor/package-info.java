/** Drawing a system with the mouse, in its own view. */
@NullMarked
package org.lockstep.gui.editor;

import org.jspecify.annotations.NullMarked;
