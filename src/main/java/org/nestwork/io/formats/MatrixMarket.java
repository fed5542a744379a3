package org.nestwork.io.formats;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.nestwork.io.base.Messages;
import org.nestwork.io.text.ContentException;
import org.nestwork.io.text.Source;

/** The header and the entries of a Matrix Market file, whatever they stand for. */
final class MatrixMarket {
    interface Sink {
        /** Rows and columns count from 0. */
        void add(int row, int column, double value) throws ContentException;
    }

    final Words words;
    final boolean coordinate;
    final String symmetry;
    final long rows;
    final long columns;
    private final boolean pattern;

    MatrixMarket(Source source) throws IOException {
        words = new Words(source);
        readBanner();
        choice("the object", "matrix");
        coordinate = choice("the layout", "coordinate", "array").equals("coordinate");
        pattern = choice("the type of the values", "real", "double", "integer", "unsigned-integer", "pattern")
                .equals("pattern");
        symmetry = words.hasWord()
                ? choice("the symmetry", "general", "symmetric", "skew-symmetric", "hermitian")
                : "general";
        if (pattern && !coordinate) {
            throw words.error("an array cannot be a pattern");
        }
        if (!words.nextFilledLine()) {
            throw words.error("the file ends before the size of the matrix; is it truncated?");
        }
        rows = words.count("the number of rows");
        columns = words.count("the number of columns");
        if (rows != columns && !isGeneral()) {
            throw words.error("a " + symmetry + " matrix must be square");
        }
    }

    private void readBanner() throws IOException {
        boolean found = words.nextRawLine();
        while (found && !words.hasWord()) {
            found = words.nextRawLine();
        }
        String banner = found ? words.text("the banner") : "";
        if (banner.matches("%+") && words.hasWord()) {
            banner += words.text("the banner");
        }
        if (!banner.matches("(?i)%+MatrixMarket")) {
            throw words.error(
                    "expected %%MatrixMarket; for a plain list of edges, give withFormat(GraphFormat.EDGELIST)");
        }
    }

    private String choice(String role, String... allowed) throws IOException {
        String word = words.text(role).toLowerCase(Locale.ROOT);
        if (!List.of(allowed).contains(word)) {
            throw words.error(role + " must be " + String.join(" or ", allowed) + ", not " + Messages.shown(word));
        }
        return word;
    }

    boolean isGeneral() {
        return symmetry.equals("general");
    }

    /** Hands on the entries as they are listed, but no zeros of an array. */
    void read(Sink sink) throws IOException {
        long entries = coordinate ? readCoordinates(sink) : readArray(sink);
        if (words.nextFilledLine()) {
            throw words.error("the header declares " + Messages.count(entries, "value") + ", but more follow");
        }
    }

    private long readCoordinates(Sink sink) throws IOException {
        long entries = words.count("the number of entries");
        words.endLine("the numbers of rows, columns and entries");
        for (long entry = 0; entry < entries; entry++) {
            if (!words.nextFilledLine()) {
                throw words.truncated(entry, entries, "value");
            }
            int row = NumberedGraph.position(words, "a row", rows);
            int column = NumberedGraph.position(words, "a column", columns);
            // A pattern matrix should have no values, but some published files have them, so read one if it is there.
            sink.add(row, column, pattern && !words.hasWord() ? 1 : words.value("the value"));
            words.endLine("a row, a column and a value");
        }
        return entries;
    }

    /** Column by column, and of a symmetric matrix only the lower triangle. */
    private long readArray(Sink sink) throws IOException {
        words.endLine("the numbers of rows and columns");
        int skew = symmetry.equals("skew-symmetric") ? 1 : 0;
        long entries = isGeneral() ? rows * columns : rows * (rows + 1) / 2 - skew * rows;
        long entry = 0;
        for (int column = 0; column < columns; column++) {
            for (int row = isGeneral() ? 0 : column + skew; row < rows; row++, entry++) {
                if (!words.hasWord() && !words.nextFilledLine()) {
                    throw words.truncated(entry, entries, "value");
                }
                double value = words.value("a value");
                if (value != 0) {
                    sink.add(row, column, value);
                }
            }
        }
        words.endLine(Messages.count(entries, "value"));
        return entries;
    }
}
