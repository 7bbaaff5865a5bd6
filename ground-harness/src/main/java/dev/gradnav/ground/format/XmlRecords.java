package dev.gradnav.ground.format;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/**
 * Streams the records of an XML file, wherever they lie in it and whatever their namespace. It loads no DTD or entity.
 */
public final class XmlRecords {
    private static final int MAX_MEGABYTES = 8192;
    private static final int MAX_DEPTH = 64;

    /**
     * One record.
     *
     * @param within the names of the elements round it
     * @param texts of the elements inside it, by paths such as {@code Position/Phi}, and of their attributes, as
     *     {@code X@units}
     */
    public record Entry(Path file, long line, String name, List<String> within, Map<String, String> texts) {
        public double number(String path) {
            return numbers(path, 1)[0];
        }

        /** The numbers of one element, which white space parts. One written as NaN is NaN. */
        public double[] numbers(String path, int count) {
            String text = texts.get(path);
            if (text == null) {
                throw error("the " + name + " has no " + path + "; check that this is a GOCE product");
            }
            String[] cells = text.split("\\s+", -1);
            double[] values = Arrays.stream(cells)
                    .map(cell -> cell.equalsIgnoreCase("nan") ? OptionalDouble.of(Double.NaN) : Decimals.parse(cell))
                    .flatMapToDouble(OptionalDouble::stream)
                    .toArray();
            if (cells.length != count || values.length != count) {
                throw error(path + " is '" + text + "', but must be " + (count == 1 ? "a number" : count + " numbers"));
            }
            return values;
        }

        /** The numbers of some children of an element. */
        public double[] children(String parent, List<String> children) {
            return children.stream()
                    .mapToDouble(child -> number(parent + "/" + child))
                    .toArray();
        }

        public InputException error(String problem) {
            return new InputException(file, line, problem);
        }
    }

    private XmlRecords() {}

    /** Shows a consumer each element that has one of these names. */
    public static void read(Path file, Set<String> names, Consumer<Entry> entries) {
        readWhile(file, names, entry -> {
            entries.accept(entry);
            return true;
        });
    }

    /** The first element in a file that has one of these names. */
    public static Optional<Entry> first(Path file, Set<String> names) {
        List<Entry> found = new ArrayList<>();
        readWhile(file, names, entry -> !found.add(entry));
        return found.stream().findFirst();
    }

    private static void readWhile(Path file, Set<String> names, Predicate<Entry> wantsMore) {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
        factory.setProperty("jdk.xml.maxElementDepth", MAX_DEPTH);
        try (Reader in = InputFile.reader(file, MAX_MEGABYTES)) {
            XMLStreamReader xml = factory.createXMLStreamReader(in);
            Deque<String> open = new ArrayDeque<>();
            boolean more = true;
            while (more && xml.hasNext()) {
                xml.next();
                if (xml.getEventType() == XMLStreamConstants.DTD
                        && xml.getText().contains("<!ENTITY")) {
                    throw new InputException(file, "declares an XML entity, which is never loaded; remove its DOCTYPE");
                } else if (xml.isStartElement() && names.contains(xml.getLocalName())) {
                    more = wantsMore.test(new Entry(
                            file,
                            xml.getLocation().getLineNumber(),
                            xml.getLocalName(),
                            List.copyOf(open),
                            content(xml, "", new HashMap<>())));
                } else if (xml.isStartElement()) {
                    open.push(xml.getLocalName());
                } else if (xml.isEndElement()) {
                    open.pop();
                }
            }
        } catch (XMLStreamException e) {
            throw malformed(file, e);
        } catch (IOException e) {
            throw InputFile.unreadable(file, e);
        }
    }

    private static InputException malformed(Path file, XMLStreamException e) {
        if (e.getNestedException() instanceof IOException failed) {
            return InputFile.unreadable(file, failed);
        }
        long line = e.getLocation() == null ? 1 : Math.max(1, e.getLocation().getLineNumber());
        // The parser tells its errors apart only in its text.
        String clue = String.valueOf(e.getMessage());
        if (clue.contains("maxElementDepth")) {
            return new InputException(
                    file, line, "its XML nests more than " + MAX_DEPTH + " deep; is it the right file?");
        }
        if (clue.contains("was referenced")) {
            return new InputException(file, line, "uses an XML entity, which is never loaded; write its value out");
        }
        return new InputException(
                file,
                line,
                "is not whole, well-formed XML: it breaks off here, or has a bad tag or character; mend the line, or"
                        + " download the file again");
    }

    /** Reads to the end of the element that has just begun. */
    private static Map<String, String> content(XMLStreamReader xml, String path, Map<String, String> texts)
            throws XMLStreamException {
        for (int i = 0; i < xml.getAttributeCount(); i++) {
            texts.put(path + "@" + xml.getAttributeLocalName(i), xml.getAttributeValue(i));
        }
        StringBuilder text = new StringBuilder();
        while (xml.next() != XMLStreamConstants.END_ELEMENT) {
            if (xml.isStartElement()) {
                content(xml, path + (path.isEmpty() ? "" : "/") + xml.getLocalName(), texts);
            } else if (xml.isCharacters()) {
                text.append(xml.getText());
            }
        }
        texts.put(path, text.toString().strip());
        return texts;
    }
}
