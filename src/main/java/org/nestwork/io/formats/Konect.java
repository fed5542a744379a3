package org.nestwork.io.formats;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What the opening comments of a KONECT edge list say.
 *
 * @param direction {@code sym}, {@code asym}, {@code bip}, or empty for a file that is not KONECT's
 * @param weights what the third column means, such as {@code posweighted} or {@code dynamic}
 * @param rowCount the declared number of rows, or 0
 * @param sourceCount the declared number of nodes in the first column, or 0
 * @param targetCount the same for the second column
 * @param numbered whether the rows start as KONECT's do, with two numbers between blanks
 */
public record Konect(
        String direction, String weights, long rowCount, long sourceCount, long targetCount, boolean numbered) {
    private static final Pattern OPENING = Pattern.compile("\\s*+%\\h*+(sym|asym|bip)\\h++(\\w++)\\h*+\\R\\s*+"
            + "(?:%\\h*+(\\d{1,18})\\h++(\\d{1,18})\\h++(\\d{1,18})\\h*+\\R)?"
            + "((?:\\s|[%#][^\r\n]*+)*+\\d++\\h++\\d++(?!\\S))?");

    public static Konect of(String head) {
        Matcher opening = OPENING.matcher(head);
        return opening.lookingAt()
                ? new Konect(
                        opening.group(1),
                        opening.group(2),
                        count(opening, 3),
                        count(opening, 4),
                        count(opening, 5),
                        opening.group(6) != null)
                : new Konect("", "", 0, 0, 0, false);
    }

    private static long count(Matcher opening, int group) {
        return opening.group(group) == null ? 0 : Long.parseLong(opening.group(group));
    }

    /** Whether the two columns number different kinds of node, each from 1. */
    public boolean bipartite() {
        return direction.equals("bip");
    }

    /** Whether KONECT's rules apply. A choice of other columns makes the file a plain edge list. */
    public boolean describes(List<String> chosenColumns) {
        return numbered && (chosenColumns.isEmpty() || chosenColumns.equals(List.of("1", "2", "3")));
    }

    /** Whether each row adds or removes an edge. */
    boolean dynamic() {
        return weights.equals("dynamic");
    }

    /** Whether the values are ratings, on a scale where 0 is one like any other. */
    boolean rated() {
        return weights.equals("weighted") || weights.equals("multiweighted");
    }
}
