package org.lockstep.cli;

import java.util.Optional;
import org.lockstep.refinement.Model;
import org.lockstep.refinement.Property;

/** An assertion as the user wrote it, known before its systems are read. */
record Claim(String text, Model model, Optional<Property> property) {}
