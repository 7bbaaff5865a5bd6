package dev.gradnav.ground.run;

import dev.gradnav.flight.packet.Field;
import dev.gradnav.flight.packet.HealthPacket;
import dev.gradnav.ground.format.Decimals;
import dev.gradnav.ground.score.Epoch;
import dev.gradnav.ground.score.FlownFrame;
import dev.gradnav.ground.score.ScoredState;
import dev.gradnav.sim.environment.World;
import java.io.Closeable;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * Writes {@code epochs.csv}, a row for each frame. The error columns are empty where there is no truth. No cell holds a
 * user's text, or anything that needs quotes.
 */
final class EpochsFile implements Closeable {
    private static final List<String> AXES = List.of("radial", "along", "cross");

    private record Column(String name, Function<Epoch, Object> cell) {}

    private final List<Column> columns = new ArrayList<>();
    private final Writer out;
    private final StringBuilder row = new StringBuilder();
    private boolean hasHeader;

    EpochsFile(Path file, World world) throws IOException {
        add("time_s", epoch -> Decimals.fixed(epoch.elapsedS(), 6));
        add(
                "utc",
                epoch -> world.date(epoch.frame().solution().timeS()).toStringWithoutUtcOffset(world.utc(), 6) + "Z");
        add("frame", epoch -> epoch.frame().solution().frame());
        addAxes("error_%s_m", 6, epoch -> epoch.miss().map(ScoredState.Miss::position));
        addAxes("sigma_%s_m", 6, epoch -> Optional.of(epoch.state().positionSigma()));
        addAxes("error_%s_m_s", 9, epoch -> epoch.miss().map(ScoredState.Miss::velocity));
        addAxes("sigma_%s_m_s", 9, epoch -> Optional.of(epoch.state().velocitySigma()));
        add(
                "nees",
                epoch -> epoch.miss()
                        .filter(miss -> epoch.state().hasNees())
                        .map(miss -> Decimals.fixed(miss.nees(), 4))
                        .orElse(""));
        addCount("gradients_used", epoch -> epoch.frame().gradients().used());
        addCount("gradients_rejected", epoch -> epoch.frame().gradients().rejected());
        addCount("stars_seen", epoch -> epoch.frame().starsSeen());
        addCount("stars_used", epoch -> epoch.frame().stars().used());
        addCount("stars_rejected", epoch -> epoch.frame().stars().rejected());
        add("mode", epoch -> Field.label(epoch.frame().solution().mode()));
        IntStream.range(0, HealthPacket.SUBJECTS.size())
                .forEach(i -> add(
                        Field.label(HealthPacket.SUBJECTS.get(i)) + "_health",
                        epoch -> epoch.frame().sensors().isEmpty()
                                ? ""
                                : Field.label(epoch.frame().sensors().get(i))));
        add("shed", epoch -> Field.label(epoch.frame().solution().shed()));
        add(
                "compute_us",
                epoch -> epoch.frame().timing().stagesUs().isEmpty()
                        ? ""
                        : Decimals.fixed(epoch.frame().timing().computeUs(), 1));
        add("latency_us", epoch -> Decimals.fixed(epoch.frame().timing().latencyUs(), 1));
        add("deadline_missed", epoch -> epoch.frame().timing().missed() ? 1 : 0);
        out = Files.newBufferedWriter(file);
    }

    void write(Epoch epoch) throws IOException {
        writeHeader(epoch.frame().sources());
        row.setLength(0);
        for (Column column : columns) {
            row.append(column.cell().apply(epoch)).append(',');
        }
        row.setCharAt(row.length() - 1, '\n');
        out.append(row);
    }

    @Override
    public void close() throws IOException {
        try (out) {
            writeHeader(List.of());
        }
    }

    /** The first frame says which further sources are flown. Their columns come last. */
    private void writeHeader(List<FlownFrame.Source> sources) throws IOException {
        if (hasHeader) {
            return;
        }
        for (FlownFrame.Source flown : sources) {
            addSource(flown.name(), "_used", source -> source.counts().used());
            addSource(flown.name(), "_rejected", source -> source.counts().rejected());
            addSource(flown.name(), "_health", source -> Field.label(source.health()));
        }
        out.write(columns.stream().map(Column::name).collect(Collectors.joining(",", "", "\n")));
        hasHeader = true;
    }

    private void addSource(String name, String suffix, Function<FlownFrame.Source, Object> cell) {
        add(name + suffix, epoch -> epoch.frame().source(name).map(cell).orElse(""));
    }

    private void add(String name, Function<Epoch, Object> cell) {
        columns.add(new Column(name, cell));
    }

    /** It is empty in a frame that had no health packet. */
    private void addCount(String name, Function<Epoch, Object> cell) {
        add(name, epoch -> epoch.frame().sensors().isEmpty() ? "" : cell.apply(epoch));
    }

    private void addAxes(String pattern, int places, Function<Epoch, Optional<Vector3D>> vector) {
        IntStream.range(0, 3)
                .forEach(axis -> add(
                        pattern.replace("%s", AXES.get(axis)),
                        epoch -> Decimals.fixed(
                                vector.apply(epoch).orElse(Vector3D.NaN).toArray()[axis], places)));
    }
}
