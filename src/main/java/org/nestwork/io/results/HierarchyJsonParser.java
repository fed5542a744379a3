package org.nestwork.io.results;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.nestwork.graph.Affinity;
import org.nestwork.graph.Evidence;
import org.nestwork.graph.GroupChange;
import org.nestwork.graph.Hierarchy;
import org.nestwork.graph.NoStructure;
import org.nestwork.graph.Partition;
import org.nestwork.graph.Provenance;
import org.nestwork.graph.Spectrum;
import org.nestwork.graph.Update;
import org.nestwork.io.base.Messages;
import org.nestwork.io.text.ContentException;

/** Reads what {@link HierarchyJson} writes, and checks that it is a consistent hierarchy. */
public final class HierarchyJsonParser {
    private record Kind(boolean directed, boolean signed) {}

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
        if (version < HierarchyJson.PLAIN_VERSION || version > HierarchyJson.LATEST_VERSION) {
            throw new IllegalArgumentException("the format version is " + version + ", and this release reads up to "
                    + HierarchyJson.LATEST_VERSION + "; use a later Nestwork");
        }
        Provenance provenance = new Provenance(
                json.get("method", String.class),
                json.get("backend", String.class),
                json.get("denseBackend", String.class),
                json.get("seed", Long.class),
                json.get("weighted", Boolean.class),
                json.get("matrixProducts", Long.class));
        int edgeCount = json.integer("edgeCount");
        Hierarchy.Builder builder = Hierarchy.builder(json.list("nodes", String.class), edgeCount, provenance);
        List<JsonObject> levels = json.list("levels", JsonObject.class);
        int nodeCount = json.list("nodes", String.class).size();
        if (json.integer("nodeCount") != nodeCount || edgeCount < 0 || edgeCount > nodeCount * (nodeCount - 1L) / 2) {
            throw new IllegalArgumentException("'nodeCount' is " + json.integer("nodeCount") + " and 'edgeCount' "
                    + edgeCount + ", which does not fit the " + nodeCount + " nodes");
        }
        boolean plain = version == HierarchyJson.PLAIN_VERSION;
        Kind kind =
                new Kind(!plain && json.get("directed", Boolean.class), !plain && json.get("signed", Boolean.class));
        levels.forEach(level -> addLevel(level, kind, builder));
        checkAffinities(levels, edgeCount, kind, provenance.weighted());
        addOptional(json, levels.size(), builder);
        if (json.has("nextGroupId")) {
            addLineage(json, levels, builder);
        }
        JsonObject spectrum = json.get("spectrum", JsonObject.class);
        return builder.merges(json.integers("merges"))
                .confidences(json.numbers("confidences"))
                .spectrum(new Spectrum(
                        spectrum.number("radius"), boxed(spectrum, "assortative"), boxed(spectrum, "disassortative")))
                .build();
    }

    private static void addLevel(JsonObject level, Kind kind, Hierarchy.Builder builder) {
        Partition partition = partition(level);
        builder.addLevel(
                partition, affinity(partition, kind, level), evidence(level.get("evidence", JsonObject.class)));
        if (level.has("support") || level.has("groupSupports")) {
            builder.support(level.number("support"), level.numbers("groupSupports"));
        }
        if (level.has("leftoverGroup")) {
            builder.leftoverGroup(level.integer("leftoverGroup"));
        }
    }

    /** Every level holds all the edges. */
    private static void checkAffinities(List<JsonObject> levels, int edgeCount, Kind kind, boolean isWeighted) {
        double[] totals = levels.stream()
                .mapToDouble(level -> level.list("affinities", double[].class).stream()
                        .mapToDouble(pair -> (kind.signed() ? pair[4] + pair[5] : pair[2])
                                / (kind.directed() || pair[0] != pair[1] ? 1 : 2))
                        .sum())
                .toArray();
        for (double total : totals) {
            boolean isShort =
                    isWeighted ? total == 0 && edgeCount > 0 : kind.directed() ? total < edgeCount : total != edgeCount;
            if (isShort || Math.abs(total - totals[0]) > 1e-6 * total + Double.MIN_NORMAL) {
                throw new IllegalArgumentException("the 'affinities' of a level do not add up to the graph's "
                        + Messages.count(edgeCount, "edge"));
            }
        }
    }

    /** The keys that a file of this format version may lack. */
    private static void addOptional(JsonObject json, int levelCount, Hierarchy.Builder builder) {
        if (json.has("mainLevel")) {
            int number = json.integer("mainLevel");
            if (number < 1 || number > levelCount) {
                throw new IllegalArgumentException("'mainLevel' must be from 1 to " + levelCount + ", not " + number);
            }
            builder.mainLevel(number - 1);
        }
        if (json.has("noStructure")) {
            builder.noStructure(
                    named(json.get("noStructure", String.class), NoStructure.values(), "a reason for no structure"));
        }
        if (json.has("whyJava")) {
            builder.whyJava(json.get("whyJava", String.class));
        }
        if (json.has("sources")) {
            Map<String, Double> shares = new LinkedHashMap<>();
            json.list("sources", JsonObject.class)
                    .forEach(source -> shares.put(source.get("name", String.class), source.number("share")));
            builder.sources(shares);
        }
        if (json.has("update")) {
            JsonObject update = json.get("update", JsonObject.class);
            builder.update(new Update(
                    named(update.get("kind", String.class), Update.Kind.values(), "a kind of update"),
                    update.integer("sharedNodes")));
        }
        if (json.has("sides")) {
            builder.sides(
                    json.has("sidesDeclared") && json.get("sidesDeclared", Boolean.class), json.integers("sides"));
        }
        if (json.has("finerCuts")) {
            JsonObject finer = json.get("finerCuts", JsonObject.class);
            builder.finerCuts(partition(finer), finer.integers("merges"));
        }
    }

    private static void addLineage(JsonObject json, List<JsonObject> levels, Hierarchy.Builder builder) {
        List<GroupChange> changes = json.list("changes", JsonObject.class).stream()
                .map(change -> new GroupChange(
                        named(change.get("kind", String.class), GroupChange.Kind.values(), "a kind of change"),
                        Arrays.stream(change.longs("before")).boxed().toList(),
                        Arrays.stream(change.longs("after")).boxed().toList()))
                .toList();
        builder.groupIds(
                levels.stream().map(level -> level.longs("groupIds")).toList(),
                json.get("nextGroupId", Long.class),
                changes);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        json.list("fingerprint", String.class)
                .forEach(piece -> bytes.writeBytes(Base64.getDecoder().decode(piece)));
        builder.fingerprint(bytes.toByteArray());
    }

    private static <T extends Enum<T>> T named(String name, T[] constants, String what) {
        return Arrays.stream(constants)
                .filter(known -> HierarchyJson.nameOf(known).equals(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(Messages.shown(name) + " is not " + what));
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

    private static Affinity affinity(Partition partition, Kind kind, JsonObject level) {
        List<double[]> pairs = level.list("affinities", double[].class);
        if (pairs.stream().anyMatch(pair -> pair.length != (kind.signed() ? 6 : 4))) {
            throw new IllegalArgumentException(
                    "each entry of 'affinities' must have " + (kind.signed() ? "six" : "four") + " numbers");
        }
        return Affinity.of(
                partition,
                kind.directed(),
                pairs.stream()
                        .mapToInt(pair -> JsonObject.whole("affinities", pair[0]))
                        .toArray(),
                pairs.stream()
                        .mapToInt(pair -> JsonObject.whole("affinities", pair[1]))
                        .toArray(),
                pairs.stream().mapToDouble(pair -> pair[kind.signed() ? 4 : 2]).toArray(),
                kind.signed() ? pairs.stream().mapToDouble(pair -> pair[5]).toArray() : null);
    }

    private static Evidence evidence(JsonObject json) {
        return new Evidence(
                named(json.get("kind", String.class), Evidence.Kind.values(), "a kind of evidence"),
                json.number("score"),
                json.get("degenerate", Boolean.class),
                boxed(json, "observedErrors"),
                boxed(json, "expectedErrors"));
    }

    private static List<Double> boxed(JsonObject json, String key) {
        return Arrays.stream(json.numbers(key)).boxed().toList();
    }
}
