package dev.gradnav.ground.report;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;

/** Verdicts as JUnit XML, in the form that Jenkins and GitLab read. */
public record JUnitSuite(String name, List<Case> cases) {
    /** How a test case ended. A failure missed a limit, and an error gave no whole result. */
    public enum Verdict {
        PASSED,
        FAILURE,
        ERROR,
        SKIPPED
    }

    /**
     * One test case.
     *
     * @param commands those that repeat it
     */
    public record Case(String name, Verdict verdict, String message, List<String> commands) {
        public static Case passed(String name, String result) {
            return new Case(name, Verdict.PASSED, result, List.of());
        }

        public static Case failure(String name, String message, String... commands) {
            return new Case(name, Verdict.FAILURE, message, List.of(commands));
        }

        public static Case error(String name, String message, String command) {
            return new Case(name, Verdict.ERROR, message, List.of(command));
        }

        public static Case skipped(String name, String reason) {
            return new Case(name, Verdict.SKIPPED, reason, List.of());
        }
    }

    public void writeTo(OutputStream stream) throws IOException {
        Writer out = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8));
        String counts = " name=\"" + attribute(name) + "\" tests=\"" + cases.size() + "\" failures=\""
                + count(Verdict.FAILURE) + "\" errors=\"" + count(Verdict.ERROR) + "\"";
        out.write("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites" + counts + ">\n");
        out.write("  <testsuite" + counts + " skipped=\"" + count(Verdict.SKIPPED) + "\">\n");
        for (Case each : cases) {
            // Jenkins takes what comes before the last dot for a package.
            out.write("    <testcase classname=\"gradnav." + attribute(name.replace('.', '_')) + "\" name=\""
                    + attribute(each.name()) + "\">\n      " + outcome(each) + "\n    </testcase>\n");
        }
        out.write("  </testsuite>\n</testsuites>\n");
        out.flush();
    }

    private long count(Verdict verdict) {
        return cases.stream().filter(each -> each.verdict() == verdict).count();
    }

    /** GitLab shows only the element's text, so that repeats the message. */
    private static String outcome(Case each) {
        String tag = each.verdict().name().toLowerCase(Locale.ROOT);
        String opening = "<" + tag + " message=\"" + attribute(each.message()) + "\"";
        return switch (each.verdict()) {
            case PASSED -> "<system-out>" + text(each.message()) + "</system-out>";
            case SKIPPED -> opening + "/>";
            case FAILURE, ERROR ->
                opening + ">" + text(each.message() + "\nTo repeat it:\n" + String.join("\n", each.commands())) + "</"
                        + tag + ">";
        };
    }

    private static String attribute(String value) {
        return text(value).replace("\n", "&#10;").replace("\t", "&#9;");
    }

    /** XML cannot hold most control characters even as references, so those are spelt out. */
    private static String text(String value) {
        StringBuilder xml = new StringBuilder();
        value.codePoints().forEach(code -> {
            if ("&<>\"\r".indexOf(code) >= 0) {
                xml.append("&#").append(code).append(';');
            } else if ((Character.isISOControl(code) && code != '\n' && code != '\t')
                    || Character.getType(code) == Character.SURROGATE
                    || code == 0xFFFE
                    || code == 0xFFFF) {
                xml.append(String.format(Locale.ROOT, "U+%04X", code));
            } else {
                xml.appendCodePoint(code);
            }
        });
        return xml.toString();
    }
}
