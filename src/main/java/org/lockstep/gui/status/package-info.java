/** The lines above and below the panels: notices, progress and the legend. */
@NullMarked
package org.lockstep.gui.status;

import org.jspecify.annotations.NullMarked;
