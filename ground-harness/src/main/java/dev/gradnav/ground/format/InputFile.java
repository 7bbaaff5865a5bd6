package dev.gradnav.ground.format;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;

/**
 * The one way in for users' text files. It undoes gzip, a byte-order mark and UTF-16, going by content and not name.
 */
public final class InputFile {
    private static final int MARK_BYTES = 3;

    private InputFile() {}

    /** The file's content as UTF-8, or as it is if nothing marks its encoding. */
    public static InputStream open(Path file) throws IOException {
        if (Files.isDirectory(file)) {
            throw new InputException(file, "this is a folder; give a file");
        }
        if (!Files.exists(file)) {
            throw new NoSuchFileException(file.toString());
        }
        // Unlike a channel's stream, this one can read from a pipe.
        InputStream in = new BufferedInputStream(new FileInputStream(file.toFile()));
        if (startsWith(in, 0x1F, 0x8B)) {
            in = new BufferedInputStream(new GZIPInputStream(in));
        }
        if (startsWith(in, 0xEF, 0xBB, 0xBF)) {
            in.skipNBytes(MARK_BYTES);
        } else if (startsWith(in, 0xFF, 0xFE) || startsWith(in, 0xFE, 0xFF)) {
            try (InputStream wide = in) {
                return new ByteArrayInputStream(
                        new String(wide.readAllBytes(), StandardCharsets.UTF_16).getBytes(StandardCharsets.UTF_8));
            }
        }
        return in;
    }

    /** A reader for files whose meaning lies in ASCII. Other bytes, as in comments, may be replaced. */
    public static BufferedReader reader(Path file) throws IOException {
        return new BufferedReader(new InputStreamReader(open(file), StandardCharsets.UTF_8));
    }

    /** The whole text of a file, up to a limit. */
    public static String text(Path file, int maxMegabytes) {
        try (InputStream in = open(file)) {
            byte[] bytes = in.readNBytes((maxMegabytes << 20) + 1);
            if (bytes.length > maxMegabytes << 20) {
                throw new InputException(
                        file, "larger than the limit of " + maxMegabytes + " MB; is it the right file?");
            }
            return new String(bytes, StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw unreadable(file, e);
        }
    }

    /** The files in a folder and below it, or the file itself. What is hidden, such as a repository, is left out. */
    public static List<Path> filesUnder(Path path) throws IOException {
        if (!Files.isDirectory(path)) {
            return List.of(path);
        }
        List<Path> files = new ArrayList<>();
        try (Stream<Path> entries = Files.list(path)) {
            for (Path entry : entries.filter(each -> Files.exists(each)
                            && !String.valueOf(each.getFileName()).startsWith("."))
                    .sorted()
                    .toList()) {
                files.addAll(filesUnder(entry));
            }
        }
        return files;
    }

    public static InputException unreadable(Path file, IOException e) {
        return new InputException(
                file, "cannot be read: " + InputException.reason(e) + "; check the path and the file");
    }

    /** The SHA-256 of the file as it is stored, in hexadecimal. */
    public static String sha256(Path file) {
        try (DigestInputStream in =
                new DigestInputStream(Files.newInputStream(file), MessageDigest.getInstance("SHA-256"))) {
            in.transferTo(OutputStream.nullOutputStream());
            return HexFormat.of().formatHex(in.getMessageDigest().digest());
        } catch (IOException e) {
            throw unreadable(file, e);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every JVM has SHA-256", e);
        }
    }

    private static boolean startsWith(InputStream in, int... mark) throws IOException {
        in.mark(MARK_BYTES);
        boolean matches = true;
        for (int octet : mark) {
            matches &= in.read() == octet;
        }
        in.reset();
        return matches;
    }
}
