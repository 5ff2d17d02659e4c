package org.lockstep.export;

/** Users' text in XML and HTML. */
final class Markup {
    private Markup() {}

    /** Fit for an element's content and for a quoted attribute. What XML cannot hold becomes U+FFFD. */
    static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replaceAll("[\\p{Cc}\\p{Cs}\\x{FFFE}\\x{FFFF}&&[^\\n\\t]]", "\uFFFD");
    }
}
