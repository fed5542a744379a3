package org.nestwork.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.nestwork.graph.Graph;
import org.nestwork.graph.Partition;
import org.nestwork.io.GraphReader;

/** The public networks, which are kept beside the project and not in it. */
final class Network {
    static final Network HIGH_SCHOOL = new Network(
            "High school",
            "networks/HighSchool2013_proximity_net.csv.gz",
            "networks/HighSchool2013_metadata.txt",
            Reading.CONTACTS);
    static final Network FACEBOOK = new Network(
            "High school, Facebook",
            "networks/HighSchool2013_facebook_known_pairs.csv.gz",
            "networks/HighSchool2013_metadata.txt",
            Reading.FLAGGED_PAIRS);
    static final Network PRIMARY_SCHOOL = new Network(
            "Primary school", "networks/primaryschool.csv.gz", "networks/primaryschool_metadata.txt", Reading.CONTACTS);
    static final Network FIRST_SCHOOL_DAY = new Network(
            "Primary school, first day", "formats/sp_school_day1.gexf.gz", "networks/primaryschool_metadata.txt");
    static final Network FOOTBALL = new Network("Football", "networks/football.gml", "value");
    static final Network POLITICAL_BLOGS = new Network("Political blogs", "networks/polblogs.gml", "value");
    static final Network WORDS = new Network("Adjectives and nouns", "networks/adjnoun.gml", "value");
    static final Network KARATE = new Network("Karate club", "formats/karate.GraphML", "Faction");
    static final Network EU_CORE =
            new Network("email-Eu-core", "networks/email-Eu-core.txt", "networks/email-Eu-core-department-labels.txt");
    static final Network CORA = new Network("Cora", "networks/cora.gml", "gt");
    static final Network LASTFM = new Network("LastFM Asia", "networks/lastfm_edges.csv", "networks/lastfm_target.csv");
    static final Network FLIGHTS = new Network("openflights", Reading.WEIGHTED);
    static final Network MIGRATION = new Network("us-migration", Reading.WEIGHTED);
    static final Network JAVA_CLASSES = new Network("java-classes", Reading.PLAIN);
    static final Network WIKISPEEDIA = new Network("wikispeedia", Reading.PLAIN);
    static final Network TRADE = new Network("world-trade", Reading.WEIGHTED);
    static final Network STOCKS = new Network("sp500-correlation", Reading.WEIGHTED);
    static final Network DIGITS = new Network("digits-knn", Reading.PLAIN);
    static final Network MNIST = new Network("mnist-10k-knn", Reading.PLAIN);
    static final Network PUBMED = new Network("pubmed", Reading.PLAIN);
    static final Network AMAZON = new Network("amazon-photo", Reading.PLAIN);
    static final Network COAUTHORS = new Network("coauthor-cs", Reading.PLAIN);
    static final Network GITHUB = new Network("github-developers", Reading.PLAIN);
    static final Network FLY = new Network("fly-mushroom-body", Reading.WEIGHTED);
    static final Network FOOD_WEB = new Network("otago-foodweb", Reading.PLAIN);
    static final Network SENATE = new Network("senate-109", Reading.PLAIN);
    static final Network REPORTS = new Network("cstr", Reading.WEIGHTED);
    static final Network ENRON = new Network("Enron", "networks/email-Enron.txt.gz", "");
    static final Network NORTHWESTERN = new Network("Northwestern", "networks/socfb-Northwestern25.edges.gz", "");
    static final Network DBLP = new Network("DBLP", "networks/dblp.csv.gz", "");
    static final Network GR_QC = new Network("ca-GrQc", "networks/ca-GrQc.txt", "");
    static final Network POWER = new Network("Power grid", "networks/power.gml", "");
    static final Network NETSCIENCE = new Network("Network science", "networks/netscience.gml", "");

    /** The labelled networks that are not in the corpus's index. */
    private static final List<Network> CLASSICS = List.of(
            HIGH_SCHOOL,
            PRIMARY_SCHOOL,
            FOOTBALL,
            POLITICAL_BLOGS,
            EU_CORE,
            CORA,
            LASTFM,
            FLIGHTS,
            MIGRATION,
            JAVA_CLASSES,
            WIKISPEEDIA,
            TRADE,
            STOCKS,
            DIGITS,
            MNIST,
            PUBMED,
            AMAZON,
            COAUTHORS);

