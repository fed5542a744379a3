package org.nestwork.bench;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.nestwork.Method;
import org.nestwork.bench.Curves.Style;
import org.nestwork.bench.Experiment.Outcome;
import org.nestwork.report.svg.Markup;
import org.nestwork.report.svg.Plot;
import org.nestwork.report.svg.Plot.Axis;

/** The picture of an experiment: a column for each method, and a row for each kind of figure. */
final class ExperimentFigure {
    private static final int LEFT = 62;
    private static final int TOP = 92;
    private static final int PANEL_WIDTH = 300;
    private static final int PANEL_HEIGHT = 170;
    private static final int COLUMN = PANEL_WIDTH + 72;
    private static final int ROW = PANEL_HEIGHT + 60;
    private static final int LEGEND_WIDTH = 70;

    /** A shorter axis would get ticks at half levels. */
    private static final int LEAST_LEVEL_AXIS = 3;

    private static final List<Style> LEVEL_STYLES = List.of(Style.DISCS, Style.SQUARES, Style.TRIANGLES);

    private record Series(String name, Style style, ToDoubleFunction<Outcome> figure) {}

    private final Experiment experiment;
    private final Markup svg;

    private ExperimentFigure(Experiment experiment) {
        this.experiment = experiment;
        svg = Curves.titled(
                LEFT + Experiment.METHODS.size() * COLUMN + LEGEND_WIDTH,
                TOP + 3 * ROW - 8,
                "The " + experiment.family() + " family",
                experiment.design().describe(experiment.family()) + ". Lines are means of "
                        + experiment.design().seeds() + " graphs, and bands run from the lowest to the highest.");
    }

    static Markup of(Experiment experiment) {
        return new ExperimentFigure(experiment).draw();
    }

    private Markup draw() {
        List<Integer> planted = experiment.planted();
        row(
                0,
                new Axis("Precision and recall", 0, 1, 0.2),
                List.of(
                        new Series(
                                "precision",
                                Style.DISCS,
                                outcome -> outcome.scores().precision()),
                        new Series(
                                "recall",
                                Style.SQUARES,
                                outcome -> outcome.scores().recall())));
        row(
                1,
                new Axis("AMI of each planted level", 0, 1, 0.2),
                IntStream.range(0, planted.size())
                        .mapToObj(level -> new Series(
                                planted.get(level) + " groups", LEVEL_STYLES.get(level), outcome -> outcome.ami(level)))
                        .toList());
        long most =
                experiment.outcomes().stream().mapToLong(Outcome::levels).max().orElseThrow();
        row(
                2,
                Axis.covering(
                        "Number of levels", 0, Math.max((double) most, Math.max(planted.size() + 1, LEAST_LEVEL_AXIS))),
                List.of(
                        new Series("planted", Style.GUIDE, unused -> planted.size()),
                        new Series("found", Style.DIAMONDS, outcome -> (double) outcome.levels())));
        return svg.add("</svg>\n");
    }

    private void row(int row, Axis up, List<Series> curves) {
        Axis across = new Axis(
                "Signal-to-noise ratio", 0, experiment.design().ratios().getLast(), 1);
        for (Method method : Experiment.METHODS) {
            int left = LEFT + Experiment.METHODS.indexOf(method) * COLUMN;
            if (row == 0) {
                Curves.heading(svg, left + PANEL_WIDTH / 2.0, TOP - 14, 15, method.toString());
            }
            Plot plot = new Plot(svg, left, TOP + row * ROW, PANEL_WIDTH, PANEL_HEIGHT, across, up);
            plot.drawAxes();
            for (Series series : curves) {
                Curves.draw(plot, series.style(), experiment.curve(method, series.figure()));
                if (method == Experiment.METHODS.getLast()) {
                    Curves.legend(plot, curves.indexOf(series), series.style(), series.name());
                }
            }
        }
    }
}
