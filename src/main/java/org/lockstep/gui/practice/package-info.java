/** Exercises on the workspace's systems. While one is under way, the window keeps its answers to itself. */
@NullMarked
package org.lockstep.gui.practice;

import org.jspecify.annotations.NullMarked;
