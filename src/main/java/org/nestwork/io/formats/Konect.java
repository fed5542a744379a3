package org.nestwork.io.formats;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What the opening comments of a KONECT edge list say.
 *
 * @param direction {@code sym}, {@code asym}, {@code bip}, or empty for a file that is not KONECT's
 * @param rowCount the declared number of rows, or 0
 */
public record Konect(String direction, long rowCount) {
    private static final Pattern OPENING =
            Pattern.compile("%\\h*+(sym|asym|bip)\\h++\\w++\\h*+\\R(?:%\\h*+(\\d{1,18})\\h++\\d++\\h++\\d++\\h*+\\R)?");

    public static Konect of(String head) {
        Matcher opening = OPENING.matcher(head);
        return opening.lookingAt()
                ? new Konect(opening.group(1), opening.group(2) == null ? 0 : Long.parseLong(opening.group(2)))
                : new Konect("", 0);
    }

    /** Whether the two columns number different kinds of node, each from 1. */
    public boolean bipartite() {
        return direction.equals("bip");
    }
}
