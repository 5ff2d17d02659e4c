/** Opening, saving and recovering, so that no work is lost. */
@NullMarked
package org.lockstep.gui.files;

import org.jspecify.annotations.NullMarked;
