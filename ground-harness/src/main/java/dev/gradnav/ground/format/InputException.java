package dev.gradnav.ground.format;

import com.fasterxml.jackson.core.JsonProcessingException;
import java.io.EOFException;
import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.zip.ZipException;

/** Bad input from the user. The message names the file, the line or key, the cause and the remedy. */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public InputException(String message) {
        super(message);
    }

    public InputException(Path file, String problem) {
        this(file + ": " + problem);
    }

    public InputException(Path file, long line, String problem) {
        this(file + ":" + line + ": " + problem);
    }

    /** The end of a message about a format version that this release does not know. */
    public static String tooNew(int version, int newestRead) {
        return "is " + version + ", but this GradNav reads up to " + newestRead + "; use a newer one";
    }

    /** The cause of a failed file operation, in words. */
    public static String reason(IOException e) {
        if (e instanceof NoSuchFileException) {
            return "no such file";
        }
        if (e instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (e instanceof EOFException) {
            return "the file is cut short";
        }
        if (e instanceof ZipException) {
            return "its compressed data are damaged";
        }
        if (e instanceof CharacterCodingException) {
            return "it is not UTF-8 text";
        }
        if (e instanceof JsonProcessingException) {
            return "its JSON is damaged";
        }
        // What is left is the operating system's own reason.
        return Objects.requireNonNullElse(
                e instanceof FileSystemException failure ? failure.getReason() : e.getMessage(),
                "the system refused the operation");
    }
}
