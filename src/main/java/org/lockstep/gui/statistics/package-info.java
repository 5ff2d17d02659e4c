/** What the current check cost. */
@NullMarked
package org.lockstep.gui.statistics;

import org.jspecify.annotations.NullMarked;
