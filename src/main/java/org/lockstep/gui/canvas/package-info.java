/** A diagram on screen: a GraphStream view with our own renderer, camera and gestures. */
@NullMarked
package org.lockstep.gui.canvas;

import org.jspecify.annotations.NullMarked;
