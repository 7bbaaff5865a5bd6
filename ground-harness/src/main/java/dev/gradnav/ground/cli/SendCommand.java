package dev.gradnav.ground.cli;

import dev.gradnav.flight.packet.CancelBurnPacket;
import dev.gradnav.flight.packet.CheckpointPacket;
import dev.gradnav.flight.packet.ClockPacket;
import dev.gradnav.flight.packet.Control;
import dev.gradnav.flight.packet.ControlPacket;
import dev.gradnav.flight.packet.Field;
import dev.gradnav.flight.packet.Layout;
import dev.gradnav.flight.packet.MeasurementType;
import dev.gradnav.flight.packet.Packet;
import dev.gradnav.flight.packet.PlannedBurn;
import dev.gradnav.flight.packet.ResetPacket;
import dev.gradnav.flight.packet.StatePacket;
import dev.gradnav.flight.packet.Subject;
import dev.gradnav.flight.packet.TestPacket;
import dev.gradnav.flight.packet.TimeCorrelationPacket;
import dev.gradnav.flight.packet.Verdict;
import dev.gradnav.flight.upload.Forecast;
import dev.gradnav.ground.format.CalendarDate;
import dev.gradnav.ground.format.Dates;
import dev.gradnav.ground.format.InputException;
import dev.gradnav.ground.format.KeyFile;
import dev.gradnav.ground.link.Commander;
import dev.gradnav.ground.link.LinkAddress;
import dev.gradnav.ground.operator.Operator;
import dev.gradnav.ground.scenario.SkyKeys;
import dev.gradnav.ground.weather.AirTables;
import dev.gradnav.ground.weather.WeatherFiles;
import dev.gradnav.ground.weather.WeatherSeries;
import dev.gradnav.sim.environment.World;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code gradnav command}. */
@Command(
        name = "command",
        description = "Send a command to running flight software, and wait for its acknowledgement.",
        footer = {"%nExample:", "  gradnav command inhibit refraction --to 17101"})
final class SendCommand {
    private static final String TYPES = "gradients, refraction, gnss, or user for every sensor of your own.";
    private static final String POSITION_SIGMA = "--position-sigma-m";
    private static final String VELOCITY_SIGMA = "--velocity-sigma-m-s";

    @CommandLine.ParentCommand
    private GradNav gradnav;

    @Option(
            names = "--to",
            paramLabel = "ADDRESS",
            scope = CommandLine.ScopeType.INHERIT,
            converter = Converters.Destination.class,
            description = "The flight software: " + Converters.LINK_FORMS + "Default: " + Converters.DEFAULT_PORT
                    + ", on loopback.")
    private @Nullable LinkAddress to;

    @Option(
            names = "--key-file",
            paramLabel = "FILE",
            scope = CommandLine.ScopeType.INHERIT,
            description = "Sign with this key, as a command from beyond loopback must be.")
    private @Nullable Path keyFile;

    @Option(
            names = "--counter",
            paramLabel = "N",
            scope = CommandLine.ScopeType.INHERIT,
            description = "The counter to sign, or the first of them. Default: the milliseconds since 1970.")
    private @Nullable Long counter;

    @Option(
            names = "--wait",
            paramLabel = "SECONDS",
            scope = CommandLine.ScopeType.INHERIT,
            description = "How long to wait for the answer. Default: 3.")
    private @Nullable Integer waitS;

    @Command(name = "accept", description = "Use a type of measurement when it passes the checks.")
    int accept(@Parameters(paramLabel = "TYPE", description = TYPES) MeasurementType type) throws IOException {
        return control(type, Control.ACCEPT);
    }

    @Command(name = "inhibit", description = "Do not use a type of measurement.")
    int inhibit(@Parameters(paramLabel = "TYPE", description = TYPES) MeasurementType type) throws IOException {
        return control(type, Control.INHIBIT);
    }

    @Command(name = "force", description = "Use a type of measurement without the gate.")
    int force(@Parameters(paramLabel = "TYPE", description = TYPES) MeasurementType type) throws IOException {
        return control(type, Control.FORCE);
    }

    @Command(name = "reset-covariance", description = "Keep the state, and start its covariance afresh.")
    int resetCovariance(
            @Option(names = POSITION_SIGMA, defaultValue = "10000") double positionSigma,
            @Option(names = VELOCITY_SIGMA, defaultValue = "10") double velocitySigma)
            throws IOException {
        return send(begin(ResetPacket.LAYOUT)
                .set(ResetPacket.POSITION_SIGMA, positionSigma)
                .set(ResetPacket.VELOCITY_SIGMA, velocitySigma));
    }

