/** The manual, inside the window. */
@NullMarked
package org.lockstep.gui.help;

import org.jspecify.annotations.NullMarked;
