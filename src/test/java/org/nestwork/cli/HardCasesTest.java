package org.nestwork.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.nestwork.SharedData;
import org.nestwork.compare.Scores;
import org.nestwork.graph.Hierarchy;
import org.nestwork.graph.Partition;
import org.nestwork.io.HierarchyReader;

/** Runs each row of the hard cases through the command line, and checks what its note says. */
class HardCasesTest {
    private record Run(String command, int status, String text, Path json, long nanos) {
        Hierarchy result() {
            assertThat(status).as(text).isZero();
            try {
                return HierarchyReader.read(json);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }

        Partition main() {
            return result().mainLevel().partition();
        }
    }

    /** What a note asks of a result, and the words that a refusal must have. */
    private record Note(List<Consumer<Run>> checks, String refusal) {}

    @TempDir
    Path folder;

    private final Map<String, Note> notes = new HashMap<>();
    private int runs;

    private void notes() {
        Consumer<Run> sixByThree = says(" in 6 dimensions").andThen(inOrder(15, 15, 15));
        Consumer<Run> ties = byNumber(node -> (node - 1) / 15);
        Consumer<Run> perfect = says("with the labels: 1.0");
        Consumer<Run> fourGroups = oneLevel().andThen(byNumber(node -> node % 4));
        Consumer<Run> uniform = run -> assertThat(run.main().groupCount()).isOne();
        for (String file :
                words("header_numbered.csv vector_and_count.csv series_and_count.parquet word2vec.vec vectors.jsonl"
                        + " id_with_gaps.dat side_notes.csv title_rows.csv thousands_points.csv")) {
            note(file + " --points", sixByThree);
        }
        note("numeric_class.csv --points", says(" in 4 dimensions", "'class'", "No structure"), uniform);
        note(
                "missing_cells.csv --points",
                says(" in 6 dimensions", "1 missing value", "1 row without"),
                byNumber(row -> row / 15));
        note("missing_na.csv --points", sixByThree, says("1 missing value"));
        refusable("repeated_number_id.data --points", "--id", sixByThree);
        note("node2vec.emb --points", sixByThree, ties);
        note("counts.mtx --points", says(" in 90 dimensions"), inOrder(20, 20, 20));
        note(
                "genes_by_cells.tsv --points --transpose",
                says(" in 90 dimensions"),
                inOrder(20, 20, 20),
                with("genes_by_cells.tsv --points", says("--transpose")));
        refusable("measurements.csv", "--points", sixByThree);
        note("measurements.csv --points --labels measurements.csv", sixByThree, perfect);
        note("projector_vecs.tsv --points --labels projector_meta.tsv", sixByThree, perfect);
        note("one_far_row.csv --points", says(" in 16 dimensions"), near(0.9, 40, 40, 40, 40));
        note("mixed_units.csv --points", says(" in 4 dimensions"), groups(3), near(0.8, 50, 50, 50));
        note("rounded_column.csv --points", says(" in 2 dimensions"), groups(2), near(0.9, 170, 100));
        note("five_towns.csv --points", says(" in 2 dimensions"), inOrder(200, 100, 50, 30, 20));
        note(
                "counts_by_depth.csv --points",
                says(" in 60 dimensions", "--metric cosine"),
                with("counts_by_depth.csv --points --metric cosine", inOrder(40, 40, 40)));
        note("distances.csv --distances", inOrder(12, 12, 12), with("distances.csv --weighted", says("--distances")));
        note("ties.csv --attributes features_long.csv", says("Read 15 attributes"), ties);
        note("ties.csv --attributes node2vec.emb", says("Read 6 attributes"), ties);
        note("ties.csv --attributes nodes_thousands.csv", says("Read 4 attributes"), ties);
        note("ties.csv --attributes nodes_dates.csv", says("Read 3 attributes"), ties);
        note("ties.csv --labels nodes_gephi.csv", perfect, ties);
        note("ties.csv --labels labels_swapped.csv", perfect, ties);
        note("late_repeated_name.dat --points", says(" in 1 dimension."), byRow(row -> row % 7));
        refusable(
                "layers.mpx --layer-column 3",
                "multinet",
                groups(3).andThen(run -> assertThat(run.result().sources()).hasSize(2)));
        note(
                "layers_extended.edges --layer-column 2 --columns 1,3",
                ties,
                run -> assertThat(run.text).doesNotContain("column 4 are", "1,3,4"));
        note("friends.csv --attributes friends_nodes.csv", byNumber(node -> node / 15));
        note(
                "layers_new_cast.csv --layer-column part",
                byName(name -> name.startsWith("a") ? number(name) / 20 : 3 + number(name) / 12));
        note("layer_case.csv --layer-column type", says("differ only in case", "'Email'"), ties);
        note("null_source.jsonl", says("without a source or a target"), ties);
        note("wide_doubles.parquet --points", says(" in 3,072 dimensions"), inOrder(8, 8, 8));
        note("large_offset.npy --points", says(" in 6 dimensions"), inOrder(40, 40, 40));
        note(
                "four_rows_repeated.npy --points",
                together(row -> row % 4),
                with("four_rows_repeated.npy --points --groups 4", byRow(row -> row % 4)));
        note("unsigned.npy --points", says(" in 5 dimensions"), groups(3), oneLevel());
        for (String file : words("unsigned_vectors.parquet dense.npz sparse.npz folder.parquet repeated.parquet")) {
            note(file + " --points", groups(3));
        }
        note("list_with_apostrophe.parquet", names(name -> !name.contains("Neil") || name.matches("O'Neil\\d+")));
        note("unsigned_lists.parquet", names(name -> !name.startsWith("-")));
        note("escapes.nt", names(name -> !name.contains("\\u")));
        // Here the counts say it all.
        for (String file : words(
                "indented_comment.nt line_separator.nt with_symlink.tar cp1251.csv quoted_newline.csv multiline_id.csv padded_ids.csv")) {
            note(file);
        }
        refusable("long_window.zst", "window");
        refusable("too_many_nodes.npz", "nodes");
        note("constant.edges.csv --attributes constant.nodes.csv", says("Read 1 attribute ", "'year' (constant)"));
        note("nearly_equal_weights.csv --weighted", says("No structure"), uniform);
        note("four_groups.csv --weighted", fourGroups);
        note("four_groups.csv --attributes true_category.csv", fourGroups);
        note("four_groups.csv --attributes age_height.csv", fourGroups);
        note("many_layers.csv --layer-column layer", fourGroups, atMostThriceAsLongAs("four_groups.csv"));
        note("yes_no_6.csv --points", says(" in 6 dimensions"), groups(3), near(0.8, 100, 100, 100));
        note("yes_no_9.csv --points", says(" in 9 dimensions"), groups(3), near(0.9, 100, 100, 100));
        note("far_pile.csv --points", says(" in 8 dimensions"), inOrder(40, 40, 40, 100));
        note("near_duplicates.csv --points", says(" in 8 dimensions"), inOrder(120, 120, 120));
        note("rare_far_group.csv --points", says(" in 10 dimensions"), inOrder(200, 150, 5));
        note("tiny_weights.csv --weighted", byNumber(node -> node / 16));
    }

