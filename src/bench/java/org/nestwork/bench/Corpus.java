package org.nestwork.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The networks that the data folder lists in corpus/index.tsv. */
final class Corpus {
    record Entry(
            String name, boolean isDirected, boolean isWeighted, boolean isNested, boolean hasFeatures, String credit) {
        Network network() {
            return Network.inCorpus(name, isWeighted);
        }
    }

    private Corpus() {}

    static List<Entry> entries(Path folder) throws IOException {
        List<List<String>> rows = Files.readAllLines(folder.resolve("corpus/index.tsv")).stream()
                .map(line -> List.of(line.split("\t", -1)))
                .toList();
        List<String> header = rows.getFirst();
        return rows.stream()
                .skip(1)
                .map(row -> new Entry(
                        row.getFirst(),
                        row.get(header.indexOf("directed")).equals("yes"),
                        row.get(header.indexOf("weighted")).equals("yes"),
                        !row.get(header.indexOf("nested_labels")).isEmpty(),
                        !row.get(header.indexOf("features")).isEmpty(),
                        row.get(header.indexOf("credit"))))
                .toList();
    }
}
