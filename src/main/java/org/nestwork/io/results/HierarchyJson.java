package org.nestwork.io.results;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.nestwork.graph.Affinity;
import org.nestwork.graph.Evidence;
import org.nestwork.graph.GroupChange;
import org.nestwork.graph.Hierarchy;
import org.nestwork.graph.Level;
import org.nestwork.graph.Partition;
import org.nestwork.graph.Provenance;

/** The JSON layout, which holds everything in a hierarchy. docs/cli.md describes it. */
public final class HierarchyJson {
    static final int PLAIN_VERSION = 1;

    /** For directed or signed graphs, whose affinities a reader of version 1 would misread. */
    static final int LATEST_VERSION = 2;

    private static final JsonFactory FACTORY =
            JsonFactory.builder().disable(StreamWriteFeature.AUTO_CLOSE_TARGET).build();

    private static final int PIECE = 3 << 14;

    private final JsonGenerator json;

    private HierarchyJson(JsonGenerator json) {
        this.json = json;
    }

    public static void write(
            Hierarchy hierarchy, List<Partition> cuts, Duration read, Duration detect, OutputStream out)
            throws IOException {
        Separators spacing = Separators.createDefaultInstance().withObjectFieldValueSpacing(Separators.Spacing.AFTER);
        try (JsonGenerator json = FACTORY.createGenerator(out)) {
            json.setPrettyPrinter(new DefaultPrettyPrinter(spacing)
                    .withArrayIndenter(null)
                    .withObjectIndenter(new DefaultIndenter("  ", "\n")));
            HierarchyJson layout = new HierarchyJson(json);
            json.writeStartObject();
            layout.run(hierarchy, read, detect);
            layout.groups(hierarchy, cuts);
            layout.details(hierarchy);
            layout.lineage(hierarchy);
            json.writeEndObject();
            json.writeRaw('\n');
        }
    }

    private void run(Hierarchy hierarchy, Duration read, Duration detect) throws IOException {
        Provenance provenance = hierarchy.provenance();
        boolean plain = !hierarchy.isDirected() && !hierarchy.isSigned();
        json.writeNumberField("formatVersion", plain ? PLAIN_VERSION : LATEST_VERSION);
        json.writeNumberField("nodeCount", hierarchy.nodeCount());
        json.writeNumberField("edgeCount", hierarchy.edgeCount());
        json.writeStringField("method", provenance.method());
        json.writeStringField("backend", provenance.backend());
        json.writeStringField("denseBackend", provenance.denseBackend());
        if (hierarchy.whyJava().isPresent()) {
            json.writeStringField("whyJava", hierarchy.whyJava().get());
        }
        json.writeNumberField("seed", provenance.seed());
        json.writeBooleanField("weighted", provenance.weighted());
        if (!plain) {
            json.writeBooleanField("directed", hierarchy.isDirected());
            json.writeBooleanField("signed", hierarchy.isSigned());
        }
        if (!hierarchy.sources().isEmpty()) {
            json.writeArrayFieldStart("sources");
            for (Map.Entry<String, Double> source : hierarchy.sources().entrySet()) {
                json.writeStartObject();
                json.writeStringField("name", source.getKey());
                json.writeNumberField("share", source.getValue());
                json.writeEndObject();
            }
            json.writeEndArray();
        }
        json.writeNumberField("matrixProducts", provenance.matrixProducts());
        json.writeObjectFieldStart("seconds");
        json.writeNumberField("read", read.toNanos() / 1e9);
        json.writeNumberField("detect", detect.toNanos() / 1e9);
        json.writeEndObject();
    }

