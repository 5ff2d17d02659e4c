package org.lockstep.export;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lockstep.base.Bundled;

/** Users' text in XML and HTML. */
final class Markup {
    private static final Pattern PLACEHOLDER = Pattern.compile("@(\\w+)@");

    private Markup() {}

    /** Fit for an element's content and for a quoted attribute. What XML cannot hold becomes U+FFFD. */
    static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replaceAll("[\\p{Cc}\\p{Cs}\\x{FFFE}\\x{FFFF}&&[^\\n\\t]]", "\uFFFD");
    }

    /** Fills a bundled page in one pass, so that nothing which a user wrote is taken for a placeholder. */
    static String fill(String page, Map<String, String> parts) {
        return PLACEHOLDER
                .matcher(Bundled.text(page))
                .replaceAll(found -> Matcher.quoteReplacement(requireNonNull(parts.get(found.group(1)))));
    }
}
