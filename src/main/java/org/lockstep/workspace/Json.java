package org.lockstep.workspace;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.lockstep.base.Words;
import org.lockstep.format.FileProblem;
import org.lockstep.format.Remark;
import org.lockstep.format.Text;

/** A JSON value that knows its line, so that an error can name it. Asking for the wrong type is such an error. */
final class Json {
    private final String file;
    private final int line;

    /** What a message calls this value. */
    private final String role;

    private final JsonToken type;
    private final String scalar;
    private final List<Json> elements = new ArrayList<>();
    private final Map<String, Json> fields = new LinkedHashMap<>();
    private boolean used;

    private Json(String file, String role, JsonParser parser) throws IOException {
        this.file = file;
        this.role = role;
        line = parser.currentTokenLocation().getLineNr();
        type = parser.currentToken();
        scalar = type.isScalarValue() ? parser.getText() : "";
        while (type == JsonToken.START_ARRAY && parser.nextToken() != JsonToken.END_ARRAY) {
            elements.add(new Json(file, "an entry of " + role, parser));
        }
        while (type == JsonToken.START_OBJECT && parser.nextToken() != JsonToken.END_OBJECT) {
            String name = parser.currentName();
            parser.nextToken();
            fields.put(name, new Json(file, '"' + name + '"', parser));
        }
    }

    static Json parse(String file, String text) throws FileProblem {
        JsonFactory factory = JsonFactory.builder()
                .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
                .streamReadConstraints(
                        StreamReadConstraints.builder().maxNestingDepth(50).build())
                .build();
        try (JsonParser parser = factory.createParser(text)) {
            return parse(file, parser);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    private static Json parse(String file, JsonParser parser) throws IOException, FileProblem {
        try {
            if (parser.nextToken() == null) {
                throw new FileProblem(file, 1, "the file is empty, so it is not a workspace");
            }
            Json root = new Json(file, "the workspace", parser);
            if (parser.nextToken() != null) {
                throw new FileProblem(
                        file, parser.currentLocation().getLineNr(), "there is more after the workspace's last }");
            }
            return root;
        } catch (JsonProcessingException malformed) {
            String message = String.valueOf(malformed.getOriginalMessage());
            String cause = message.contains("end-of-input")
                    ? "the file ends too early; it may be cut short"
                    : message.replaceAll("(?s) ?\\((code|for |start marker)[^)]*\\)|[:,] (enable|from) `.*", "");
            throw new FileProblem(file, parser.currentLocation().getLineNr(), "this is not valid JSON: " + cause);
        }
    }

    FileProblem problem(String cause) {
        return new FileProblem(file, line, cause);
    }

    Json get(String field) throws FileProblem {
        return find(field).orElseThrow(() -> problem(role + " needs the field \"" + field + "\""));
    }

    /** A field that is {@code null} counts as absent. */
    Optional<Json> find(String field) throws FileProblem {
        expect(type == JsonToken.START_OBJECT, "an object in { }");
        Json value = fields.get(field);
        if (value != null) {
            value.used = true;
        }
        return Optional.ofNullable(value).filter(json -> json.type != JsonToken.VALUE_NULL);
    }

    /** The elements of an optional field. */
    List<Json> list(String field) throws FileProblem {
        Optional<Json> value = find(field);
        return value.isPresent() ? value.get().list() : List.of();
    }

    List<Json> list() throws FileProblem {
        expect(type == JsonToken.START_ARRAY, "a list in [ ]");
        return elements;
    }

    String text() throws FileProblem {
        expect(type == JsonToken.VALUE_STRING, "a text in quotes");
        return scalar;
    }

    /** That of a field; empty without one. */
    String optionalText(String field) throws FileProblem {
        Optional<Json> value = find(field);
        return value.isPresent() ? value.get().text() : "";
    }

    String role() {
        return role;
    }

    /** A name of something. A whole number will do, since generators number their states. */
    String name() throws FileProblem {
        expect(type == JsonToken.VALUE_NUMBER_INT || !text().isEmpty(), "a name that is not empty");
        return Text.canonical(scalar);
    }

    double number() throws FileProblem {
        expect(type.isNumeric() && Math.abs(Double.parseDouble(scalar)) <= 1e9, "a number between -1e9 and 1e9");
        return Double.parseDouble(scalar);
    }

    boolean truth() throws FileProblem {
        expect(type.isBoolean(), "true or false");
        return type == JsonToken.VALUE_TRUE;
    }

    static List<String> names(List<Json> values) throws FileProblem {
        List<String> names = new ArrayList<>();
        for (Json value : values) {
            names.add(value.name());
        }
        return names;
    }

    /** Whether an optional field is true. */
    boolean isSet(String field) throws FileProblem {
        Optional<Json> flag = find(field);
        return flag.isPresent() && flag.get().truth();
    }

    /** The constant that this text is the name of. */
    <E> E choice(E[] all, Function<E, String> id) throws FileProblem {
        String text = text();
        return Stream.of(all)
                .filter(each -> id.apply(each).equals(text))
                .findFirst()
                .orElseThrow(() -> problem(
                        role + " must be " + Words.list(Stream.of(all).map(id).toList(), "or")));
    }

    /** Warns, once for each name, of the fields that nobody has asked for. */
    void warnOfUnused(Map<String, Remark> remarks) {
        elements.forEach(element -> element.warnOfUnused(remarks));
        fields.forEach((name, value) -> {
            if (value.used) {
                value.warnOfUnused(remarks);
            } else {
                String text = "the field " + value.role + " means nothing here; it is ignored, and saving drops it";
                remarks.putIfAbsent(name, value.warning(text));
            }
        });
    }

    private void expect(boolean met, String expectation) throws FileProblem {
        if (!met) {
            throw problem(role + " must be " + expectation);
        }
    }

    Remark warning(String text) {
        return Remark.warning(FileProblem.at(file, line, text));
    }
}
