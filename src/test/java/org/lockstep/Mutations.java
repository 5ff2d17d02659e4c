package org.lockstep;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Random;

/** Damages a text at random, for fuzz tests. */
public final class Mutations {
    private static final List<String> PIECES = List.of(
            "\"",
            ",",
            "(",
            ")",
            "{",
            "}",
            "[",
            "]",
            "<",
            ">",
            "\n",
            "\r",
            "-",
            "---",
            "->",
            "\\",
            "/*",
            "0",
            "2147483646",
            "99999999999999999999",
            " ",
            "\0",
            "é",
            "=",
            "&#999999;",
            "null");

    private Mutations() {}

    public static byte[] of(String text, Random random) {
        StringBuilder damaged = new StringBuilder(text);
        for (int left = 1 + random.nextInt(3); left > 0; left--) {
            int from = random.nextInt(damaged.length() + 1);
            int to = Math.min(damaged.length(), from + random.nextInt(random.nextBoolean() ? 3 : 20));
            switch (random.nextInt(3)) {
                case 0 -> damaged.delete(from, to);
                case 1 -> damaged.insert(random.nextInt(damaged.length() + 1), damaged.substring(from, to));
                default -> damaged.replace(from, to, PIECES.get(random.nextInt(PIECES.size())));
            }
        }
        byte[] bytes = damaged.toString().getBytes(UTF_8);
        if (bytes.length > 0 && random.nextInt(8) == 0) {
            bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
        }
        return bytes;
    }
}
