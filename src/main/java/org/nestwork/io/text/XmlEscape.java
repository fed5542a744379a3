package org.nestwork.io.text;

/** Makes text safe inside an XML or HTML element or attribute. A character that cannot be written becomes U+FFFD. */
public enum XmlEscape {
    /** For text that a program reads back, so tabs and line breaks survive. Attributes must be in double quotes. */
    DATA("<>&\"\t\n\r"),
    /** For text that a person sees, so no control character survives. Attributes may be in either kind of quote. */
    DISPLAY("<>&\"'");

    private static final int REPLACEMENT = 0xfffd;

    private final String referenced;

    XmlEscape(String referenced) {
        this.referenced = referenced;
    }

    public String apply(String text) {
        StringBuilder escaped = new StringBuilder();
        text.codePoints().forEach(symbol -> {
            if (referenced.indexOf(symbol) >= 0) {
                escaped.append("&#").append(symbol).append(';');
            } else {
                escaped.appendCodePoint(keeps(symbol) ? symbol : REPLACEMENT);
            }
        });
        return escaped.toString();
    }

    private boolean keeps(int symbol) {
        return isLegal(symbol) && (this == DATA || !Character.isISOControl(symbol));
    }

    /** Whether XML 1.0 can hold the code point, either as it is or as a reference. */
    public static boolean isLegal(int symbol) {
        return symbol < ' '
                ? symbol == '\t' || symbol == '\n' || symbol == '\r'
                : Character.getType(symbol) != Character.SURROGATE && symbol != 0xfffe && symbol != 0xffff;
    }
}
