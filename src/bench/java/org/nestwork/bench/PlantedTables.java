package org.nestwork.bench;

import java.util.List;
import org.nestwork.Method;
import org.nestwork.compare.Scores;
import org.nestwork.planted.Family;

/** How well the planted hierarchies are recovered. */
record PlantedTables(Trials trials, PlantedRuns runs) {
    /** The recall of the authors' code is quoted. */
    private record Row(Family family, int snr, boolean uneven, double authors) {}

    private static final List<Row> ROWS = List.of(
            new Row(Family.SYMMETRIC, 2, false, 0.25),
            new Row(Family.SYMMETRIC, 3, false, 0.55),
            new Row(Family.SYMMETRIC, 4, false, 0.74),
            new Row(Family.SYMMETRIC, 6, false, 0.96),
            new Row(Family.SYMMETRIC, 8, false, 0.99),
            new Row(Family.ASYMMETRIC, 3, false, 0.60),
            new Row(Family.ASYMMETRIC, 4, false, 0.76),
            new Row(Family.ASSORTATIVE, 3, false, 0.48),
            new Row(Family.ASSORTATIVE, 4, false, 0.74),
            new Row(Family.DISASSORTATIVE, 4, false, 0.71),
            new Row(Family.SYMMETRIC, 8, true, 0.68));

    Table recall() {
        Table table = new Table(
                "Graph",
                "SNR",
                trials.heading("recall"),
                trials.heading("precision"),
                "`paper`",
                "`degree-corrected`",
                "Authors' code, quoted");
        for (Row row : ROWS) {
            PlantedRuns.Setting setting = new PlantedRuns.Setting(row.family(), row.snr(), row.uneven());
            List<Scores> subject = scores(setting, trials.subject());
            table.row(
                    setting.title(),
                    row.snr(),
                    Measures.mean(subject, Scores::recall),
                    Measures.mean(subject, Scores::precision),
                    Measures.mean(scores(setting, Method.PAPER), Scores::recall),
                    Measures.mean(scores(setting, Method.DEGREE_CORRECTED), Scores::recall),
                    Table.quoted(row.authors()));
        }
        return table;
    }

    private List<Scores> scores(PlantedRuns.Setting setting, Method method) {
        return runs.of(setting, method, Trials.SEEDS).stream()
                .map(PlantedRuns.Run::scores)
                .toList();
    }

    Table exactCounts() {
        Table table = new Table("Graph", "SNR 4", "SNR 6", "SNR 8");
        for (Family family : PlantedRuns.ASSORTATIVE_FAMILIES) {
            table.row(family, exact(family, 4), exact(family, 6), exact(family, 8));
        }
        return table;
    }

    private String exact(Family family, int snr) {
        return Trials.share(
                runs.of(new PlantedRuns.Setting(family, snr, false), trials.subject(), Trials.COUNTED_GRAPHS),
                PlantedRuns.Run::hasPlantedCounts);
    }
}