    @Command(name = "upload-state", description = "Start again from a state in GCRF.")
    int uploadState(
            @Option(names = "--epoch", paramLabel = "UTC", required = true) String epoch,
            @Option(names = "--position-m", paramLabel = "X,Y,Z", split = ",", hideParamSyntax = true, required = true)
                    List<Double> position,
            @Option(
                            names = "--velocity-m-s",
                            paramLabel = "X,Y,Z",
                            split = ",",
                            hideParamSyntax = true,
                            required = true)
                    List<Double> velocity,
            @Option(names = POSITION_SIGMA, defaultValue = "1000") double positionSigma,
            @Option(names = VELOCITY_SIGMA, defaultValue = "1") double velocitySigma)
            throws IOException {
        double epochS = gpsSeconds("--epoch", epoch);
        if (position.size() != 3 || velocity.size() != 3) {
            throw new InputException("--position-m and --velocity-m-s each take three numbers; write X,Y,Z");
        }
        Packet packet = begin(StatePacket.LAYOUT)
                .setTime(epochS)
                .set(StatePacket.POSITION_SIGMA, positionSigma)
                .set(StatePacket.VELOCITY_SIGMA, velocitySigma);
        for (int axis = 0; axis < 3; axis++) {
            packet.set(StatePacket.POSITION, axis, position.get(axis))
                    .set(StatePacket.VELOCITY, axis, velocity.get(axis));
        }
        return send(packet);
    }

    @Command(
            name = "upload-forecast",
            description = "Send a new weather forecast. It takes effect whole or not at all.")
    int uploadForecast(
            @Parameters(paramLabel = "FILE", arity = "1..*", description = "GRIB2 or netCDF files.") List<Path> files,
            @Option(names = "--wavelength-um", defaultValue = "0.7", description = "The cameras'. Default: 0.7.")
                    double wavelengthUm,
            @Option(
                            names = "--valid-at",
                            paramLabel = "UTC",
                            description = "The flight time that the files' first time stands for. Default: its own.")
                    @Nullable
                    String validAt)
            throws IOException {
        if (!(wavelengthUm >= SkyKeys.SHORTEST_WAVELENGTH_UM && wavelengthUm <= SkyKeys.LONGEST_WAVELENGTH_UM)) {
            throw new InputException(
                    "--wavelength-um must be " + SkyKeys.WAVELENGTH.type().expected());
        }
        WeatherSeries read = new WeatherSeries(WeatherFiles.read(files));
        if (read.stretches(AirTables.LONGEST_FORECAST_GAP).size() > 1) {
            throw new InputException("the files hold " + read.validity() + ", some over "
                    + AirTables.LONGEST_FORECAST_GAP.toHours() + " hours apart; give the files of one forecast");
        }
        WeatherSeries weather =
                validAt == null ? read : read.shifted(Duration.between(read.first(), date("--valid-at", validAt)));
        Forecast forecast = AirTables.forecast(weather.traced(World.builtin()::gpsSeconds, wavelengthUm));
        Verdict verdict;
        try (Commander commander = commander();
                Operator.Progress progress = gradnav.operator().begin("Forecast", forecast.length())) {
            verdict = commander.upload(forecast, progress::reach);
        }
        return report("forecast of " + forecast.length() + " bytes, from " + weather.first(), verdict);
    }

    @Command(
            name = "burn",
            description = "Announce a burn. It is refused as duplicate if it overlaps another.",
            footer = {"%nExample:", "  gradnav command burn --at 2015-12-05T20:00:00Z --delta-v-m-s 0,1,0"})
    int burn(
            @Option(
                            names = "--at",
                            paramLabel = "UTC",
                            required = true,
                            description = "When it begins, by the onboard clock.")
                    String at,
            @Option(
                            names = "--for-s",
                            paramLabel = "SECONDS",
                            defaultValue = "0",
                            description = "Default: 0, for an impulse.")
                    double forS,
            @Option(
                            names = "--delta-v-m-s",
                            paramLabel = "R,A,C",
                            split = ",",
                            hideParamSyntax = true,
                            required = true,
                            description = "Radial, along-track, cross-track.")
                    List<Double> deltaV,
            @Option(
                            names = "--size-error",
                            paramLabel = "FRACTION",
                            defaultValue = "" + PlannedBurn.USUAL_SIZE_ERROR,
                            description = "One sigma, as a fraction. Default: ${DEFAULT-VALUE}.")
                    double sizeError,
            @Option(
                            names = "--direction-error-deg",
                            paramLabel = "DEGREES",
                            defaultValue = "" + PlannedBurn.USUAL_DIRECTION_ERROR_DEG,
                            description = "One sigma. Default: ${DEFAULT-VALUE}.")
                    double directionErrorDeg)
            throws IOException {
        PlannedBurn burn;
        try {
            burn = new PlannedBurn(gpsSeconds("--at", at), forS, deltaV, sizeError, directionErrorDeg);
        } catch (IllegalArgumentException e) {
            throw new InputException(e.getMessage() + "; write such as --delta-v-m-s 0,1,0");
        }
        return send(burn.writeTo(new Packet(), 0));
    }

