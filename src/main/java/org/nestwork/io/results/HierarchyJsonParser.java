package org.nestwork.io.results;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import org.nestwork.graph.Affinity;
import org.nestwork.graph.Evidence;
import org.nestwork.graph.Hierarchy;
import org.nestwork.graph.Partition;
import org.nestwork.graph.Provenance;
import org.nestwork.graph.Spectrum;
import org.nestwork.io.text.ContentException;

/** Reads what {@link HierarchyJson} writes, and checks that it is a consistent hierarchy. */
public final class HierarchyJsonParser {
    private HierarchyJsonParser() {}

    /** The name is what messages call the text. */
    public static Hierarchy parse(InputStream text, String name) throws IOException {
        try (JsonParser json = new JsonFactory().createParser(text)) {
            try {
                return hierarchy(document(json));
            } catch (JsonProcessingException e) {
                throw new ContentException(name, json.currentLocation().getLineNr(), e.getOriginalMessage());
            }
        } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
            throw new ContentException(name, 0, String.valueOf(e.getMessage()));
        }
    }

    private static JsonObject document(JsonParser json) throws IOException {
        if (json.nextToken() == JsonToken.START_OBJECT) {
            JsonObject document = JsonObject.parse(json);
            if (json.nextToken() == null) {
                return document;
            }
        }
        throw new IllegalArgumentException("expected one JSON object, as 'nestwork detect' writes it");
    }

    private static Hierarchy hierarchy(JsonObject json) {
        long version = json.get("formatVersion", Long.class);
        if (version != HierarchyJson.FORMAT_VERSION) {
            throw new IllegalArgumentException("the format version is " + version + ", and this release reads up to "
                    + HierarchyJson.FORMAT_VERSION + "; use a later Nestwork");
        }
        Provenance provenance = new Provenance(
                json.get("method", String.class),
                json.get("backend", String.class),
                json.get("denseBackend", String.class),
                json.get("seed", Long.class),
                json.get("weighted", Boolean.class),
                json.get("matrixProducts", Long.class));
        int edgeCount = JsonObject.whole("edgeCount", json.number("edgeCount"));
        Hierarchy.Builder builder = Hierarchy.builder(json.list("nodes", String.class), edgeCount, provenance);
        for (JsonObject level : json.list("levels", JsonObject.class)) {
            Partition partition = partition(level);
            builder.addLevel(partition, affinity(partition, level), evidence(level.get("evidence", JsonObject.class)));
        }
        JsonObject spectrum = json.get("spectrum", JsonObject.class);
        return builder.merges(json.integers("merges"))
                .confidences(json.numbers("confidences"))
                .spectrum(new Spectrum(
                        spectrum.number("radius"), boxed(spectrum, "assortative"), boxed(spectrum, "disassortative")))
                .build();
    }

    /**
     * Refuses groups that {@link Partition} would renumber, since the stored affinities and merges would then refer to
     * the wrong groups.
     */
    private static Partition partition(JsonObject level) {
        int[] groups = level.integers("groups");
        Partition partition = Partition.of(groups);
        if (!Arrays.equals(groups, partition.toArray()) || partition.groupCount() != level.number("groupCount")) {
            throw new IllegalArgumentException(
                    "a level's groups must be numbered from 0 to groupCount - 1, largest first");
        }
        return partition;
    }

    private static Affinity affinity(Partition partition, JsonObject level) {
        List<double[]> pairs = level.list("affinities", double[].class);
        if (pairs.stream().anyMatch(pair -> pair.length != 4)) {
            throw new IllegalArgumentException("each entry of 'affinities' must have four numbers");
        }
        return Affinity.of(
                partition,
                pairs.stream()
                        .mapToInt(pair -> JsonObject.whole("affinities", pair[0]))
                        .toArray(),
                pairs.stream()
                        .mapToInt(pair -> JsonObject.whole("affinities", pair[1]))
                        .toArray(),
                pairs.stream().mapToDouble(pair -> pair[2]).toArray());
    }

    private static Evidence evidence(JsonObject json) {
        String name = json.get("kind", String.class);
        Evidence.Kind kind = Arrays.stream(Evidence.Kind.values())
                .filter(known -> HierarchyJson.nameOf(known).equals(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("'" + name + "' is not a kind of evidence"));
        return new Evidence(
                kind,
                json.number("score"),
                json.get("degenerate", Boolean.class),
                boxed(json, "observedErrors"),
                boxed(json, "expectedErrors"));
    }

    private static List<Double> boxed(JsonObject json, String key) {
        return Arrays.stream(json.numbers(key)).boxed().toList();
    }
}
