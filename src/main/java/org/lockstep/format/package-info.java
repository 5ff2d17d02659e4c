/**
 * Reading and writing the files that hold one system.
 *
 * <pre>{@code
 * LoadedSystem loaded = SystemFiles.read(Path.of("atm.aut"), ReadOptions.DEFAULT, new Monitor());
 * SystemFiles.write(loaded.lts(), Path.of("copy.aut"), new Monitor());
 * }</pre>
 */
@NullMarked
package org.lockstep.format;

import org.jspecify.annotations.NullMarked;
