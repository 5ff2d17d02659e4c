package org.lockstep.cspm.judge;

/** Where a printed script has brackets. */
public enum Brackets {
    /** Around every operand that has an operator. */
    ALL,
    /** Only where FDR needs them. */
    FEWEST;

    /** A text with the loosest operators at its two edges, which decide what its neighbours can take from it. */
    record Phrase(String text, Binding left, Binding right) {
        static Phrase atom(String text) {
            return new Phrase(text, Binding.ATOM, Binding.ATOM);
        }

        Phrase bracketed() {
            return atom("(" + text + ")");
        }
    }

    Phrase infix(Phrase left, String symbol, Binding binding, Phrase right) {
        Phrase first = before(left, binding);
        Phrase second = after(binding, right);
        return new Phrase(
                first.text + symbol + second.text, binding.orLooser(first.left), binding.orLooser(second.right));
    }

    Phrase prefix(String symbol, Binding binding, Phrase operand) {
        Phrase rest = after(binding, operand);
        return new Phrase(symbol + rest.text, Binding.ATOM, binding.orLooser(rest.right));
    }

    Phrase postfix(Phrase operand, String symbol, Binding binding) {
        Phrase first = before(operand, binding);
        return new Phrase(first.text + symbol, binding.orLooser(first.left), Binding.ATOM);
    }

    private Phrase before(Phrase operand, Binding binding) {
        int order = operand.right.compareTo(binding);
        return isBare(operand) && (order > 0 || order == 0 && binding.groupsLeft()) ? operand : operand.bracketed();
    }

    Phrase after(Binding binding, Phrase operand) {
        int order = operand.left.compareTo(binding);
        return isBare(operand) && (order > 0 || order == 0 && binding.groupsRight()) ? operand : operand.bracketed();
    }

    private boolean isBare(Phrase operand) {
        return this == FEWEST || operand.left.orLooser(operand.right) == Binding.ATOM;
    }
}
