/** Ways to search less of a network: composing and minimising its components, stubborn sets, and ruling out divergence. */
@NullMarked
package org.lockstep.network.reduce;

import org.jspecify.annotations.NullMarked;
