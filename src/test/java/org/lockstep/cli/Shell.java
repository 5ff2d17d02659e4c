package org.lockstep.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.util.List;
import java.util.stream.Stream;

/** What one command line printed and returned. */
public record Shell(int status, String out, String err) {
    /** Runs the words of {@code line}, followed by the files. */
    public static Shell run(String line, Object... files) {
        return fed("", line, files);
    }

    /** The same, with text on standard input. */
    static Shell fed(String input, String line, Object... files) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Terminal terminal = new Terminal(
                new ByteArrayInputStream(input.getBytes(UTF_8)),
                new PrintStream(out, true, UTF_8),
                new PrintStream(err, true, UTF_8),
                () -> false);
        List<String> words = Stream.concat(
                        Stream.of(line.split(" ")), Stream.of(files).map(Object::toString))
                .toList();
        int status = new Commands(terminal).run(words);
        return new Shell(status, out.toString(UTF_8), err.toString(UTF_8));
    }

    static JsonNode parse(String json) throws IOException {
        return new ObjectMapper().readTree(json);
    }

    public JsonNode json() throws IOException {
        return parse(out);
    }
}
