/**
 * The commands. Each is a {@link org.lockstep.cli.Command} that declares its options and prints through a {@link
 * org.lockstep.cli.Terminal}; its help is a text in {@code resources/cli}.
 *
 * <pre>{@code
 * int status = new Commands(Terminal.standard()).run(List.of("check", "atm.aut", "stops.aut"));
 * }</pre>
 */
@NullMarked
package org.lockstep.cli;

import org.jspecify.annotations.NullMarked;
