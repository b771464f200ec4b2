package org.foothold.core.internal.data;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import java.io.IOException;
import java.io.InputStream;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/**
 * Steps through the elements of one XML part of a workbook. It ignores namespaces, which differ between the Strict and
 * the Transitional form of .xlsx, and reads neither a DTD nor an external entity.
 */
final class WorkbookXml implements AutoCloseable {
    /** How a workbook writes a character that XML would lose, such as _x000D_ for a carriage return. */
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    private final InputStream in;
    private final XMLStreamReader xml;

    WorkbookXml(InputStream in) throws XMLStreamException {
        XMLInputFactory factory = new InputFactoryImpl();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        this.in = in;
        xml = factory.createXMLStreamReader(in);
    }

    /** Moves to the next element, and tells whether there is one. */
    boolean next() throws XMLStreamException {
        return nextWithin("");
    }

    /** Moves to the next element, at any depth, before the end tag of {@code parent}. Tells whether there is one. */
    boolean nextWithin(String parent) throws XMLStreamException {
        while (xml.hasNext()) {
            xml.next();
            if (xml.isStartElement()) {
                return true;
            }
            if (xml.isEndElement() && is(parent)) {
                break;
            }
        }
        return false;
    }

    boolean is(String element) {
        return xml.getLocalName().equals(element);
    }

    /** Returns an attribute of the element, or no text if it has none of that name. */
    String attribute(String name) {
        for (int i = 0; i < xml.getAttributeCount(); i++) {
            if (xml.getAttributeLocalName(i).equals(name)) {
                return xml.getAttributeValue(i);
            }
        }
        return "";
    }

    boolean flag(String attribute) {
        return isTrue(attribute(attribute));
    }

    static boolean isTrue(String value) {
        return value.equals("1") || value.equalsIgnoreCase("true");
    }

    /** Reads the element's text, and moves to its end. */
    String text() throws XMLStreamException {
        String text = xml.getElementText();
        return text.contains("_x")
                ? ESCAPE.matcher(text)
                        .replaceAll(code ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))))
                : text;
    }

    /** Reads a string that may come in runs of different fonts, without its phonetic guides, and moves to its end. */
    String richText() throws XMLStreamException {
        String element = xml.getLocalName();
        StringBuilder text = new StringBuilder();
        boolean inGuides = false;
        while (nextWithin(element)) {
            // The guides follow all runs.
            inGuides |= is("rPh");
            if (is("t") && !inGuides) {
                text.append(text());
            }
        }
        return text.toString();
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