    static final Path DEFAULT_FOLDER = Bench.ROOT.resolve("../shared/data").normalize();

    private enum Reading {
        PLAIN,
        WEIGHTED,
        /** A time comes before the two ends. */
        CONTACTS,
        /** The third column is 1 for an edge and 0 for none. */
        FLAGGED_PAIRS
    }

    private final String title;
    private final String file;

    /** The path of a table with a row for each node, or else a node attribute; empty where there are no labels. */
    private final String labels;

    private final Reading reading;

    private Network(String name, Reading reading) {
        this(name, "labelled/" + name + ".edges.tsv.gz", "labelled/" + name + ".labels.tsv.gz", reading);
    }

    private Network(String title, String file, String labels) {
        this(title, file, labels, Reading.PLAIN);
    }

    private Network(String title, String file, String labels, Reading reading) {
        this.title = title;
        this.file = file;
        this.labels = labels;
        this.reading = reading;
    }

    static Network inCorpus(String name, boolean isWeighted) {
        return new Network(
                name,
                "corpus/" + name + ".edges.tsv.gz",
                "corpus/" + name + ".labels.tsv.gz",
                isWeighted ? Reading.WEIGHTED : Reading.PLAIN);
    }

    /** Those that the headline figures come from. The corpus repeats two classics with their attributes. */
    static List<Network> labelled(Path folder) throws IOException {
        return Stream.concat(
                        CLASSICS.stream(),
                        Corpus.entries(folder).stream()
                                .filter(entry -> !entry.name().endsWith("-features"))
                                .map(Corpus.Entry::network))
                .toList();
    }

    boolean hasNestedLabels(Path folder) throws IOException {
        return List.of(FLIGHTS, MIGRATION, JAVA_CLASSES, WIKISPEEDIA, TRADE).contains(this)
                || Corpus.entries(folder).stream()
                        .anyMatch(entry -> entry.name().equals(title) && entry.isNested());
    }

    Graph read(Path folder) throws IOException {
        return read(folder, GraphReader.create());
    }

    Graph readDirected(Path folder) throws IOException {
        return read(folder, GraphReader.create().withDirections(true));
    }

    private Graph read(Path folder, GraphReader reader) throws IOException {
        Path path = folder.resolve(file);
        return switch (reading) {
            case PLAIN -> reader.load(path);
            case WEIGHTED -> reader.withWeights(true).load(path);
            case CONTACTS -> reader.withColumns("2", "3").load(path);
            case FLAGGED_PAIRS -> reader.withWeights(true).load(path).unweighted();
        };
    }

    /** The groups that the data's authors give, for a graph from {@link #read} in which every node has one. */
    Partition knownGroups(Path folder, Graph graph) throws IOException {
        Map<String, Integer> groups = columns(folder, graph).getFirst();
        if (!groups.keySet().containsAll(graph.labels())) {
            throw new IOException(title + " has nodes without a label");
        }
        return Partition.of(graph.labels().stream().mapToInt(groups::get).toArray());
    }

    /** The groups of the labelled nodes with an edge, for the graph from {@link #read}. */
    Truth truth(Path folder, Graph graph) throws IOException {
        return truths(folder, graph).getFirst();
    }

    /** The same for each column of labels. */
    List<Truth> truths(Path folder, Graph graph) throws IOException {
        return columns(folder, graph).stream()
                .map(groups -> Truth.of(graph, groups))
                .toList();
    }

    private List<Map<String, Integer>> columns(Path folder, Graph graph) throws IOException {
        if (labels.isEmpty()) {
            throw new IllegalStateException(title + " has no labels");
        }
        if (labels.endsWith(".tsv.gz")) {
            return NodeLabels.fromColumns(folder.resolve(labels));
        }
        return List.of(
                labels.contains("/")
                        ? NodeLabels.fromTable(folder.resolve(labels))
                        : NodeLabels.fromAttribute(folder.resolve(file), labels, graph.labels()));
    }

    @Override
    public String toString() {
        return title;
    }
}
