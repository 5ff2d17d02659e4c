/** The bar that chooses what to check, and shows the verdict in each model. */
@NullMarked
package org.lockstep.gui.question;

import org.jspecify.annotations.NullMarked;
