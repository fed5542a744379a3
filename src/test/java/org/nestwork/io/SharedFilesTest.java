package org.nestwork.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nestwork.SharedData;
import org.nestwork.graph.Graph;

/** Real files against the counts that are published with them. {@link GmlTest} has those in GML. */
class SharedFilesTest {
    @ParameterizedTest
    @CsvSource(textBlock = """
                    networks/HighSchool2013_facebook_known_pairs.csv.gz, 156, 1437
                    networks/ca-GrQc.txt, 5242, 14484
                    networks/email-Eu-core.txt, 1005, 16064
                    networks/email-Enron.txt.gz, 36692, 183831
                    networks/lastfm_edges.csv, 7624, 27806
                    networks/socfb-Northwestern25.edges.gz, 10567, 488337
                    networks/dblp.csv.gz, 317080, 1049866
                    formats/USAir97.net, 332, 2126
                    formats/jazz.net, 198, 2742
                    formats/zachary.net, 34, 78
                    formats/karate.GraphML, 34, 78
                    formats/openflights_usa.graphml.gz, 546, 2781
                    formats/got-network.graphml, 107, 352
                    formats/got-edges.csv, 107, 352
                    formats/NotesList.graphml, 4, 3
                    formats/LesMiserables.gexf, 77, 254
                    formats/celegans.gexf, 306, 2148
                    formats/sp_school_day1.gexf.gz, 236, 5899
                    formats/chesapeake.mtx, 39, 170
                    formats/Ragusa16.mtx, 24, 58
                    formats/lesmis.graph, 77, 254
                    formats/hep-th.graph, 8361, 15751
                    formats/out.moreno_lesmis, 77, 254
                    formats/out.sociopatterns-infectious, 410, 2765
                    formats/marvel-unimodal-edges.csv, 327, 9891
                    formats/facebook_combined.txt, 4039, 88234
                    formats/news_2cl_1_Docr.csv, 400, 33854
                    """)
    void aFileHasItsCountsWithOrWithoutItsName(String name, int nodes, int edges) throws IOException {
        Path file = SharedData.path(name);
        Graph graph = GraphReader.create().load(file);
        assertThat(List.of(graph.nodeCount(), graph.edgeCount())).containsExactly(nodes, edges);
        try (InputStream in = Files.newInputStream(file)) {
            assertThat(GraphReader.create().load(in, "stream")).isEqualTo(graph);
        }
    }

    @Test
    void thePrimarySchoolReadsWithItsColumns() throws IOException {
        Graph graph = GraphReader.create().withColumns("2", "3").load(SharedData.path("networks/primaryschool.csv.gz"));
        assertThat(List.of(graph.nodeCount(), graph.edgeCount())).containsExactly(242, 8317);
    }
}
