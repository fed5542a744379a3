package org.nestwork.bench;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nestwork.HierarchyDetector;
import org.nestwork.Method;
import org.nestwork.bench.Curves.Point;
import org.nestwork.bench.Curves.Style;
import org.nestwork.bench.Experiment.Design;
import org.nestwork.equitable.ProjectionError;
import org.nestwork.graph.Graph;
import org.nestwork.paper.ErrorFit;
import org.nestwork.planted.Family;
import org.nestwork.report.svg.Markup;
import org.nestwork.report.svg.Plot;
import org.nestwork.report.svg.Plot.Axis;

/** The paper's model selection: the projection errors of 27 groups, fitted without levels and with 3 and 9. */
record ModelSelection(Design design, List<Double> observed) {
    /** The paper gives no ratio for this figure, so this is that of the speed benchmark's graph. */
    private static final int SNR = 8;

    private static final int GROUPS = 27;
    private static final int TICK = 3;

    private record Hypothesis(String name, Style style, double quotedSigma, ErrorFit fit) {
        double expected(int groups) {
            return fit.sigma() * ProjectionError.expected(GROUPS, groups, fit.levels());
        }
    }

    static ModelSelection measure(Design design) {
        Trials.progress("the model selection");
        Graph graph = design.generate(Family.SYMMETRIC, SNR, 1).graph();
        return HierarchyDetector.create().withMethod(Method.PAPER).detect(graph).levels().stream()
                .map(level -> level.evidence().observedErrors())
                .filter(errors -> errors.size() == GROUPS)
                .findFirst()
                .map(errors -> new ModelSelection(design, errors))
                .orElseThrow(() -> new IllegalStateException("The paper's method found no level above 27 groups"));
    }

    private List<Hypothesis> hypotheses() {
        double[] errors = observed.stream().mapToDouble(Double::doubleValue).toArray();
        return List.of(
                new Hypothesis("no levels", Style.DASHED, 0.40, ErrorFit.of(errors)),
                new Hypothesis("levels 3 and 9", Style.SOLID, 0.82, ErrorFit.of(errors, 3, 9)));
    }

    Table table() {
        Table table = new Table("Expected error with", "Fitted σ", "The paper's σ", "Mean squared logarithmic error");
        for (Hypothesis each : hypotheses()) {
            table.row(
                    each.name(),
                    each.fit().sigma(),
                    Table.quoted(each.quotedSigma()),
                    each.fit().misfit());
        }
        return table;
    }

    Markup figure() {
        Markup svg = Curves.titled(
                876,
                400,
                "Choosing the levels above 27 groups",
                "The symmetric family at SNR " + SNR + ": " + design.describe(Family.SYMMETRIC) + ".");
        List<Hypothesis> hypotheses = hypotheses();
        List<Point> errors = points(groups -> observed.get(groups - 1));
        double highest = Stream.concat(
                        errors.stream(), hypotheses.stream().flatMap(each -> points(each::expected).stream()))
                .mapToDouble(Point::y)
                .max()
                .orElseThrow();
        Plot plot = new Plot(
                svg,
                62,
                70,
                480,
                280,
                new Axis("Number of groups", 0, GROUPS, TICK),
                Axis.covering("Projection error", 0, highest));
        plot.drawAxes();
        int row = 0;
        for (Hypothesis each : hypotheses) {
            Curves.draw(plot, each.style(), points(each::expected));
            Curves.legend(
                    plot,
                    ++row,
                    each.style(),
                    each.name() + Table.format(", σ = %.2f", each.fit().sigma()) + " (paper: "
                            + Table.quoted(each.quotedSigma()) + ")");
        }
        Curves.draw(plot, Style.DIAMONDS, errors);
        Curves.legend(plot, 0, Style.DIAMONDS, "observed, mean over perturbations");
        return svg.add("</svg>\n");
    }

    private static List<Point> points(IntToDoubleFunction error) {
        return IntStream.rangeClosed(1, GROUPS)
                .mapToObj(groups -> new Point(groups, error.applyAsDouble(groups)))
                .toList();
    }
}
