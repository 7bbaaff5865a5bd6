package dev.gradnav.ground.scenario;

import org.yaml.snakeyaml.error.MarkedYAMLException;

/** Words the cause and the remedy of a syntax error in YAML. The parser tells them apart only in its own text. */
final class YamlProblem {
    private YamlProblem() {}

    static String of(MarkedYAMLException e, String text) {
        String clue = e.getContext() + " " + e.getProblem();
        String opened = e.getContextMark() == null
                ? ""
                : " on line " + (e.getContextMark().getLine() + 1);
        if (text.contains("\u00A0")) {
            return "it has no-break spaces, as from a web page; replace them with plain ones";
        }
        if (clue.contains("(TAB)")) {
            return "the line has a tab; indent with spaces";
        }
        if (clue.contains("escape")) {
            return "a backslash stands between double quotes; use single quotes, or forward slashes";
        }
        if (clue.contains("quoted scalar")) {
            return "the quote that opens" + opened + " is never closed; close it";
        }
        if (clue.contains("a flow")) {
            return "the list or mapping" + opened + " does not end as it should; check its brackets and commas";
        }
        if (clue.contains("alias")) {
            return "a value begins with *, but names no anchor; put it in quotes";
        }
        if (clue.contains("single document")) {
            return "a second document begins here; keep one";
        }
        if (clue.contains("cannot start any token")) {
            return "a value begins with a character that YAML reserves; put it in quotes";
        }
        if (clue.contains("simple key")) {
            return "the key" + opened + " has no colon; write it as key: value, with the space";
        }
        if (clue.contains("mapping values")) {
            return "a colon stands where no key can; check the indentation and the line before, or quote the value";
        }
        return "the line does not fit those before it; check the indentation, brackets and quotes";
    }
}
