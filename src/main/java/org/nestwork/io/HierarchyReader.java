package org.nestwork.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import org.nestwork.graph.Hierarchy;
import org.nestwork.io.results.HierarchyJsonParser;

/** Reads the JSON of {@link HierarchyWriter} back into an equal hierarchy. */
public final class HierarchyReader {
    private HierarchyReader() {}

    /**
     * {@return the hierarchy in a file}
     *
     * @param file JSON from this or an earlier release, which may be gzipped
     * @throws GraphFormatException if the content is malformed, or has a later format version
     * @throws IOException if the file cannot be read
     */
    public static Hierarchy read(Path file) throws IOException {
        return Inputs.read(file, text -> HierarchyJsonParser.parse(text, file.toString()));
    }

    /**
     * {@return the hierarchy in a stream}
     *
     * @param in JSON from this or an earlier release, which may be gzipped; left open
     * @param name what messages call the stream
     * @throws GraphFormatException if the content is malformed, or has a later format version
     * @throws IOException if the stream cannot be read
     */
    public static Hierarchy read(InputStream in, String name) throws IOException {
        return Inputs.read(in, name, null, text -> HierarchyJsonParser.parse(text, name));
    }
}
