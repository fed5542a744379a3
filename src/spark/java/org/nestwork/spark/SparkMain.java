package org.nestwork.spark;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.round;

import java.io.IOException;
import java.lang.reflect.Constructor;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.spark.SparkUserAppException;
import org.apache.spark.sql.SparkSession;
import org.nestwork.cli.Flags;
import org.nestwork.io.GraphFormatException;
import org.nestwork.io.text.ContentException;

/** The command line. It parses its few options itself, so that spark-submit needs no further jar. */
public final class SparkMain {
    private static final String USAGE = """
            Usage: nestwork-spark detect INPUT -o FOLDER [--master M] [--local-limit EDGES] [--seed N]
                       [--columns SOURCE,TARGET[,WEIGHT]] [--key COLUMN] [--weighted] [--directed] [--signed]
            INPUT is Parquet or delimited text: a file or a folder of parts.
            FOLDER gets Parquet, or CSV if its name ends in .csv.""";

    private static final Set<String> SWITCHES = Set.of("--weighted", "--directed", "--signed");
    private static final Set<String> VALUED =
            Set.of("-o", "--output", "--master", "--local-limit", "--seed", "--columns", "--key");

    private SparkMain() {}

    /**
     * Never ends the JVM itself, which YARN would report as a failure. Bad arguments or input end in the exception by which
     * spark-submit exits with 2.
     *
     * @param args as in the usage
     */
    public static void main(String[] args) throws IOException, ReflectiveOperationException, SparkUserAppException {
        if (status(args) != 0) {
            // Later versions of Spark take a cause after the status.
            Constructor<?> maker = SparkUserAppException.class.getConstructors()[0];
            throw (SparkUserAppException) maker.newInstance(Arrays.copyOf(new Object[] {2}, maker.getParameterCount()));
        }
    }

    static int status(String[] args) throws IOException {
        if (List.of(args).contains("--help") || List.of(args).contains("-h")) {
            System.out.println(USAGE);
            return 0;
        }
        try {
            Map<String, String> options = options(List.of(args));
            SparkDetector detector = detector(options);
            try (SparkSession session = Sessions.open(options.getOrDefault("--master", ""))) {
                run(session, detector, options);
            }
            return 0;
        } catch (IllegalArgumentException | ContentException | GraphFormatException e) {
            System.err.println("nestwork-spark: "
                    + Flags.in(String.valueOf(e.getMessage())).replace("withKey", "--key"));
            return 2;
        }
    }

    static Map<String, String> options(List<String> args) {
        Map<String, String> options = new HashMap<>();
        for (Iterator<String> words = args.stream().skip(1).iterator(); words.hasNext(); ) {
            String word = words.next();
            if (VALUED.contains(word) && words.hasNext()) {
                options.put(word.equals("--output") ? "-o" : word, words.next());
            } else if (SWITCHES.contains(word)) {
                options.put(word, "");
            } else if (word.startsWith("-") || options.put("INPUT", word) != null) {
                throw new IllegalArgumentException(word
                        + (VALUED.contains(word) ? " needs a value" : " is not an option on Spark") + "\n" + USAGE);
            }
        }
        if (!options.keySet().containsAll(List.of("INPUT", "-o"))
                || !args.getFirst().equals("detect")) {
            throw new IllegalArgumentException("Give the command detect, an input and -o\n" + USAGE);
        }
        return options;
    }

    static SparkDetector detector(Map<String, String> options) {
        SparkDetector detector = SparkDetector.create()
                .withDirections(options.containsKey("--directed"))
                .withSigns(options.containsKey("--signed"));
        for (Map.Entry<String, String> option : options.entrySet()) {
            detector = switch (option.getKey()) {
                case "--seed" -> detector.withSeed(number(option));
                case "--local-limit" -> detector.withLocalLimit(number(option));
                case "--key" -> detector.withKey(option.getValue());
                default -> detector;
            };
        }
        return detector;
    }

    private static long number(Map.Entry<String, String> option) {
        if (!option.getValue().matches("-?\\d{1,18}")) {
            throw new IllegalArgumentException(
                    option.getKey() + " needs a whole number, not '" + option.getValue() + "'");
        }
        return Long.parseLong(option.getValue());
    }

    static void run(SparkSession session, SparkDetector detector, Map<String, String> options) throws IOException {
        OutputFolder output = new OutputFolder(session, options.getOrDefault("-o", ""));
        String names = options.get("--columns");
        List<String> columns = names == null ? List.of() : List.of(names.split(",", -1));
        if (columns.size() == 1 || columns.size() > 3) {
            throw new IllegalArgumentException("--columns takes SOURCE,TARGET or SOURCE,TARGET,WEIGHT");
        }
        SparkResult result = InputFiles.detect(
                session,
                detector,
                options.getOrDefault("INPUT", ""),
                columns,
                options.containsKey("--weighted") || options.containsKey("--signed"));
        output.write(result.nodes());
        result.levels()
                .withColumn("support", round(col("support"), 2))
                .withColumn("modularity", round(col("modularity"), 3))
                .show(40);
    }
}