    @TestFactory
    Stream<DynamicTest> everyRowHolds() throws IOException {
        notes();
        return Files.readAllLines(SharedData.path("hard-cases/expected.tsv")).stream()
                .skip(1)
                .map(line -> List.of(line.split("\t", -1)))
                .filter(row -> !row.get(1).contains("--previous"))
                .map(row -> {
                    String command = (row.get(0) + " " + row.get(1)).strip();
                    return DynamicTest.dynamicTest(command, () -> check(command, row));
                });
    }

    private void check(String command, List<String> row) {
        assertThat(notes).as("the checks for the note: " + row.get(5)).containsKey(command);
        Note note = notes.getOrDefault(command, new Note(List.of(), ""));
        Run run = run(command);
        if (row.get(2).equals("0") || (run.status != 0 && row.get(4).equals("yes"))) {
            assertThat(run.status).as(run.text).isEqualTo(2);
            assertThat(run.text).contains(note.refusal).doesNotContain("damaged");
            return;
        }
        // A row without any value may be left out, if a notice counts it.
        int leftOut = run.text.contains("Left out 1 row without") ? 1 : 0;
        assertThat(run.result().nodeCount()).as(run.text).isEqualTo(Integer.parseInt(row.get(2)) - leftOut);
        if (!row.get(3).equals("-")) {
            assertThat(run.text)
                    .containsPattern(
                            String.format(Locale.ROOT, " nodes, %,d (weighted )?edges", Integer.parseInt(row.get(3))));
        }
        note.checks.forEach(check -> check.accept(run));
    }

