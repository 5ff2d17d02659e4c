/** Where it is drawn: positions, curves and the places of labels. */
@NullMarked
package org.lockstep.diagram.layout;

import org.jspecify.annotations.NullMarked;
