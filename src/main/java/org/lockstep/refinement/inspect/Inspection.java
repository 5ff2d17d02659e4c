package org.lockstep.refinement.inspect;

import java.util.Optional;
import org.lockstep.refinement.Result;

/** A result with its workings. There are none for a property, or for a network that was searched on the fly and holds. */
public record Inspection(Result result, Optional<Exploration> exploration) {}
