package org.lockstep.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lockstep.base.Words;
import org.lockstep.lts.Alphabet;

/** Numbers the labels of a file by their bytes as written, and in the end decides which of them are internal. */
final class Labels {
    private static final String CADP_INTERNAL = "i";
    private static final int LONGEST = 1_000_000;

    private final List<Label> labels = new ArrayList<>();

    /** Open addressing by the hash of the bytes. */
    private @Nullable Label[] slots = new Label[256];

    /** One spelling: the same action may stand with and without quotes. */
    private static final class Label {
        final byte[] written;
        final int hash;
        final int number;
        final long line;

        Label(byte[] written, int hash, int number, long line) {
            this.written = written;
            this.hash = hash;
            this.number = number;
            this.line = line;
        }

        String text() {
            return Text.trim(Lines.decode(written, 0, written.length));
        }
    }

    static int extendHash(int hash, byte next) {
        return 31 * hash + next;
    }

    static String unquote(String text) {
        boolean quoted = text.length() >= 2
                && ((text.startsWith("\"") && text.endsWith("\"")) || (text.startsWith("“") && text.endsWith("”")));
        return quoted ? text.substring(1, text.length() - 1) : text;
    }

    /** The number of the label written as {@code text} in a line. */
    int number(String text, long line) {
        byte[] bytes = text.getBytes(UTF_8);
        int hash = 0;
        for (byte next : bytes) {
            hash = extendHash(hash, next);
        }
        return number(bytes, 0, bytes.length, hash, line);
    }

    int number(byte[] bytes, int from, int to, int hash, long line) {
        int slot = firstSlot(hash);
        for (Label label = slots[slot]; label != null; label = slots[slot]) {
            if (label.hash == hash && Arrays.equals(label.written, 0, label.written.length, bytes, from, to)) {
                return label.number;
            }
            slot = (slot + 1) & (slots.length - 1);
        }
        return add(new Label(Arrays.copyOfRange(bytes, from, to), hash, labels.size(), line));
    }

    /** The action of each label. Adds a note wherever the reading of an {@code i} is a guess. */
    int[] resolve(String file, ReadOptions options, Alphabet.Builder alphabet, List<Remark> remarks)
            throws FileProblem {
        String internal = options.internal().isPresent() ? options.internal().get() : guessInternal(file, remarks);
        int[] actions = new int[labels.size()];
        boolean warned = false;
        for (Label label : labels) {
            String name = unquote(label.text());
            if (name.isEmpty() || label.written.length > LONGEST) {
                throw new FileProblem(
                        file,
                        label.line,
                        name.isEmpty()
                                ? "the action is empty; name it, or write tau for an internal step"
                                : "the action is longer than the limit of " + Words.count(LONGEST, "byte"));
            }
            if (!warned && looksInternal(name) && options.internal().isEmpty()) {
                warned = true;
                remarks.add(
                        Remark.warning(
                                FileProblem.at(
                                        file,
                                        label.line,
                                        Text.quote(name)
                                                + " is read as a visible action; the internal one is written tau, and --hide makes any other internal")));
            }
            actions[label.number] = name.equals(internal) ? Alphabet.TAU : alphabet.add(name);
        }
        return actions;
    }

    /** Such as TAU, 'tau', and ProB's tau(reason). */
    private static boolean looksInternal(String name) {
        String lower = name.toLowerCase(Locale.ROOT);
        return (lower.contains(Alphabet.TAU_NAME) || lower.contains("τ"))
                && !Alphabet.isInternal(name)
                && lower.matches("(?s)[\\s'\"‘`]*(tau|τ)\\s*(\\(.*\\))?[\\s'\"’`]*");
    }

    private String guessInternal(String file, List<Remark> remarks) {
        Label firstI = null;
        boolean bareI = false;
        boolean tau = false;
        for (Label label : labels) {
            String text = label.text();
            tau |= Alphabet.isInternal(unquote(text));
            bareI |= text.equals(CADP_INTERNAL);
            if (firstI == null && unquote(text).equals(CADP_INTERNAL)) {
                firstI = label;
            }
        }
        boolean internal = bareI && !tau;
        if (firstI != null) {
            Remedy remedy = internal ? Remedy.I_VISIBLE : Remedy.I_INTERNAL;
            String reading =
                    internal ? "i is read as the internal action, as CADP writes it" : "i is read as a visible action";
            remarks.add(new Remark(
                    Remark.Level.NOTE,
                    remedy.withAdvice(FileProblem.at(file, firstI.line, reading)),
                    Optional.of(remedy)));
        }
        return internal ? CADP_INTERNAL : Alphabet.TAU_NAME;
    }

    private int add(Label label) {
        labels.add(label);
        if (2 * labels.size() > slots.length) {
            slots = new Label[2 * slots.length];
            labels.forEach(this::place);
        } else {
            place(label);
        }
        return label.number;
    }

    private void place(Label label) {
        int slot = firstSlot(label.hash);
        while (slots[slot] != null) {
            slot = (slot + 1) & (slots.length - 1);
        }
        slots[slot] = label;
    }

    private int firstSlot(int hash) {
        return (hash * 0x9E3779B9) >>> Integer.numberOfLeadingZeros(slots.length - 1);
    }
}