    private Run run(String command) {
        Path json = folder.resolve(runs++ + ".json");
        List<String> args = new ArrayList<>(List.of("detect", "-o", json.toString()));
        words(command)
                .forEach(word -> args.add(
                        word.contains(".")
                                ? SharedData.path("hard-cases/" + word).toString()
                                : word));
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        long start = System.nanoTime();
        int status =
                Main.run(Terminal.of(InputStream.nullInputStream(), text, text, false), args.toArray(String[]::new));
        return new Run(command, status, text.toString(UTF_8), json, System.nanoTime() - start);
    }

    private static List<String> words(String text) {
        return List.of(text.split(" ", -1));
    }

    @SafeVarargs
    private void note(String command, Consumer<Run>... checks) {
        List<Consumer<Run>> all = new ArrayList<>();
        for (Consumer<Run> check : checks) {
            all.add(check);
        }
        notes.put(command, new Note(all, ""));
    }

    private void refusable(String command, String refusal) {
        notes.put(command, new Note(List.of(), refusal));
    }

    private void refusable(String command, String refusal, Consumer<Run> check) {
        notes.put(command, new Note(List.of(check), refusal));
    }

    private Consumer<Run> with(String command, Consumer<Run> check) {
        return unused -> check.accept(run(command));
    }

    /** The best of three, so that neither a cold start nor a busy machine decides. */
    private Consumer<Run> atMostThriceAsLongAs(String command) {
        return run -> assertThat(bestNanos(run.command)).as("nanoseconds").isLessThan(3 * bestNanos(command));
    }

    private long bestNanos(String command) {
        return IntStream.range(0, 3)
                .mapToLong(unused -> run(command).nanos)
                .min()
                .orElseThrow();
    }

    private static Consumer<Run> says(String... words) {
        return run -> assertThat(run.text).contains(words);
    }

    private static Consumer<Run> names(Predicate<String> test) {
        return run -> assertThat(run.result().labels()).allMatch(test);
    }

    private static Consumer<Run> oneLevel() {
        return run -> assertThat(run.result().levels().size()).as(run.text).isOne();
    }

    private static Consumer<Run> groups(int count) {
        return run -> assertThat(run.main().groupCount()).as(run.text).isEqualTo(count);
    }

    private static int[] blocks(int... sizes) {
        return IntStream.range(0, sizes.length)
                .flatMap(group -> IntStream.range(0, sizes[group]).map(unused -> group))
                .toArray();
    }

    private static Consumer<Run> inOrder(int... sizes) {
        return groups(sizes.length).andThen(near(0.99, sizes));
    }

    /** Rows beyond the groups are not scored. */
    private static Consumer<Run> near(double ami, int... sizes) {
        return run -> agrees(run, blocks(sizes), ami);
    }

    private static Consumer<Run> byRow(IntUnaryOperator group) {
        return run -> agrees(
                run, IntStream.range(0, run.result().nodeCount()).map(group).toArray(), 0.99);
    }

    /** By the number in a node's name. */
    private static Consumer<Run> byNumber(IntUnaryOperator group) {
        return byName(name -> group.applyAsInt(number(name)));
    }

    private static int number(String name) {
        return Integer.parseInt(name.replaceAll("\\D", ""));
    }

    /** Planted edges leave a few nodes in doubt. */
    private static Consumer<Run> byName(ToIntFunction<String> group) {
        return run -> {
            int[] truth = run.result().labels().stream().mapToInt(group).toArray();
            groups(Partition.of(truth).groupCount()).accept(run);
            agrees(run, truth, 0.9);
        };
    }

    private static Consumer<Run> together(IntUnaryOperator kind) {
        return run -> {
            Partition kinds = Partition.of(
                    IntStream.range(0, run.result().nodeCount()).map(kind).toArray());
            assertThat(run.result().levels()).as(run.text).allMatch(level -> kinds.isNestedIn(level.partition()));
        };
    }

    private static void agrees(Run run, int[] truth, double ami) {
        Partition found = Partition.of(Arrays.copyOf(run.main().toArray(), truth.length));
        assertThat(Scores.ami(found, Partition.of(truth))).as(run.text).isGreaterThan(ami);
    }
}
