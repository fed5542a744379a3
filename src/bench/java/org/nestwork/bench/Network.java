package org.nestwork.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.nestwork.graph.Graph;
import org.nestwork.graph.Partition;
import org.nestwork.io.GraphReader;

/** The public networks, which are kept beside the project and not in it.  */
enum Network {
    HIGH_SCHOOL(
            "High school",
            "networks/HighSchool2013_proximity_net.csv.gz",
            "networks/HighSchool2013_metadata.txt",
            Reading.CONTACTS),
    FACEBOOK(
            "High school, Facebook",
            "networks/HighSchool2013_facebook_known_pairs.csv.gz",
            "networks/HighSchool2013_metadata.txt",
            Reading.FLAGGED_PAIRS),
    PRIMARY_SCHOOL(
            "Primary school", "networks/primaryschool.csv.gz", "networks/primaryschool_metadata.txt", Reading.CONTACTS),
    FIRST_SCHOOL_DAY(
            "Primary school, first day", "formats/sp_school_day1.gexf.gz", "networks/primaryschool_metadata.txt"),
    FOOTBALL("Football", "networks/football.gml", "value"),
    POLITICAL_BLOGS("Political blogs", "networks/polblogs.gml", "value"),
    WORDS("Adjectives and nouns", "networks/adjnoun.gml", "value"),
    KARATE("Karate club", "formats/karate.GraphML", "Faction"),
    EU_CORE("email-Eu-core", "networks/email-Eu-core.txt", "networks/email-Eu-core-department-labels.txt"),
    CORA("Cora", "networks/cora.gml", "gt"),
    LASTFM("LastFM Asia", "networks/lastfm_edges.csv", "networks/lastfm_target.csv"),
    FLIGHTS("openflights", Reading.WEIGHTED),
    MIGRATION("us-migration", Reading.WEIGHTED),
    JAVA_CLASSES("java-classes", Reading.PLAIN),
    WIKISPEEDIA("wikispeedia", Reading.PLAIN),
    TRADE("world-trade", Reading.WEIGHTED),
    STOCKS("sp500-correlation", Reading.WEIGHTED),
    DIGITS("digits-knn", Reading.PLAIN),
    MNIST("mnist-10k-knn", Reading.PLAIN),
    PUBMED("pubmed", Reading.PLAIN),
    AMAZON("amazon-photo", Reading.PLAIN),
    COAUTHORS("coauthor-cs", Reading.PLAIN),
    GITHUB("github-developers", Reading.PLAIN),
    FLY("fly-mushroom-body", Reading.WEIGHTED),
    FOOD_WEB("otago-foodweb", Reading.PLAIN),
    SENATE("senate-109", Reading.PLAIN),
    REPORTS("cstr", Reading.WEIGHTED),
    ENRON("Enron", "networks/email-Enron.txt.gz", ""),
    NORTHWESTERN("Northwestern", "networks/socfb-Northwestern25.edges.gz", ""),
    DBLP("DBLP", "networks/dblp.csv.gz", ""),
    GR_QC("ca-GrQc", "networks/ca-GrQc.txt", ""),
    POWER("Power grid", "networks/power.gml", ""),
    NETSCIENCE("Network science", "networks/netscience.gml", "");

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

    Network(String name, Reading reading) {
        this(name, "labelled/" + name + ".edges.tsv.gz", "labelled/" + name + ".labels.tsv.gz", reading);
    }

    Network(String title, String file, String labels) {
        this(title, file, labels, Reading.PLAIN);
    }

    Network(String title, String file, String labels, Reading reading) {
        this.title = title;
        this.file = file;
        this.labels = labels;
        this.reading = reading;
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
        Map<String, Integer> groups = groups(folder, graph);
        if (!groups.keySet().containsAll(graph.labels())) {
            throw new IOException(title + " has nodes without a label");
        }
        return Partition.of(graph.labels().stream().mapToInt(groups::get).toArray());
    }

    /** The groups of the labelled nodes with an edge, for the graph from {@link #read}. */
    Truth truth(Path folder, Graph graph) throws IOException {
        Map<String, Integer> groups = groups(folder, graph);
        List<String> names = graph.labels();
        int[] nodes = IntStream.range(0, graph.nodeCount())
                .filter(node -> graph.degree(node) > 0 && groups.containsKey(names.get(node)))
                .toArray();
        int[] ids =
                IntStream.of(nodes).mapToObj(names::get).mapToInt(groups::get).toArray();
        return new Truth(nodes, List.of(Partition.of(ids)));
    }

    private Map<String, Integer> groups(Path folder, Graph graph) throws IOException {
        if (labels.isEmpty()) {
            throw new IllegalStateException(title + " has no labels");
        }
        return labels.contains("/")
                ? NodeLabels.fromTable(folder.resolve(labels))
                : NodeLabels.fromAttribute(folder.resolve(file), labels, graph.labels());
    }

    @Override
    public String toString() {
        return title;
    }
}
