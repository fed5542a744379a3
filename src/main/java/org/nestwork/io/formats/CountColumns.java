package org.nestwork.io.formats;

import java.util.List;
import java.util.stream.IntStream;
import org.nestwork.io.tables.Header;
import org.nestwork.io.tables.Numbers;

/**
 * Which fields of a table's rows hold what, counted from 0. The others hold remarks, row numbers or totals.
 *
 * @param names the field that names the row, or -1
 */
record CountColumns(int names, List<Integer> counts) {
    private static final int FEWEST_TERMS = 3;

    /** {@code titles} has an entry for each field, and {@code body} is the first rows below the header. */
    static CountColumns of(List<String> titles, List<List<String>> body, boolean rowNames) {
        List<Integer> words = IntStream.range(0, titles.size())
                .filter(field -> 2
                                * cells(body, field).stream()
                                        .filter(MatrixLayout::isName)
                                        .count()
                        > body.size())
                .boxed()
                .toList();
        int names = words.stream()
                .filter(field -> cells(body, field).stream().distinct().count() == body.size())
                .findFirst()
                .orElse(rowNames ? 0 : -1);
        boolean startsWithKey = rowNames
                && (names == 0 || titles.getFirst().isEmpty() || !cells(body, 0).contains("0"));
        List<Integer> counts = IntStream.range(startsWithKey ? 1 : 0, titles.size())
                .filter(field -> !words.contains(field) && !Header.isTotal(titles.get(field)))
                .filter(field -> field > names || !MatrixLayout.counts(cells(body, field)))
                .boxed()
                .toList();
        return new CountColumns(names, endsInSum(counts, body) ? counts.subList(0, counts.size() - 1) : counts);
    }

    /** Whether the values equal the sums of so many terms, which is too much for chance. */
    static boolean areSums(double[] values, double[] sums, int terms) {
        return terms >= FEWEST_TERMS
                && values.length >= FEWEST_TERMS
                && IntStream.range(0, sums.length).anyMatch(at -> sums[at] > 2)
                && IntStream.range(0, sums.length).allMatch(at -> values[at] == sums[at]);
    }

    private static boolean endsInSum(List<Integer> counts, List<List<String>> body) {
        double[] sums = new double[body.size()];
        double[] last = new double[body.size()];
        for (int field : counts) {
            List<String> cells = cells(body, field);
            for (int row = 0; row < sums.length; row++) {
                sums[row] += last[row];
                last[row] = cells.get(row).isEmpty() ? 0 : Numbers.parse(cells.get(row), true);
            }
        }
        return areSums(last, sums, counts.size() - 1);
    }

    private static List<String> cells(List<List<String>> body, int field) {
        return body.stream()
                .map(row -> field < row.size() ? row.get(field) : "")
                .toList();
    }
}
