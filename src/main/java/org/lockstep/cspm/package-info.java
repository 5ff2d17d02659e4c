/**
 * CSPM, the language of FDR. {@code syntax} parses a script, {@code names} resolves it, {@code types} checks it,
 * {@code evaluation} gives its expressions their values, and {@code process} turns a process into a network.
 * {@code assist} serves the editor, and {@code rules} explains a step. {@link org.lockstep.cspm.Program} is the way in.
 *
 * <pre>{@code
 * Program program = Program.parse(new SourceText(name, folder, text), Dialect.LENIENT, includes, Systems.NONE);
 * Lts system = program.compile("SYSTEM", monitor);
 * }</pre>
 */
@NullMarked
package org.lockstep.cspm;

import org.jspecify.annotations.NullMarked;
