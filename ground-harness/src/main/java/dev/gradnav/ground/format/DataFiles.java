package dev.gradnav.ground.format;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.ProviderNotFoundException;
import java.text.ParseException;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipException;
import org.hipparchus.exception.DummyLocalizable;
import org.jspecify.annotations.Nullable;
import org.orekit.data.DataLoader;
import org.orekit.data.DataProvider;
import org.orekit.data.DataProvidersManager;
import org.orekit.data.DataSource;
import org.orekit.errors.OrekitException;
import org.orekit.errors.OrekitMessages;

/**
 * Feeds Orekit's loaders from a folder or a zip archive. Both are walked in the order of their names, so an archive
 * gives what its unpacked folder does. A member of an archive is named {@code archive!/member}.
 */
final class DataFiles implements DataProvider {
    private static final int MAX_NESTED_ARCHIVES = 3;

    private final Path root;

    DataFiles(Path root) {
        this.root = root;
    }

    /** A file that a loader could not read. Orekit passes over it if another file serves. */
    static final class Unreadable extends OrekitException {
        private static final long serialVersionUID = 1;

        private final String problem;

        private Unreadable(String problem) {
            super(new DummyLocalizable("a data file cannot be read"));
            this.problem = problem;
        }

        /** The file and the cause. */
        String problem() {
            return problem;
        }
    }

    @Override
    public boolean feed(Pattern supported, DataLoader loader, DataProvidersManager manager) {
        Walk walk = new Walk(supported, loader, manager);
        walk.visit(root, root.toString(), 0);
        if (!walk.loaded && walk.failure != null) {
            throw walk.failure;
        }
        return walk.loaded;
    }

    private final class Walk {
        private final Pattern supported;
        private final DataLoader loader;
        private final DataProvidersManager manager;
        private boolean loaded;
        private @Nullable Unreadable failure;

        Walk(Pattern supported, DataLoader loader, DataProvidersManager manager) {
            this.supported = supported;
            this.loader = loader;
            this.manager = manager;
        }

        /** {@code archives} is the number of them that the path lies in. */
        void visit(Path path, String name, int archives) {
            if (!loader.stillAcceptsData()) {
                return;
            }
            try {
                if (Files.isDirectory(path)) {
                    visitFolder(path, name, archives);
                } else if (path.equals(root)
                        || ZIP_ARCHIVE_PATTERN.matcher(name).matches()) {
                    visitArchive(path, name, archives);
                } else {
                    load(path, name, archives > 0);
                }
            } catch (OrekitException e) {
                failure =
                        new Unreadable(name + line(e).map(at -> ":" + at).orElse("") + ": is not in its usual format");
            } catch (IOException e) {
                throw new InputException(
                        name + ": cannot be read: " + InputException.reason(e) + "; replace or remove it");
            } catch (InputException e) {
                throw e;
            } catch (ParseException | RuntimeException e) {
                throw new InputException(name + ": is not in its usual format; replace or remove it");
            }
        }

        private void visitFolder(Path folder, String name, int archives) throws IOException {
            List<Path> entries;
            try (Stream<Path> listed = Files.list(folder)) {
                // macOS stores the attributes of each file beside it, as ._name.
                entries = listed.filter(
                                entry -> !String.valueOf(entry.getFileName()).startsWith("._"))
                        .sorted()
                        .toList();
            }
            entries.forEach(entry -> visit(entry, name + "/" + entry.getFileName(), archives));
        }

        private void visitArchive(Path file, String name, int archives) throws IOException {
            if (archives == MAX_NESTED_ARCHIVES) {
                throw new InputException(name + ": lies within " + archives + " other archives; unpack it");
            }
            try (FileSystem archive = FileSystems.newFileSystem(file)) {
                visitFolder(archive.getPath("/"), name + "!", archives + 1);
            } catch (ZipException | ProviderNotFoundException e) {
                if (file.equals(root)) {
                    throw new InputException(
                            file,
                            "is not a whole zip archive; give the orekit-data zip or its folder, or download it again");
                }
                failure = new Unreadable(name + ": is not a whole zip archive");
            }
        }

        private void load(Path file, String name, boolean archived) throws IOException, ParseException {
            DataSource source = manager.getFiltersManager()
                    .applyRelevantFilters(new DataSource(String.valueOf(file.getFileName()), (DataSource.StreamOpener)
                            () -> new BufferedInputStream(Files.newInputStream(file))));
            if (supported.matcher(source.getName()).matches()) {
                if (archived) {
                    requireIntact(file);
                }
                try (InputStream in = source.getOpener().openStreamOnce()) {
                    loader.loadData(in, name);
                }
                loaded = true;
            }
        }
    }

    /** Java's file system for archives does not test a member's checksum. */
    private static void requireIntact(Path member) throws IOException {
        try (CheckedInputStream in = new CheckedInputStream(Files.newInputStream(member), new CRC32())) {
            in.transferTo(OutputStream.nullOutputStream());
            if (!Files.getAttribute(member, "zip:crc").equals(in.getChecksum().getValue())) {
                throw new ZipException();
            }
        }
    }

    private static Optional<Object> line(OrekitException e) {
        return e.getSpecifier() == OrekitMessages.UNABLE_TO_PARSE_LINE_IN_FILE
                ? Optional.of(e.getParts()[0])
                : Optional.empty();
    }
}
