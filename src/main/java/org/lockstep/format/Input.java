package org.lockstep.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.io.CharSource;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.util.Locale;
import java.util.Optional;
import java.util.zip.GZIPInputStream;

/**
 * A file or standard input as bytes that are UTF-8 or Windows-1252, whatever compression or encoding it came in.
 *
 * @param start its first characters
 */
record Input(InputStream bytes, String start) {
    private static final int PEEKED = 4096;

    /** Any gzipped file may unpack to this many bytes, and a larger one to this many times its size. */
    private static final long FREE_BYTES = 64 << 20;

    private static final int GREATEST_RATIO = 100;

    static Input of(InputStream raw, String file) throws IOException, FileProblem {
        InputStream bytes = new BufferedInputStream(raw, PEEKED);
        byte[] start = peek(bytes);
        if (start.length > 1 && start[0] == 0x1F && start[1] == (byte) 0x8B) {
            bytes = new BufferedInputStream(new Unpacked(bytes), PEEKED);
            start = peek(bytes);
        }
        String text = Text.decodeFile(start);
        for (int i = 0; i < Math.min(text.length(), "des (0".length()); i++) {
            if (text.charAt(i) < '\t' || text.startsWith("\u001F") || text.startsWith("PK\3\4")) {
                throw new FileProblem(file, 1, binary(file.toLowerCase(Locale.ROOT), start));
            }
        }
        Optional<Charset> utf16 = Text.utf16(start);
        return new Input(
                utf16.isPresent()
                        ? new Decoded(bytes, utf16.get()).asByteSource(UTF_8).openStream()
                        : bytes,
                text);
    }

    private static String binary(String name, byte[] start) {
        String lts = "ltsconvert FILE.lts FILE.aut";
        String bcg = "bcg_io FILE.bcg FILE.aut";
        if (name.endsWith(".lts") || (start.length > 2 && start[1] == (byte) 0x8B && start[2] == (byte) 0xAF)) {
            return "this is mCRL2's binary .lts format; convert it with: " + lts;
        }
        return name.endsWith(".bcg")
                ? "this is CADP's binary .bcg format; convert it with: " + bcg
                : "this is a binary file, not text; unpack it, or convert it with " + lts + " or " + bcg;
    }

    private static byte[] peek(InputStream bytes) throws IOException {
        bytes.mark(PEEKED);
        byte[] start = bytes.readNBytes(PEEKED);
        bytes.reset();
        return start;
    }

    /** Refuses what is malformed, where the usual reader would put U+FFFD and so make different labels alike. */
    private static final class Decoded extends CharSource {
        private final Reader reader;

        Decoded(InputStream bytes, Charset charset) {
            reader = new InputStreamReader(bytes, charset.newDecoder());
        }

        @Override
        public Reader openStream() {
            return reader;
        }
    }

    /** Gives up on a small file that unpacks without end. */
    private static final class Unpacked extends GZIPInputStream {
        private long packed;
        private long unpacked;

        Unpacked(InputStream bytes) throws IOException {
            super(bytes, 1 << 16);
        }

        @Override
        protected void fill() throws IOException {
            super.fill();
            packed += len;
        }

        @Override
        public int read(byte[] buffer, int offset, int length) throws IOException {
            int count = super.read(buffer, offset, length);
            unpacked += count;
            if (unpacked > Math.max(FREE_BYTES, GREATEST_RATIO * packed)) {
                throw new IOException(
                        "it unpacks to over " + GREATEST_RATIO + " times its size; if that is right, unpack it first");
            }
            return count;
        }
    }
}
