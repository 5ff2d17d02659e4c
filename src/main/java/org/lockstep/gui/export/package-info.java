/** Taking pictures and reports out of the window. */
@NullMarked
package org.lockstep.gui.export;

import org.jspecify.annotations.NullMarked;
