package org.nestwork.io.results;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.nestwork.io.text.XmlEscape;
import org.w3c.dom.DOMException;
import org.w3c.dom.Document;

/** Chooses the ids of nodes, which GraphML's schema wants to be NMTOKENs. */
final class GraphMlIds {
    private final Document names;
    private final Map<Integer, Boolean> verdicts = new HashMap<>();

    private GraphMlIds() {
        try {
            names = DocumentBuilderFactory.newDefaultInstance()
                    .newDocumentBuilder()
                    .newDocument();
        } catch (ParserConfigurationException e) {
            throw new IllegalStateException(e);
        }
    }

    /** A label that is a token is its node's id. If XML cannot hold some label at all, every node is numbered. */
    static List<String> of(List<String> labels) {
        boolean writable = labels.stream()
                .allMatch(label -> !label.isEmpty() && label.codePoints().allMatch(XmlEscape::isLegal));
        Set<String> taken = writable ? new HashSet<>(labels) : Set.of();
        GraphMlIds rules = new GraphMlIds();
        List<String> ids = new ArrayList<>();
        for (String label : labels) {
            String id = label;
            if (!writable || !label.codePoints().allMatch(rules::isNameCharacter)) {
                id = "n" + ids.size();
                while (taken.contains(id)) {
                    id += "_";
                }
            }
            ids.add(id);
        }
        return ids;
    }

    /** Validators use the character tables of XML 1.0's early editions, which the JDK offers only through its DOM. */
    private boolean isNameCharacter(int symbol) {
        if (symbol < 0x80) {
            return Character.isLetterOrDigit(symbol) || "._:-".indexOf(symbol) >= 0;
        }
        return verdicts.computeIfAbsent(symbol, unused -> {
            try {
                names.createElement("_" + Character.toString(symbol));
                return true;
            } catch (DOMException invalid) {
                return false;
            }
        });
    }
}
