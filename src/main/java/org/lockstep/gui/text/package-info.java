/** The two systems as editable text. */
@NullMarked
package org.lockstep.gui.text;

import org.jspecify.annotations.NullMarked;
