package org.nestwork.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MainTest {
    private record Result(int status, String out, String err) {}

    @TempDir
    Path folder;

    /** Three disjoint cliques of ten, which are both the file edges.csv and standard input. */
    private final StringBuilder cliques = new StringBuilder();

    @BeforeEach
    void writeInputs() throws IOException {
        for (int first = 0; first < 30; first++) {
            for (int second = first / 10 * 10; second < first; second++) {
                cliques.append("é" + first + ",é" + second + "\n");
            }
        }
        Files.writeString(folder.resolve("edges.csv"), cliques);
        Files.writeString(folder.resolve("bad.txt"), "1 2\n2 3\n4\n");
        Files.writeString(folder.resolve("a.csv"), "node,level_1\na,0\nb,1\n");
        Files.writeString(folder.resolve("b.csv"), "node,level_1\na,0\nc,1\n");
    }

    /** Runs a command in which {@code ~} stands for the temporary folder. */
    private Result run(String command) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        String[] args = Arrays.stream(command.split(" "))
                .map(arg -> arg.replace("~", folder.toString()))
                .toArray(String[]::new);
        int status = Main.run(
                Terminal.of(new ByteArrayInputStream(cliques.toString().getBytes(UTF_8)), out, err, false), args);
        return new Result(status, out.toString(UTF_8), err.toString(UTF_8));
    }

    @Test
    void generateDetectAndCompareRecoverPlantedGroups() {
        assertThat(run("generate flat --nodes 400 --degree 30 --snr 20 --branching 4 -o ~/g.txt --truth ~/truth.csv")
                        .status())
                .isZero();
        Result detect =
                run("detect ~/g.txt --method paper --backend java --seed 5 --cut 2 -o ~/found.csv -o ~/found.json");
        assertThat(detect.status()).isZero();
        assertThat(detect.out()).contains("400 nodes", "seed 5", "100, 100, 100, 100", "4 negative eigenvalues");
        assertThat(folder.resolve("found.json")).content(UTF_8).contains("\"backend\": \"java\"");
        assertThat(run("compare ~/found.csv ~/truth.csv").out().lines()).endsWith("precision 1.0000", "recall 1.0000");
    }

    @Test
    void anUpdateMayReplaceItsPreviousResult() throws IOException {
        assertThat(run("detect ~/edges.csv -o ~/r.json").out()).doesNotContain("appeared");
        Files.writeString(
                folder.resolve("more.csv"), cliques + cliques.toString().replace('é', 'x'));
        Result update = run("detect ~/more.csv --previous ~/r.json -o ~/r.json");
        assertThat(update.status()).isZero();
        assertThat(update.out()).contains("3 appeared, 0 split, 0 merged, 0 ended");
        assertThat(folder.resolve("r.json")).content(UTF_8).contains("x29");
        assertThat(run("detect - --previous ~/r.json --finest ~/a.csv").err()).contains("use only one");
        assertThat(run("detect - --previous ~/r.json --group-table ~/r.json").err())
                .contains("it is the input");
    }

    @Test
    void aSizeLimitAndAGroupTableAreWritten() {
        Result result = run("detect ~/edges.csv --max-size 5 -o ~/n.csv --group-table -");
        assertThat(result.out().lines()).hasSize(4).anyMatch(row -> row.startsWith("1,0,0,,10,45,0.000000,"));
        assertThat(folder.resolve("n.csv")).content(UTF_8).startsWith("node,level_1,max_5\n");
        assertThat(run("detect - --max-size 0").status()).isEqualTo(2);
        assertThat(run("detect - --max-size 5").err()).contains("only adds a column");
        assertThat(run("detect - -o - --group-table -").err()).contains("twice");
        assertThat(run("detect ~/edges.csv --group-table ~/edges.csv").err()).contains("it is the input");
    }

    @Test
    void knownLabelsAreScoredAndShown() throws IOException {
        Files.writeString(folder.resolve("labels.txt"), "é0 left\né1 left\né10 right\né11 right\n");
        Result result = run("detect ~/edges.csv --labels ~/labels.txt -o ~/r.html -o ~/r.svg");
        assertThat(result.out()).contains("AMI of level 1 with the labels: 1.0000  <- main");
        assertThat(folder.resolve("r.html")).content(UTF_8).contains("<h1>edges.csv</h1>");
        assertThat(folder.resolve("r.svg")).content(UTF_8).startsWith("<svg").contains(">right<");
    }

    @Test
    void givenGroupsAreTheFinestLevelAndMustCoverEveryNode() throws IOException {
        run("detect ~/edges.csv --groups 5 -o ~/five.csv");
        assertThat(run("detect ~/edges.csv --finest ~/five.csv -o -")
                        .out()
                        .lines()
                        .map(row -> row.split(",", -1)[1]))
                .containsExactlyElementsOf(Files.readAllLines(folder.resolve("five.csv")).stream()
                        .map(row -> row.split(",", -1)[1])
                        .toList());
        Files.writeString(folder.resolve("some.txt"), "é0 left\né1 left\n");
        Result partial = run("detect ~/edges.csv --finest ~/some.txt");
        assertThat(partial.status()).isEqualTo(2);
        assertThat(partial.err()).contains("none for 28");
    }

    @Test
    void oneLevelCanBeWrittenAndReadAgain() throws IOException {
        Result result =
                run("detect ~/edges.csv --method paper --all-levels --level main --cut 2 -o ~/main.csv -o ~/all.json");
        assertThat(result.status()).isZero();
        assertThat(result.out()).containsPattern("cut +2 +20, 10");
        assertThat(Files.readAllLines(folder.resolve("main.csv"))).hasSize(31).startsWith("node,group");
        assertThat(folder.resolve("all.json")).content(UTF_8).contains("\"groupCount\": 2");
        assertThat(run("detect ~/edges.csv --method paper --level 1 -o -").out())
                .isEqualTo(Files.readString(folder.resolve("main.csv")));
        assertThat(run("compare ~/main.csv ~/main.csv").out()).contains("found 1 (3)", "recall 1.0000");
        assertThat(run("detect ~/edges.csv --finest ~/main.csv --labels ~/main.csv")
                        .out())
                .contains("10, 10, 10", "level 1 with the labels: 1.0000");
    }

    @Test
    void aChoiceThatNoOutputHoldsGetsANotice() {
        assertThat(run("detect ~/edges.csv --level main -o ~/r.json").err()).contains("--level only changes the CSV");
        assertThat(run("detect ~/edges.csv --level main --cut 2 -o -").err()).contains("leaves out the cut");
        assertThat(run("detect ~/edges.csv --cut 2 -o ~/r.nwk").err()).contains("add -o FILE.csv");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    --cut 4           | 1 to 3 groups | node,level_1
                    --level 2         | has 1 level.  | node,level_1
                    --level 2 --cut 2 | every level   | node,level_1,cut_2
                    --level 1 --cut 4 | --groups 4    | node,group
                    """)
    void aChoiceOutOfRangeFailsButLosesNoResult(String options, String cause, String header) throws IOException {
        Result result = run("detect ~/edges.csv --method paper -o ~/r.csv -o ~/r.json -o ~/r.svg " + options);
        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains("out of range", cause);
        assertThat(Files.readAllLines(folder.resolve("r.csv"))).hasSize(31).startsWith(header);
        assertThat(folder.resolve("r.json")).isNotEmptyFile();
        assertThat(folder.resolve("r.svg")).isNotEmptyFile();
    }

    @Test
    void aPipeCarriesOnlyTheCsv() {
        Result result = run("detect - --method paper --cut 2 -o -");
        assertThat(result.out().lines()).hasSize(31).startsWith("node,level_1,cut_2");
        assertThat(result.out()).contains("\né29,");
        assertThat(result.err()).contains("Read an edge list", "10, 10, 10");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    detect ~/absent.txt                          | absent.txt: no such file
                    detect ~                                     | is a folder
                    detect ~/bad.txt                             | bad.txt, line 3:
                    detect ~/bad.txt -o ~/absent/out.csv         | there is no folder
                    detect ~/bad.txt -o ~/out.xls                | .csv, .json, .graphml
                    detect ~/bad.txt -o ~/out.csv -o ~/./out.csv | twice
                    detect ~/edges.csv -o ~/./edges.csv          | it is the input
                    detect ~/bad.txt --labels ~/absent.txt       | absent.txt: no such file
                    detect ~/edges.csv --labels ~/a.csv          | no node of the graph
                    detect - --labels ~/a.csv -o ~/a.csv         | it is the input
                    demo -o ~/out.png                            | .svg or .html
                    detect ~/edges.csv --method best             | refined, paper, degree-corrected
                    detect ~/edges.csv --threads 0               | at least 1
                    detect ~/edges.csv --cut 0                   | at least 1
                    detect ~/edges.csv --cut 31 -o ~/out.csv     | 30 nodes
                    detect ~/bad.txt --cut 3 --groups 2          | --groups 2
                    detect ~/bad.txt --level 0                   | counted from 1
                    detect ~/bad.txt --level best                | or a level
                    detect ~/bad.txt --level 99999999999         | or a level
                    detect ~/edges.csv --signed                  | no column of weights
                    detect ~/edges.csv --directed --method paper | cannot use directions
                    detect ~/edges.csv --columns 1,1             | different columns
                    detect                                       | FILE
                    generate flat -o ~/out.csv --truth ~/out.csv | twice
                    generate flat --snr 1000 -o ~/out.csv        | nestwork:
                    compare ~/a.csv ~/b.csv                      | lacks 1 ('b')
                    detcet                                       | nestwork detect
                    """)
    void badInputExitsWithTwoAndChangesNothing(String command, String cause) {
        Result result = run(command);
        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains(cause).doesNotContain("Exception", "\tat ");
        assertThat(folder.toFile().list()).hasSize(4);
        assertThat(folder.resolve("edges.csv")).content(UTF_8).isEqualTo(cliques.toString());
    }

    @Test
    void aFailedWriteExitsWithOne() {
        OutputStream full = new OutputStream() {
            @Override
            public void write(int value) throws IOException {
                throw new IOException("No space left on device");
            }
        };
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Terminal terminal = Terminal.of(new ByteArrayInputStream(new byte[0]), full, err, false);
        assertThat(Main.run(terminal, "generate", "assortative", "--nodes", "1000", "-o", "-"))
                .isOne();
        assertThat(err.toString(UTF_8).lines()).containsExactly("nestwork: No space left on device");
    }

    @Test
    void theDemoFindsItsPlantedLevels() {
        assertThat(run("demo --method paper -o ~/demo.html").out())
                .contains("found 1 (27)", "found 2 (9)", "found 3 (3)");
    }

    @Test
    void doctorAndHelpDescribeThemselves() {
        assertThat(run("doctor").out()).contains("Sparse solver:", "Dense solver:");
        assertThat(run("detect --help").out()).contains("--columns", "Examples:");
    }

    @Test
    void labelsThatLookAlikeAreJoinedOrReported() throws IOException {
        Files.writeString(folder.resolve("forms.txt"), "é0 caf\u00e9\né1 cafe\u0301\né10 tea\né11 tea\n");
        assertThat(run("detect ~/edges.csv --labels ~/forms.txt").out()).contains("with the labels: 1.0000");
        Files.writeString(folder.resolve("cases.txt"), "é0 left\né1 Left\né10 right\né11 right\n");
        assertThat(run("detect ~/edges.csv --labels ~/cases.txt").err()).contains("differ only in case");
    }

    @Test
    void aNameThatTheFileSystemRefusesFailsBeforeTheDetection() {
        Result result = run("detect ~/edges.csv -o ~/" + "x".repeat(300) + ".csv");
        assertThat(result.status()).isEqualTo(2);
        assertThat(result.out()).isEmpty();
        assertThat(result.err()).contains("Cannot write");
    }

    @Test
    void aFullStandardOutputIsReported() throws IOException {
        OutputStream full = OutputStream.nullOutputStream();
        full.close();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        assertThat(Main.run(
                        Terminal.of(InputStream.nullInputStream(), full, err, false), "detect", folder + "/edges.csv"))
                .isEqualTo(1);
        assertThat(err.toString(UTF_8)).contains("Cannot write to standard output");
    }

    @Test
    void compareTakesStandardInput() {
        cliques.setLength(0);
        cliques.append("node,level_1\nb,7\na,3\n");
        assertThat(run("compare - ~/a.csv").out())
                .isEqualTo(run("compare ~/a.csv ~/a.csv").out())
                .contains("recall");
        assertThat(run("compare - -").err()).contains("Only one");
    }
}
