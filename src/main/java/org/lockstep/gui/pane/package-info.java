/** One of the four linked views, with its header. */
@NullMarked
package org.lockstep.gui.pane;

import org.jspecify.annotations.NullMarked;
