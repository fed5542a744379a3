package org.nestwork.io.formats;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.nestwork.graph.Graph;
import org.nestwork.io.base.Messages;

/** What shows only when layers from several files are joined: names that fail to match. */
public final class LayerMatches {
    private LayerMatches() {}

    public static List<String> notices(Graph joined) {
        List<String> notices = new ArrayList<>();
        Collection<Graph> layers = joined.layers().values();
        LookAlikes.notice(joined.labels())
                .filter(text -> layers.stream()
                        .flatMap(layer -> layer.notices().stream())
                        .noneMatch(told -> told.text().equals(text)))
                .ifPresent(notices::add);
        int[] mentions = new int[joined.nodeCount()];
        layers.forEach(
                layer -> layer.labels().forEach(node -> mentions[joined.labels().indexOf(node)]++));
        joined.layers().entrySet().stream()
                .filter(layer -> layer.getValue().labels().stream()
                        .allMatch(node -> mentions[joined.labels().indexOf(node)] == 1))
                .map(Map.Entry::getKey)
                .findFirst()
                .ifPresent(name -> notices.add("The layer " + Messages.shown(name)
                        + " shares no node with another. Nodes are matched by name."));
        return notices;
    }
}
