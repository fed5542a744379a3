package org.nestwork.io.formats;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CancellationException;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;
import org.nestwork.io.base.ByteWindow;
import org.nestwork.io.base.Messages;
import org.nestwork.io.formats.DeclaredGraph.Attribute;
import org.nestwork.io.text.ContentException;
import org.nestwork.io.text.Source;

/** A cursor over the elements of XML, whatever their namespace. It loads no DTD and expands no declared entity. */
final class XmlElements {
    static final int MAX_DEPTH = 100;

    /** Called for each element, with its name in lower case. What the visitor leaves unread of it is skipped. */
    interface Visitor {
        void visit(String name) throws IOException;
    }

    private final Source source;
    private final XmlText text;
    private final XMLStreamReader xml;
    private int depth;

    XmlElements(Source source) throws IOException {
        this.source = source;
        this.text = new XmlText(source);
        try {
            xml = factory().createXMLStreamReader(text);
        } catch (XMLStreamException e) {
            throw failure(e);
        }
    }

    private static XMLInputFactory factory() {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
        // Exporters use prefixes that they never declare.
        factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
        // The JDK counts each &amp; against its limits on entities. Depth is checked here, with a clearer message.
        for (String limit : List.of("maxGeneralEntitySizeLimit", "totalEntitySizeLimit", "maxElementDepth")) {
            factory.setProperty("jdk.xml." + limit, 0);
        }
        return factory;
    }

    /** Visits the children of the root, which must have the given name, and reads to the end of the file. */
    void document(String root, Visitor visitor) throws IOException {
        try {
            while (next() != XMLStreamConstants.END_DOCUMENT) {
                if (xml.isStartElement()) {
                    if (!name().equals(root)) {
                        throw error("expected <" + root + ">, but found " + Messages.shown(name())
                                + "; withFormat names another format");
                    }
                    children(visitor);
                }
            }
        } catch (IllegalArgumentException limit) {
            throw error(String.valueOf(limit.getMessage()));
        }
    }

    void children(Visitor visitor) throws IOException {
        int level = depth;
        while (depth >= level) {
            if (next() == XMLStreamConstants.START_ELEMENT && depth == level + 1) {
                visitor.visit(name());
            }
        }
    }

    /** Reads the element, and returns the text that is directly in it. */
    Attribute content(String key) throws IOException {
        Attribute padded = paddedContent(key);
        return new Attribute(key, padded.text().strip(), padded.line());
    }

    /** Like {@link #content}, with the blanks around the text. */
    Attribute paddedContent(String key) throws IOException {
        long line = line();
        StringBuilder content = new StringBuilder();
        int level = depth;
        while (depth >= level) {
            int event = next();
            if (depth == level && (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA)) {
                if (content.length() + xml.getTextLength() > ByteWindow.MAX_BYTES) {
                    throw error(XmlText.tooLong());
                }
                content.append(xml.getTextCharacters(), xml.getTextStart(), xml.getTextLength());
            }
        }
        return new Attribute(key, content.toString(), line);
    }

    @Nullable
    Attribute attribute(String key) {
        for (int index = 0; index < xml.getAttributeCount(); index++) {
            if (xml.getAttributeLocalName(index).equalsIgnoreCase(key)
                    && !xml.getAttributeValue(index).isEmpty()) {
                return new Attribute(key, xml.getAttributeValue(index), line());
            }
        }
        return null;
    }

    String attribute(String key, String otherwise) {
        Attribute attribute = attribute(key);
        return attribute == null ? otherwise : attribute.text();
    }

    Attribute required(String key) throws ContentException {
        Attribute attribute = attribute(key);
        if (attribute == null) {
            throw error("this <" + name() + "> has no " + key);
        }
        return attribute;
    }

    private String name() {
        String name = xml.getLocalName();
        return name.substring(name.indexOf(':') + 1).toLowerCase(Locale.ROOT);
    }

    private int next() throws IOException {
        int event;
        try {
            event = xml.next();
        } catch (XMLStreamException e) {
            throw failure(e);
        } catch (CancellationException e) {
            throw e;
        } catch (RuntimeException e) {
            // For some faults in a DOCTYPE, the JDK's parser lacks the message text and throws an unchecked exception.
            throw error("the XML is malformed");
        }
        text.noteEvent();
        depth += event == XMLStreamConstants.START_ELEMENT ? 1 : 0;
        depth -= event == XMLStreamConstants.END_ELEMENT ? 1 : 0;
        if (depth > MAX_DEPTH) {
            throw error("elements are nested more than " + MAX_DEPTH + " deep; export the graph without its groups");
        }
        return event;
    }

    private IOException failure(XMLStreamException failure) {
        if (failure.getNestedException() instanceof IOException cause) {
            return cause;
        }
        String message = String.valueOf(failure.getMessage()).replaceFirst("(?s)^ParseError.*?Message: ", "");
        String brief = message.substring(0, Math.min(message.length(), 200)).replaceAll("\\p{Cc}", "?");
        return source.error(
                text.lineOf(
                        failure.getLocation() == null
                                ? 0
                                : failure.getLocation().getLineNumber()),
                (text.isExhausted() ? "the XML is truncated or malformed: " : "the XML is malformed: ") + brief);
    }

    long line() {
        return text.lineOf(xml.getLocation().getLineNumber());
    }

    ContentException error(String cause) {
        return source.error(line(), cause);
    }
}
