package dev.gradnav.ground.format;

import dev.gradnav.flight.link.CommandGuard;
import dev.gradnav.flight.link.CommandKey;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** A command key on disk, and beside it the highest counter that has been accepted with it. */
public final class KeyFile {
    private KeyFile() {}

    /** The key is the file's text, without the white space around it. */
    public static CommandKey key(Path file) {
        byte[] secret = InputFile.text(file, 1).strip().getBytes(StandardCharsets.UTF_8);
        if (secret.length < CommandKey.MIN_BYTES) {
            throw new InputException(
                    file,
                    "a key needs at least " + CommandKey.MIN_BYTES
                            + " characters; make one with: openssl rand -hex 32");
        }
        return new CommandKey(secret);
    }

    public static CommandGuard.Credentials credentials(Path keyFile, @Nullable Path counterFile) {
        return new CommandGuard.Credentials(
                key(keyFile),
                new StoredCounter(
                        counterFile != null
                                ? counterFile
                                : keyFile.resolveSibling(keyFile.getFileName() + ".counter")));
    }

    private static final class StoredCounter implements CommandGuard.Counter {
        private final Path file;
        private long last;

        StoredCounter(Path file) {
            this.file = file;
            try {
                advance(
                        Files.exists(file)
                                ? Long.parseLong(InputFile.text(file, 1).strip())
                                : 0);
            } catch (NumberFormatException e) {
                throw new InputException(file, "does not hold a counter; remove it, and change the key");
            } catch (IOException e) {
                throw new InputException(
                        file,
                        "cannot be written: " + InputException.reason(e)
                                + "; choose another place with --counter-file");
            }
        }

        @Override
        public long last() {
            return last;
        }

        @Override
        public void advance(long counter) throws IOException {
            AtomicFile.write(file, (counter + "\n").getBytes(StandardCharsets.US_ASCII));
            last = counter;
        }
    }
}
