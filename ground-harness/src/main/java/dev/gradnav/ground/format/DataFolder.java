package dev.gradnav.ground.format;

import dev.gradnav.sim.environment.World;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.orekit.data.DataProvidersManager;
import org.orekit.data.LazyLoadedDataContext;
import org.orekit.errors.OrekitException;
import org.orekit.errors.OrekitMessages;
import org.orekit.frames.EOPHistory;
import org.orekit.models.earth.atmosphere.NRLMSISE00InputParameters;
import org.orekit.models.earth.atmosphere.data.CssiSpaceWeatherData;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.DateComponents;
import org.orekit.utils.Constants;
import org.orekit.utils.IERSConventions;

/** An orekit-data folder, or its zip archive. It supplies what it has, and the built-in data supply the rest. */
public final class DataFolder {
    private final Path folder;
    private final LazyLoadedDataContext context = new LazyLoadedDataContext();
    private final Map<String, List<Path>> filesByRole = new LinkedHashMap<>();
    private final EOPHistory orientation;
    private final World world;

    public DataFolder(Path folder) {
        if (!Files.exists(folder)) {
            throw new InputException(
                    folder, "no such folder or file; --data takes an orekit-data folder or its zip archive");
        }
        this.folder = folder;
        context.getDataProvidersManager().addProvider(new DataFiles(folder));
        context.getTimeScales().addDefaultUTCTAIOffsetsLoaders();
        World.addLeapSeconds(context);
        load("leap_seconds", () -> context.getTimeScales().getUTC());
        orientation =
                load("earth_orientation", () -> context.getFrames().getEOPHistory(IERSConventions.IERS_2010, true));
        world = new World(context, load("sun_and_moon", this::hasEphemerides));
    }

    public World world() {
        return world;
    }

    /** The files read so far for a role such as {@code earth_orientation}. Empty where built-in data serve. */
    public synchronized List<Path> files(String role) {
        return filesByRole.getOrDefault(role, List.of());
    }

    /** Refuses a span that the Earth orientation or the ephemerides do not cover. */
    public void requireSpan(AbsoluteDate from, AbsoluteDate to) {
        if (!orientation.getEntries().isEmpty()) {
            requireWithin("Earth orientation", orientation.getStartDate(), orientation.getEndDate(), from, to);
        }
        if (world.utc().offsetFromTAI(to).compareTo(World.builtin().utc().offsetFromTAI(to)) > 0) {
            throw new InputException(
                    folder,
                    "its leap seconds end before the run (" + files("leap_seconds") + "); replace or remove that file");
        }
        try {
            world.companion().getPosition(from, world.inertial());
            world.companion().getPosition(to, world.inertial());
        } catch (OrekitException e) {
            throw new InputException(
                    folder,
                    "the run is outside the span of its JPL ephemerides; move the start, or give files that cover it");
        }
    }

    /** The folder's space weather, if it has any. It must cover the span. */
    public synchronized Optional<NRLMSISE00InputParameters> spaceWeather(AbsoluteDate from, AbsoluteDate to) {
        SpaceWeatherFile file = new SpaceWeatherFile(world.utc());
        load(
                "space_weather",
                () -> context.getDataProvidersManager().feed(CssiSpaceWeatherData.DEFAULT_SUPPORTED_NAMES, file));
        // The atmosphere remembers three days of geomagnetic activity.
        file.data()
                .ifPresent(data -> requireWithin(
                        "space weather",
                        data.getMinDate().shiftedBy(3 * Constants.JULIAN_DAY),
                        data.getMaxDate().shiftedBy(-60),
                        from,
                        to));
        return file.data();
    }

    private void requireWithin(String what, AbsoluteDate first, AbsoluteDate last, AbsoluteDate from, AbsoluteDate to) {
        if (from.isBefore(first) || to.isAfter(last)) {
            throw new InputException(
                    folder,
                    "the run (" + day(from) + " to " + day(to) + ") is outside the span of its " + what + " data ("
                            + day(first) + " to " + day(last)
                            + "); move the start, give newer data, or leave --data out");
        }
    }

    private DateComponents day(AbsoluteDate date) {
        return date.getComponents(world.utc()).getDate();
    }

    private boolean hasEphemerides() {
        try {
            return context.getCelestialBodies().getMoon() != null;
        } catch (OrekitException e) {
            if (e.getSpecifier() == OrekitMessages.NO_JPL_EPHEMERIDES_BINARY_FILES_FOUND) {
                return false;
            }
            throw e;
        }
    }

    private synchronized <T> T load(String role, Supplier<T> loading) {
        DataProvidersManager providers = context.getDataProvidersManager();
        providers.clearLoadedDataNames();
        try {
            T loaded = loading.get();
            // A member of a zip archive is named archive!/member.
            filesByRole.put(
                    role,
                    providers.getLoadedDataNames().stream()
                            .map(name -> Path.of(name.replaceFirst("!/.*", "")))
                            .distinct()
                            .toList());
            return loaded;
        } catch (DataFiles.Unreadable e) {
            throw new InputException(e.problem() + "; replace or remove it");
        } catch (InputException e) {
            throw e;
        } catch (RuntimeException e) {
            throw new InputException(
                    folder,
                    "its " + role.replace('_', ' ') + " data are empty, have a gap or are out of order ("
                            + String.join(", ", providers.getLoadedDataNames()) + "); replace or remove them");
        }
    }
}
