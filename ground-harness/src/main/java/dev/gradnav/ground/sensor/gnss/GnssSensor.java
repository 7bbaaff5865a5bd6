package dev.gradnav.ground.sensor.gnss;

import dev.gradnav.flight.aiding.gnss.GnssSettings;
import dev.gradnav.flight.packet.Layout;
import dev.gradnav.flight.packet.MeasurementType;
import dev.gradnav.flight.packet.gnss.GnssPacket;
import dev.gradnav.flight.upload.FilterKind;
import dev.gradnav.flight.upload.Upload;
import dev.gradnav.ground.scenario.Key;
import dev.gradnav.ground.scenario.KeyList;
import dev.gradnav.ground.scenario.Keys;
import dev.gradnav.ground.scenario.Scenario;
import dev.gradnav.ground.scenario.ValueType;
import dev.gradnav.ground.setup.Inputs;
import dev.gradnav.ground.setup.Sensor;
import dev.gradnav.sim.environment.Body;
import dev.gradnav.sim.fault.FaultKind;
import dev.gradnav.sim.injection.Payload;
import dev.gradnav.sim.instrument.gnss.GnssFaults;
import dev.gradnav.sim.instrument.gnss.GnssReceiver;
import java.util.List;
import java.util.function.Consumer;

/** The GNSS receiver. docs/gnss.md describes it. */
public final class GnssSensor implements Sensor {
    private static final double NOISE_FLOOR_M = 0.01;
    /**
     * Ionospheric and broadcast-orbit errors change as the satellites in view do, which in a low orbit takes this long.
     */
    private static final double USUAL_CORRELATION_S = 1000;

    private static final KeyList LIST = new KeyList();
    private static final Keys.Timing TIMING = LIST.timing("gnss");
    private static final Key<Double> NOISE = LIST.key("sensors.gnss.noise_m", ValueType.number(0, 1e4), 3.0);
    private static final Key<Double> CORRELATED = LIST.key("sensors.gnss.correlated_m", ValueType.number(0, 1e4), 2.0);
    private static final Key<Double> CORRELATION =
            LIST.key("sensors.gnss.correlation_s", ValueType.number(10, 1e6), 1800.0);
    private static final Key<Double> ASSUMED_NOISE = LIST.derived(
            "flight.assumed.gnss.noise_m", ValueType.number(1e-6, 1e4), s -> Math.max(s.get(NOISE), NOISE_FLOOR_M));
    private static final Key<Double> ASSUMED_CORRELATED = LIST.assumed("gnss.correlated_m", CORRELATED);
    private static final Key<Double> ASSUMED_CORRELATION =
            LIST.key("flight.assumed.gnss.correlation_s", CORRELATION.type(), USUAL_CORRELATION_S);

    @Override
    public MeasurementType type() {
        return MeasurementType.GNSS;
    }

    @Override
    public String title() {
        return "GNSS";
    }

    @Override
    public List<Key<?>> keys() {
        return LIST.keys();
    }

    @Override
    public List<FaultKind> faultKinds() {
        return GnssFaults.KINDS;
    }

    @Override
    public List<Keys.Timing> timings() {
        return List.of(TIMING);
    }

    @Override
    public List<Layout> packets(Keys.Timing instrument) {
        return List.of(GnssPacket.LAYOUT);
    }

    @Override
    public void check(Scenario scenario) {
        if (scenario.get(Keys.BODY) != Body.EARTH) {
            throw scenario.error(Keys.MEASUREMENTS, "asks for gnss, which is modelled only at the Earth; remove it");
        }
        if (scenario.get(Keys.FILTER) == FilterKind.FIX) {
            throw scenario.error(
                    Keys.MEASUREMENTS,
                    "asks for gnss, which the position fix does not use;" + " remove it, or choose a filter");
        }
    }

    @Override
    public Consumer<Payload> instruments(Inputs inputs) {
        Scenario scenario = inputs.scenario();
        GnssReceiver.Settings settings = new GnssReceiver.Settings(
                TIMING.sampling(scenario), scenario.get(NOISE), scenario.get(CORRELATED), scenario.get(CORRELATION));
        return payload ->
                payload.add(GnssFaults.TARGET, new GnssReceiver(settings, payload.mission(), payload.noise()));
    }

    @Override
    public Upload configure(Upload upload, Scenario scenario) {
        return new GnssSettings(
                        scenario.get(TIMING.period()),
                        scenario.get(ASSUMED_NOISE),
                        scenario.get(ASSUMED_CORRELATED),
                        scenario.get(ASSUMED_CORRELATION))
                .addTo(upload);
    }
}
