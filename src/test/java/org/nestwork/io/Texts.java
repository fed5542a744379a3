package org.nestwork.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.zip.GZIPOutputStream;
import org.nestwork.graph.Graph;

/** Files in memory. */
final class Texts {
    private Texts() {}

    static Graph read(String text) throws IOException {
        return read(GraphReader.create(), text);
    }

    static Graph read(GraphReader reader, String text) throws IOException {
        return reader.load(new ByteArrayInputStream(text.getBytes(UTF_8)), "edges");
    }

    static Graph read(byte[] bytes) throws IOException {
        return GraphReader.create().load(new ByteArrayInputStream(bytes), "edges");
    }

    static byte[] gzip(byte[] bytes) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (GZIPOutputStream out = new GZIPOutputStream(packed)) {
            out.write(bytes);
        }
        return packed.toByteArray();
    }

    static Graph path(String... labels) {
        Graph.Builder builder = Graph.builder();
        for (int node = 1; node < labels.length; node++) {
            builder.addEdge(labels[node - 1], labels[node]);
        }
        return builder.build();
    }
}
