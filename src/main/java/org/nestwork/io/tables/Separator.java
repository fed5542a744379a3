package org.nestwork.io.tables;

import java.util.List;
import java.util.regex.Pattern;

/** What stands between the fields of a row. */
public enum Separator {
    TAB('\t', "tabs"),
    SEMICOLON(';', "semicolons"),
    COMMA(',', "commas"),
    /** The commas that stand for the cells of a workbook or another table. */
    CELLS(',', "cell borders"),
    BAR('|', "bars"),
    COLON(':', "colons"),
    /** Any run of spaces and tabs. */
    SPACE(' ', "spaces");

    private static final Pattern QUOTED = Pattern.compile("(?<![^ \t,;|\r\n])\"[^\"]*+(?:\"\"[^\"]*+)*+\"");

    /** Two numbers, or two words and NetworkX's attributes: a later comma is then no separator. */
    private static final Pattern SPACED_START =
            Pattern.compile("\\d++ ++\\d++(?:\\s|$)|\\S++ \\S++ \\{|\\([^()]*+\\) \\(");

    private final byte symbol;
    private final String plural;

    Separator(char symbol, String plural) {
        this.symbol = (byte) symbol;
        this.plural = plural;
    }

    public byte symbol() {
        return symbol;
    }

    /** Takes the separator that most lines hold. A majority decides, so that a bad line is reported as one. */
    public static Separator guess(String head) {
        List<String> lines = QUOTED.matcher(head)
                .replaceAll("q")
                .lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty() && !Rows.isCommentMark(line.charAt(0)))
                .limit(Rows.SAMPLE_ROWS)
                .toList();
        int spaced = 0;
        for (String line : lines) {
            spaced += SPACED_START.matcher(line).lookingAt() ? 1 : 0;
        }
        if (2 * spaced > lines.size()) {
            return SPACE;
        }
        Separator best = SPACE;
        int most = Math.max(0, (lines.size() - 1) / 2);
        for (Separator candidate : List.of(TAB, SEMICOLON, COMMA, BAR)) {
            int count = 0;
            for (String line : lines) {
                count += line.indexOf(candidate.symbol) >= 0 ? 1 : 0;
            }
            if (count > most) {
                best = candidate;
                most = count;
            }
        }
        if (best == SPACE
                && !lines.isEmpty()
                && lines.stream().allMatch(line -> words(line) == 1 && line.indexOf(':') > 0)) {
            return COLON;
        }
        boolean tabsMixedWithSpaces = best == TAB
                && (most < lines.size() || lines.stream().allMatch(line -> line.contains("\t\t")))
                && lines.stream().allMatch(line -> words(line) == words(lines.getFirst()));
        return tabsMixedWithSpaces ? SPACE : best;
    }

    private static int words(String line) {
        return line.split("\\s+", -1).length;
    }

    @Override
    public String toString() {
        return plural;
    }
}
