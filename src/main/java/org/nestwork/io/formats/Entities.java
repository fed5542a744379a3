package org.nestwork.io.formats;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The character references in GML's strings: numbers, and the names of XML and ISO 8859-1. */
final class Entities {
    private static final Pattern REFERENCE = Pattern.compile("&(?:#(\\d{1,7})|#[xX](\\p{XDigit}{1,6})|(\\w{2,6}));");
    private static final List<String> MARKUP_NAMES = List.of("amp", "quot", "apos", "lt", "gt");
    private static final String MARKUP = "&\"'<>";
    private static final int FIRST_LATIN = 0xa0;
    private static final List<String> LATIN_NAMES = List.of("""
            nbsp iexcl cent pound curren yen brvbar sect uml copy ordf laquo not shy reg macr deg plusmn sup2 sup3
            acute micro para middot cedil sup1 ordm raquo frac14 frac12 frac34 iquest Agrave Aacute Acirc Atilde Auml
            Aring AElig Ccedil Egrave Eacute Ecirc Euml Igrave Iacute Icirc Iuml ETH Ntilde Ograve Oacute Ocirc
            Otilde Ouml times Oslash Ugrave Uacute Ucirc Uuml Yacute THORN szlig agrave aacute acirc atilde auml
            aring aelig ccedil egrave eacute ecirc euml igrave iacute icirc iuml eth ntilde ograve oacute ocirc
            otilde ouml divide oslash ugrave uacute ucirc uuml yacute thorn yuml
            """.split("\\s+"));

    private Entities() {}

    /** Anything that is not a known reference stays as it is, such as the ampersand of {@code A&M}. */
    static String decode(String text) {
        if (text.indexOf('&') < 0) {
            return text;
        }
        return REFERENCE.matcher(text).replaceAll(found -> {
            int code = found.group(1) != null
                    ? Integer.parseInt(found.group(1))
                    : found.group(2) != null ? Integer.parseInt(found.group(2), 16) : named(found.group(3));
            boolean valid = Character.isValidCodePoint(code) && Character.getType(code) != Character.SURROGATE;
            return Matcher.quoteReplacement(valid ? Character.toString(code) : found.group());
        });
    }

    private static int named(String name) {
        if (MARKUP_NAMES.contains(name)) {
            return MARKUP.charAt(MARKUP_NAMES.indexOf(name));
        }
        return LATIN_NAMES.contains(name) ? FIRST_LATIN + LATIN_NAMES.indexOf(name) : -1;
    }
}
