package org.nestwork.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import org.nestwork.compare.Scores;
import org.nestwork.graph.Partition;
import org.nestwork.io.base.Messages;

/** The score matrix, and then the lines {@code precision X} and {@code recall X}. */
final class ScoreTable {
    private ScoreTable() {}

    static void print(List<Partition> found, List<Partition> truth, PrintWriter out) {
        Scores scores = Scores.of(found, truth);
        out.printf(Locale.ROOT, "%-18s", "AMI (groups)");
        for (int column = 0; column < found.size(); column++) {
            out.printf(Locale.ROOT, " %15s", name("found", found, column));
        }
        out.println();
        double[][] matrix = scores.matrix();
        for (int row = 0; row < matrix.length; row++) {
            out.printf(Locale.ROOT, "%-18s", name("true", truth, row));
            for (double score : matrix[row]) {
                out.printf(Locale.ROOT, " %15s", rounded(score));
            }
            out.println();
        }
        out.println("precision " + rounded(scores.precision()));
        out.println("recall " + rounded(scores.recall()));
    }

    private static String name(String side, List<Partition> levels, int index) {
        return side + " " + (index + 1) + " (" + levels.get(index).groupCount() + ")";
    }

    static String rounded(double score) {
        return Messages.decimal(score, 4);
    }
}
