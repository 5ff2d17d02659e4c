/** Which panes and tabs the window shows, and how large. It knows nothing of what is in them. */
@NullMarked
package org.lockstep.gui.layout;

import org.jspecify.annotations.NullMarked;
