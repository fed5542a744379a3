package org.nestwork.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.nestwork.graph.Graph;
import org.nestwork.graph.Partition;
import org.nestwork.io.GraphReader;
import org.nestwork.io.LevelTable;

/** The public networks, which are kept beside the project and not in it. All are read without weights. */
enum Network {
    HIGH_SCHOOL("High school", "HighSchool2013_proximity_net.csv.gz", "HighSchool2013_metadata.txt", "2", "3"),
    PRIMARY_SCHOOL("Primary school", "primaryschool.csv.gz", "primaryschool_metadata.txt", "2", "3"),
    FOOTBALL("Football", "football.gml", "value"),
    POLITICAL_BLOGS("Political blogs", "polblogs.gml", "value"),
    WORDS("Adjectives and nouns", "adjnoun.gml", "value"),
    EU_CORE("email-Eu-core", "email-Eu-core.txt", "email-Eu-core-department-labels.txt"),
    CORA("Cora", "cora.gml", "gt"),
    LASTFM("LastFM Asia", "lastfm_edges.csv", "lastfm_target.csv"),
    ENRON("Enron", "email-Enron.txt.gz", ""),
    NORTHWESTERN("Northwestern", "socfb-Northwestern25.edges.gz", ""),
    DBLP("DBLP", "dblp.csv.gz", ""),
    GR_QC("ca-GrQc", "ca-GrQc.txt", ""),
    POWER("Power grid", "power.gml", ""),
    NETSCIENCE("Network science", "netscience.gml", "");

    static final Path DEFAULT_FOLDER =
            Bench.ROOT.resolve("../shared/data/networks").normalize();

    private static final Pattern GML_NODE = Pattern.compile("\\bnode\\s*\\[(?:\"[^\"]*+\"|[^\\]\"])*+\\]");

    private final String title;
    private final String file;

    /** A node attribute of a GML file, or else a file with a row for each node; empty where there are no labels. */
    private final String labels;

    private final String columns;

    Network(String title, String file, String labels, String... columns) {
        this.title = title;
        this.file = file;
        this.labels = labels;
        this.columns = String.join(",", columns);
    }

    Graph read(Path folder) throws IOException {
        GraphReader reader = GraphReader.create();
        return (columns.isEmpty() ? reader : reader.withColumns(columns.split(",", -1))).load(folder.resolve(file));
    }

    /** The groups that the data's authors give, for the graph from {@link #read}. */
    Partition knownGroups(Path folder, Graph graph) throws IOException {
        if (labels.isEmpty()) {
            throw new IllegalStateException(title + " has no labels");
        }
        List<String> groups = file.endsWith(".gml") ? fromAttribute(folder) : fromTable(folder, graph);
        if (groups.size() != graph.nodeCount()) {
            throw new IOException(title + " has " + graph.nodeCount() + " nodes, but labels for " + groups.size());
        }
        List<String> names = groups.stream().distinct().toList();
        return Partition.of(groups.stream().mapToInt(names::indexOf).toArray());
    }

    /** These files declare their nodes before their edges, so the graph has them in the same order. */
    private List<String> fromAttribute(Path folder) throws IOException {
        Pattern attribute = Pattern.compile("(?m)^\\s*" + labels + "\\s+(.+)$");
        return GML_NODE.matcher(Files.readString(folder.resolve(file)))
                .results()
                .flatMap(node -> attribute.matcher(node.group()).results())
                .map(found -> found.group(1))
                .toList();
    }

    /** A table may also list nodes that the graph lacks. */
    private List<String> fromTable(Path folder, Graph graph) throws IOException {
        LevelTable table = LevelTable.read(folder.resolve(labels));
        Map<String, String> groups = new HashMap<>();
        for (int row = 0; row < table.labels().size(); row++) {
            groups.put(
                    table.labels().get(row),
                    String.valueOf(table.levels().getFirst().groupOf(row)));
        }
        return graph.labels().stream()
                .filter(groups::containsKey)
                .map(groups::get)
                .toList();
    }

    @Override
    public String toString() {
        return title;
    }
}
