package org.lockstep.cspm.rules;

/** A firing rule, by its name and in words. */
public enum Rule {
    NAME("Name", "A name does what its definition does."),
    PREFIX("Prefix", "a -> P does a, and becomes P."),
    SKIP("Skip", "SKIP does ✓, and has then ended: Ω."),
    STOP("Stop", "No rule lets STOP or Ω do anything."),
    STORED("Stored", "A state of a drawing or a file does what its transitions say."),
    INTERNAL("Internal choice", "P |~| Q does τ, and becomes P or Q."),
    EXTERNAL("External choice", "If P does a visible event or ✓ and becomes P', then so does P [] Q. Likewise for Q."),
    EXTERNAL_OPEN(
            "Choice stays open", "If P does τ and becomes P', then P [] Q does τ and becomes P' [] Q. Likewise for Q."),
    IN_STEP(
            "In step",
            "If all sides of a choice or an interrupt do an event that they share, then so does the whole, which goes on."),
    SEQUENCE("Sequence", "If P does anything but ✓ and becomes P', then P ; Q does the same and becomes P' ; Q."),
    HANDOVER("Handover", "If P does ✓, then P ; Q does τ and becomes Q."),
    IN_TIME(
            "In time",
            "If P does a visible event or ✓, then so does P [> Q, and Q is dropped. After a τ of P it is not."),
    TIMEOUT("Timeout", "P [> Q does τ, and becomes Q."),
    UNINTERRUPTED(
            "Uninterrupted", "If P does something, or Q does τ, then so does P /\\ Q. Unless that is ✓, both stay."),
    INTERRUPT("Interrupt", "If Q does a visible event or ✓ and becomes Q', then so does P /\\ Q."),
    UNTHROWN("No exception", "If P does something outside A, then so does P [| A |> Q."),
    THROW("Exception", "If P does an event of A, then P [| A |> Q does it and becomes Q."),
    HIDE("Hide", "If P does an event of A and becomes P', then P \\ A does τ and becomes P' \\ A."),
    UNHIDDEN(
            "Not hidden",
            "If P does something outside A and becomes P', then P \\ A does the same and becomes P' \\ A."),
    RENAME("Rename", "If P does a, then P [[ a <- b ]] does b. What is not renamed stays as it is."),
    ALONE(
            "Alone",
            "If one side of a parallel does τ, or an event that it does not share, then so does the whole. The others stay."),
    TOGETHER("Together", "If all the sides of a parallel that share an event do it, then so does the whole."),
    LINK("Link", "If the two sides do events that are linked, then the whole does τ."),
    SIDE_ENDS("One side ends", "If one side of a parallel does ✓, then the whole does τ, and that side is Ω."),
    ALL_END("All end", "A parallel does ✓ once all its sides have ended."),
    PRIORITY("Priority", "prioritise(P, …) does what P does, unless P can also do something of a higher rank."),
    WRAPPED("Wrapped", "A compression or a chase of P does events of P. It may skip internal steps.");

    private final String title;
    private final String statement;

    Rule(String title, String statement) {
        this.title = title;
        this.statement = statement;
    }

    public String title() {
        return title;
    }

    public String statement() {
        return statement;
    }
}
