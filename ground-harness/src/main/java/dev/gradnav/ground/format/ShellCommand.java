package dev.gradnav.ground.format;

import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Command lines for a user to paste into a POSIX shell. */
public final class ShellCommand {
    private static final Pattern SAFE_IN_A_SHELL = Pattern.compile("[\\w./=+-]+");

    private ShellCommand() {}

    /** The launcher with these arguments, each quoted if it must be. */
    public static String gradnav(Stream<String> arguments) {
        return Stream.concat(Stream.of("./gradnav"), arguments)
                .map(word -> SAFE_IN_A_SHELL.matcher(word).matches() ? word : "'" + word.replace("'", "'\\''") + "'")
                .collect(Collectors.joining(" "));
    }
}
