package org.nestwork.io.tables;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a column of numbers as a spreadsheet shows them: with one unit or currency throughout, or with an accountant's minus. */
final class Amounts {
    /** A letter straight after a number is no unit unless it is a common one, as 5B may be a class. */
    private static final Pattern AMOUNT =
            Pattern.compile("(?<open>\\(|-)?(?<currency>\\p{Sc})?\\h?(?<number>[+-]?\\d(?:[\\d.,'\\h]{0,30}\\d)?)"
                    + "(?<unit>\\h?(?:[%\\p{Sc}]|°[CF]?|[kcm]m|[km]g|ms|ml)|\\h\\p{L}{1,3})?(?<close>[-)])?");

    private Amounts() {}

    static boolean isAmount(String text) {
        return AMOUNT.matcher(text).matches();
    }

    /** The column as numbers, or itself if any cell is no such amount. */
    static TableColumn of(TableColumn column, NumberStyle style) {
        if (column.numbers().count() == column.givenCount()) {
            return column;
        }
        TableColumn amounts = new TableColumn(column.title(), column.index());
        String unit = "";
        for (int row = 0; row < column.size(); row++) {
            String text = column.text(row);
            double number = column.number(row);
            if (Double.isNaN(number) && !column.isMissing(row)) {
                Matcher amount = AMOUNT.matcher(text);
                if (!amount.matches() || "(".equals(amount.group("open")) != ")".equals(amount.group("close"))) {
                    return column;
                }
                String own = (amount.group("currency") + " " + amount.group("unit")).replaceAll("\\h", "");
                number = style.parse(amount.group("number"));
                if (Double.isNaN(number) || !(unit.isEmpty() || unit.equals(own))) {
                    return column;
                }
                unit = own;
                number = amount.group("open") == null && amount.group("close") == null ? number : -number;
            }
            amounts.add(number, text);
        }
        return amounts;
    }
}
