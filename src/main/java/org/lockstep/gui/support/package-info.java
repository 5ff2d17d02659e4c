/** What every panel needs from JavaFX: loading its view, menu items, the theme, and dialogs. */
@NullMarked
package org.lockstep.gui.support;

import org.jspecify.annotations.NullMarked;
