/**
 * A second opinion on what a CSPM process means, sharing no code with the compiler. {@link Generator} makes a {@link
 * Specimen}, {@link Printer} writes it as a script, and {@link Judge} gives its system by the textbook's rules.
 */
package org.lockstep.cspm.judge;
