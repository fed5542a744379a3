package org.nestwork.io.tables;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.nestwork.io.base.Messages;

/** What the titles of a table of nodes say, and which columns a user means by a name, a position or a range. */
public final class Titles {
    private static final Pattern NODE = Pattern.compile("(?i)(node|vertex)([ _.]?(id|name))?");
    private static final Pattern NAME = Pattern.compile(
            "(?i)|unnamed: \\d+|\\.\\.\\.1|__index_level_\\d+__|index|idx|name|key"
                    + "|(.*[ _.:])?(id|uuid)|(?-i:.*[a-z]I[dD])|id[ _.].*|(row|record|sample|case|serial)[ _.]?(no|nr|number)\\.?");
    private static final Pattern LABEL = Pattern.compile("(?i)(.*[ _.])?(class|labels?|category|cluster|species)"
            + "([ _.]?(id|label|code|name))?|target|group|type|kind|community|outcome|diagnosis|ground[ _.]?truth");
    private static final Pattern DATE = Pattern.compile("(?i)(.*[ _.])?date([ _.].*)?");
    private static final Pattern CALENDAR = Pattern.compile("(?i)year|month|day|week(day)?");
    private static final int SHOWN = 12;

    private Titles() {}

    public static boolean isNode(String title) {
        return NODE.matcher(title).matches();
    }

    /** Whether the title is one of names or ids. */
    public static boolean isName(String title) {
        return isNode(title) || NAME.matcher(title).matches();
    }

    /** Whether the first line of a list of names is its title, as "barcode" or R's "x" is. */
    public static boolean isHeading(String line) {
        return isName(line)
                || line.matches("(?i)x|0|(file|row)?_?names?|(barcode|cell|sample|word|item|title|label)s?");
    }

    public static boolean isLabel(String title) {
        return LABEL.matcher(title).matches();
    }

    public static boolean isDate(String title) {
        return DATE.matcher(title).matches();
    }

    public static boolean isPartOfDate(String title) {
        return CALENDAR.matcher(title).matches();
    }

    /** A column by its position from 1, or by its name. */
    public static int indexOf(String column, List<String> titles) {
        int index = find(column, titles);
        if (index < 0) {
            throw new IllegalArgumentException(
                    EdgeColumns.isPosition(column)
                            ? "there is no column " + column + ", as the table has " + titles.size()
                            : "no column is named " + Messages.shown(column) + "; the columns are "
                                    + listed(
                                            titles.stream().map(Messages::shown).toList()));
        }
        return index;
    }

    /** The columns in the table's order. Each item is a column, or a range such as 3-6, x1-x4 or 3-. */
    public static int[] select(List<String> items, List<String> titles) {
        return items.stream()
                .flatMapToInt(item -> range(item, titles))
                .distinct()
                .sorted()
                .toArray();
    }

    private static IntStream range(String item, List<String> titles) {
        for (int dash = item.indexOf('-'); dash > 0 && !titles.contains(item); dash = item.indexOf('-', dash + 1)) {
            String end = item.substring(dash + 1).strip();
            int first = find(item.substring(0, dash).strip(), titles);
            int last = end.isEmpty() ? titles.size() - 1 : find(end, titles);
            if (first >= 0 && last >= first) {
                return IntStream.rangeClosed(first, last);
            }
        }
        if (item.matches("\\d+-\\d*") && !titles.contains(item)) {
            throw new IllegalArgumentException(
                    "the range " + item + " does not rise within the columns 1-" + titles.size());
        }
        return IntStream.of(indexOf(item, titles));
    }

    private static int find(String column, List<String> titles) {
        int position = EdgeColumns.isPosition(column) ? Integer.parseInt(column) : 0;
        return position >= 1 && position <= titles.size() ? position - 1 : new Header(titles, 1).indexOf(column);
    }

    /** The names, with primes on those that recur. */
    public static List<String> distinct(List<String> names) {
        Set<String> taken = new LinkedHashSet<>();
        for (int at = 0; at < names.size(); at++) {
            String name = names.get(at);
            for (String tried = name + "'"; !taken.add(name); tried += "'") {
                name = taken.contains(tried) ? tried + (at + 1) : tried;
            }
        }
        return List.copyOf(taken);
    }

    /** The items between commas, without the middle of a long list. */
    public static String listed(List<String> items) {
        List<String> shown = new ArrayList<>(items.subList(0, Math.min(items.size(), SHOWN)));
        if (items.size() > SHOWN) {
            shown.set(SHOWN - 2, "...");
            shown.set(SHOWN - 1, items.getLast());
        }
        return String.join(", ", shown);
    }
}
