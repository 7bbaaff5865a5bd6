package dev.gradnav.ground;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/** Reads what {@code --junit} wrote, with the JDK's parser. */
public final class JUnitFile {
    private JUnitFile() {}

    /** By the name of each test case, its element's name and text, such as "failure: ...". */
    public static Map<String, String> cases(Path file) throws IOException {
        Element root;
        try {
            root = DocumentBuilderFactory.newDefaultInstance()
                    .newDocumentBuilder()
                    .parse(file.toFile())
                    .getDocumentElement();
        } catch (ParserConfigurationException | SAXException e) {
            throw new IOException(e);
        }
        Map<String, String> cases = new LinkedHashMap<>();
        NodeList all = root.getElementsByTagName("testcase");
        for (int i = 0; i < all.getLength(); i++) {
            Element each = (Element) all.item(i);
            Element outcome = (Element) each.getElementsByTagName("*").item(0);
            cases.put(each.getAttribute("name"), outcome.getTagName() + ": " + outcome.getTextContent());
        }
        assertThat(root.getAttribute("tests")).isEqualTo(String.valueOf(cases.size()));
        for (String kind : new String[] {"failure", "error"}) {
            assertThat(root.getAttribute(kind + "s"))
                    .isEqualTo(String.valueOf(root.getElementsByTagName(kind).getLength()));
        }
        return cases;
    }
}