    @Command(
            name = "cancel-burn",
            description =
                    "Cancel an announced burn, or end it if it is under way. It is refused as out_of_range if none"
                            + " begins then, and as late if it is over.",
            footer = {"%nExample:", "  gradnav command cancel-burn --at 2015-12-05T20:00:00Z"})
    int cancelBurn(
            @Option(names = "--at", paramLabel = "UTC", description = "When it begins.") @Nullable String at,
            @Option(names = "--all", description = "Cancel every burn.") boolean all)
            throws IOException {
        if (all == (at != null)) {
            throw new InputException("cancel-burn takes either --at or --all; give one");
        }
        return send(begin(CancelBurnPacket.LAYOUT)
                .setTime(at == null ? 0 : gpsSeconds("--at", at))
                .set(CancelBurnPacket.ALL, all ? 1 : 0));
    }

    @Command(
            name = "correlate-time",
            description = "Say how wrong the onboard clock is.",
            footer = {"%nExample:", "  gradnav command correlate-time --at 2015-12-05T15:00:00Z --offset-s 0.01"})
    int correlateTime(
            @Option(names = "--at", paramLabel = "UTC", required = true, description = "When that was measured.")
                    String at,
            @Option(
                            names = "--offset-s",
                            paramLabel = "SECONDS",
                            required = true,
                            description = "The onboard time less GPS time.")
                    double offsetS,
            @Option(
                            names = "--sigma-s",
                            paramLabel = "SECONDS",
                            defaultValue = "0.0001",
                            description = "Default: ${DEFAULT-VALUE}.")
                    double sigmaS)
            throws IOException {
        return send(begin(TimeCorrelationPacket.LAYOUT)
                .setTime(gpsSeconds("--at", at))
                .set(TimeCorrelationPacket.OFFSET, offsetS)
                .set(TimeCorrelationPacket.SIGMA, sigmaS));
    }

    @Command(name = "pause", description = "Hold a paced flight's frames.")
    int pause() throws IOException {
        return clock(ClockPacket.Action.PAUSE, 0);
    }

    @Command(name = "resume", description = "Let them go on from where they were held.")
    int resume() throws IOException {
        return clock(ClockPacket.Action.RESUME, 0);
    }

    @Command(
            name = "set-clock",
            description = "Set the clock that releases a paced flight's frames. Sensors that disagree set it again.")
    int setClock(
            @Option(names = "--at", paramLabel = "UTC", required = true, description = "The flight's time now.")
                    String at)
            throws IOException {
        return clock(ClockPacket.Action.SET, gpsSeconds("--at", at));
    }

    @Command(name = "save-checkpoint", description = "Save a checkpoint now.")
    int saveCheckpoint() throws IOException {
        return send(begin(CheckpointPacket.LAYOUT));
    }

    @Command(
            name = "test",
            description = "Make the flight computer fail. It must have been started with --allow-test-commands.")
    int test(
            @Parameters(paramLabel = "ACTION", description = "throw, block, stall, reset or flip.")
                    TestPacket.Action action,
            @Parameters(paramLabel = "SUBJECT", description = "validate, navigate, hand_off, telemetry or recorder.")
                    Subject subject,
            @Parameters(
                            paramLabel = "VALUE",
                            arity = "0..1",
                            defaultValue = "0",
                            description = "Seconds, or the bit to flip.")
                    double value)
            throws IOException {
        return send(begin(TestPacket.LAYOUT)
                .set(TestPacket.ACTION, action)
                .set(TestPacket.SUBJECT, subject)
                .set(TestPacket.VALUE, value));
    }

    private int control(MeasurementType type, Control control) throws IOException {
        return send(begin(ControlPacket.LAYOUT).set(ControlPacket.TYPE, type).set(ControlPacket.CONTROL, control));
    }

    private int clock(ClockPacket.Action action, double timeS) throws IOException {
        return send(begin(ClockPacket.LAYOUT).setTime(timeS).set(ClockPacket.ACTION, action));
    }

    private static Packet begin(Layout layout) {
        return new Packet().begin(layout, 0);
    }

    private int send(Packet command) throws IOException {
        try (Commander commander = commander()) {
            return report(command.layout().name(), commander.send(command));
        }
    }

    private Commander commander() throws IOException {
        LongSupplier counters = counter == null ? Commander::clockCounter : new AtomicLong(counter)::getAndIncrement;
        return new Commander(
                to != null ? to : LinkAddress.parse(Converters.DEFAULT_PORT),
                keyFile == null ? null : new Commander.Signature(KeyFile.key(keyFile), counters),
                Duration.ofSeconds(waitS != null ? waitS : 3));
    }

    private int report(String name, Verdict verdict) {
        gradnav.out()
                .println(name + (verdict == Verdict.ACCEPTED ? ": accepted" : ": refused, " + Field.label(verdict)));
        return verdict == Verdict.ACCEPTED ? 0 : GradNav.EXPECTATION_FAILED;
    }

    private static double gpsSeconds(String option, String text) {
        World world = World.builtin();
        return Dates.read(text, world.utc(), problem -> new InputException(option + " " + problem))
                .gpsSeconds(world);
    }

    private static Instant date(String option, String text) {
        return Dates.parse(text)
                .map(CalendarDate::instant)
                .orElseThrow(() -> new InputException(
                        option + " is " + text + ", but must be a UTC date such as 2015-12-05T12:00:00Z"));
    }
}