    private void groups(Hierarchy hierarchy, List<Partition> cuts) throws IOException {
        json.writeArrayFieldStart("nodes");
        for (String label : hierarchy.labels()) {
            json.writeString(label);
        }
        json.writeEndArray();
        if (hierarchy.hasSides()) {
            integers(
                    "sides",
                    IntStream.range(0, hierarchy.nodeCount())
                            .map(hierarchy::side)
                            .toArray());
            json.writeBooleanField("sidesDeclared", hierarchy.hasDeclaredSides());
        }
        json.writeNumberField("mainLevel", hierarchy.levels().indexOf(hierarchy.mainLevel()) + 1);
        if (hierarchy.noStructure().isPresent()) {
            json.writeStringField("noStructure", nameOf(hierarchy.noStructure().get()));
        }
        json.writeArrayFieldStart("levels");
        for (Level level : hierarchy.levels()) {
            json.writeStartObject();
            partition(level.partition());
            json.writeFieldName("groupIds");
            json.writeArray(
                    IntStream.range(0, level.groupCount())
                            .mapToLong(level::groupId)
                            .toArray(),
                    0,
                    level.groupCount());
            measures(level);
            evidence(level.evidence());
            affinity(level.affinity());
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeArrayFieldStart("cuts");
        for (Partition cut : cuts) {
            json.writeStartObject();
            partition(cut);
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void details(Hierarchy hierarchy) throws IOException {
        integers("merges", hierarchy.merges());
        if (hierarchy.maxCut() > hierarchy.levels().getFirst().groupCount()) {
            json.writeObjectFieldStart("finerCuts");
            partition(hierarchy.cut(hierarchy.maxCut()));
            integers("merges", hierarchy.finerMerges());
            json.writeEndObject();
        }
        json.writeArrayFieldStart("confidences");
        for (int node = 0; node < hierarchy.nodeCount(); node++) {
            json.writeNumber(hierarchy.confidence(node));
        }
        json.writeEndArray();
        json.writeObjectFieldStart("spectrum");
        json.writeNumberField("radius", hierarchy.spectrum().radius());
        reals("assortative", hierarchy.spectrum().assortative());
        reals("disassortative", hierarchy.spectrum().disassortative());
        json.writeEndObject();
    }

    private void lineage(Hierarchy hierarchy) throws IOException {
        json.writeNumberField("nextGroupId", hierarchy.nextGroupId());
        if (hierarchy.update().isPresent()) {
            json.writeObjectFieldStart("update");
            json.writeStringField("kind", nameOf(hierarchy.update().get().kind()));
            json.writeNumberField("sharedNodes", hierarchy.update().get().sharedNodes());
            json.writeEndObject();
        }
        json.writeArrayFieldStart("changes");
        for (GroupChange change : hierarchy.changes()) {
            json.writeStartObject();
            json.writeStringField("kind", nameOf(change.kind()));
            ids("before", change.before());
            ids("after", change.after());
            json.writeEndObject();
        }
        json.writeEndArray();
        // In pieces, since a reader may limit the length of a string.
        json.writeArrayFieldStart("fingerprint");
        byte[] bytes = hierarchy.fingerprint();
        for (int from = 0; from < bytes.length; from += PIECE) {
            json.writeBinary(bytes, from, Math.min(PIECE, bytes.length - from));
        }
        json.writeEndArray();
    }

    private void ids(String name, List<Long> ids) throws IOException {
        json.writeFieldName(name);
        json.writeArray(ids.stream().mapToLong(Long::longValue).toArray(), 0, ids.size());
    }

    private void partition(Partition partition) throws IOException {
        json.writeNumberField("groupCount", partition.groupCount());
        integers(
                "sizes",
                IntStream.range(0, partition.groupCount())
                        .map(partition::groupSize)
                        .toArray());
        integers("groups", partition.toArray());
    }

    /** JSON has no NaN, so what was not measured is left out. */
    private void measures(Level level) throws IOException {
        if (level.leftoverGroup().isPresent()) {
            json.writeNumberField("leftoverGroup", level.leftoverGroup().getAsInt());
        }
        if (!Double.isNaN(level.support())) {
            json.writeNumberField("support", level.support());
            reals(
                    "groupSupports",
                    IntStream.range(0, level.groupCount())
                            .mapToObj(level::groupSupport)
                            .toList());
        }
        double modularity = level.modularity();
        if (!Double.isNaN(modularity)) {
            json.writeNumberField("modularity", modularity);
        }
    }

    private void evidence(Evidence evidence) throws IOException {
        json.writeObjectFieldStart("evidence");
        json.writeStringField("kind", nameOf(evidence.kind()));
        json.writeNumberField("score", evidence.score());
        json.writeBooleanField("degenerate", evidence.degenerate());
        reals("observedErrors", evidence.observedErrors());
        reals("expectedErrors", evidence.expectedErrors());
        json.writeEndObject();
    }

    static String nameOf(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Only the linked pairs, so that thousands of groups stay small. */
    private void affinity(Affinity affinity) throws IOException {
        json.writeArrayFieldStart("affinities");
        for (int first = 0; first < affinity.groupCount(); first++) {
            for (int second : affinity.linkedGroups(first)) {
                if (affinity.isDirected() || second >= first) {
                    json.writeStartArray();
                    json.writeNumber(first);
                    json.writeNumber(second);
                    json.writeNumber(affinity.weight(first, second));
                    json.writeNumber(affinity.get(first, second));
                    if (affinity.isSigned()) {
                        json.writeNumber(affinity.positiveWeight(first, second));
                        json.writeNumber(affinity.negativeWeight(first, second));
                    }
                    json.writeEndArray();
                }
            }
        }
        json.writeEndArray();
    }

    private void integers(String name, int[] values) throws IOException {
        json.writeFieldName(name);
        json.writeArray(values, 0, values.length);
    }

    private void reals(String name, List<Double> values) throws IOException {
        json.writeArrayFieldStart(name);
        for (double value : values) {
            json.writeNumber(value);
        }
        json.writeEndArray();
    }
}
