package dev.gradnav.ground.format;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.FileInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.charset.Charset;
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
    private static final int HEAD_BYTES = 4;

    private InputFile() {}

    /**
     * A reader for files whose meaning lies in ASCII. Bytes of a code page, as in comments, are replaced. It refuses to
     * go on past a limit on the unpacked size.
     */
    public static BufferedReader reader(Path file, int maxMegabytes) throws IOException {
        InputStream in = unpacked(file);
        Charset charset = charset(head(in));
        BufferedReader reader = new BufferedReader(new InputStreamReader(new Limited(in, file, maxMegabytes), charset));
        reader.mark(1);
        if (reader.read() != '\uFEFF') {
            reader.reset();
        }
        return reader;
    }

    /** The whole text of a file, up to a limit, with its lines ending in line feeds. */
    public static String text(Path file, int maxMegabytes) {
        try (Reader in = reader(file, maxMegabytes)) {
            StringWriter text = new StringWriter();
            in.transferTo(text);
            return text.toString().replace("\r\n", "\n").replace('\r', '\n');
        } catch (IOException e) {
            throw unreadable(file, e);
        }
    }

    public static boolean isXml(Path file) {
        return beginning(file).stripLeading().startsWith("<");
    }

    /** A path from the command line, made absolute. */
    public static Path resolve(Path typed) {
        return resolve(Path.of(""), typed.toString());
    }

    /** A typed path, made absolute. */
    public static Path resolve(Path base, String text) {
        Path path = text.startsWith("~/")
                ? Path.of(System.getProperty("user.home"), text.substring(2))
                : base.resolve(text);
        try {
            return path.toRealPath();
        } catch (IOException e) {
            return path.toAbsolutePath().normalize();
        }
    }

    /** A file's first few lines. Those of a pipe are taken to be empty, since looking would use it up. */
    public static String beginning(Path file) {
        if (!Files.isRegularFile(file)) {
            return "";
        }
        try (Reader in = reader(file, Integer.MAX_VALUE)) {
            char[] start = new char[4096];
            return new String(start, 0, Math.max(0, in.read(start)));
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

    private static InputStream unpacked(Path file) throws IOException {
        if (Files.isDirectory(file)) {
            throw new InputException(file, "this is a folder; give a file");
        }
        if (!Files.exists(file)) {
            throw new NoSuchFileException(file.toString());
        }
        // Unlike a channel's stream, this one can read from a pipe.
        InputStream in = new BufferedInputStream(new FileInputStream(file.toFile()));
        String head = head(in);
        if (head.startsWith("504b0304") || head.startsWith("d0cf11e0")) {
            in.close();
            throw new InputException(file, "is a spreadsheet or a zip archive; save it as CSV, or unpack it");
        }
        return head.startsWith("1f8b") ? new BufferedInputStream(new GZIPInputStream(in)) : in;
    }

    /** Wide text begins with a byte-order mark, or else with zeros beside its ASCII. */
    private static Charset charset(String head) {
        if (head.matches("fffe0000|..000000")) {
            return Charset.forName("UTF-32LE");
        }
        if (head.startsWith("0000")) {
            return Charset.forName("UTF-32BE");
        }
        if (head.matches("fffe.*|..00..00")) {
            return StandardCharsets.UTF_16LE;
        }
        return head.matches("feff.*|00..00..") ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_8;
    }

    /** The next few bytes in hexadecimal, which are left unread. */
    private static String head(InputStream in) throws IOException {
        in.mark(HEAD_BYTES);
        String head = HexFormat.of().formatHex(in.readNBytes(HEAD_BYTES));
        in.reset();
        return head;
    }

    private static final class Limited extends FilterInputStream {
        private final Path file;
        private final int maxMegabytes;
        private long bytes;

        Limited(InputStream in, Path file, int maxMegabytes) throws IOException {
            super(in);
            this.file = file;
            this.maxMegabytes = maxMegabytes;
            if (Files.size(file) > (long) maxMegabytes << 20) {
                in.close();
                throw tooLarge();
            }
        }

        @Override
        public int read(byte[] into, int offset, int length) throws IOException {
            int count = super.read(into, offset, length);
            bytes += count;
            if (bytes > (long) maxMegabytes << 20) {
                throw tooLarge();
            }
            return count;
        }

        private InputException tooLarge() {
            return new InputException(file, "larger than the limit of " + maxMegabytes + " MB; is it the right file?");
        }
    }
}
