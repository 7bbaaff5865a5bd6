package dev.gradnav.sim.environment;

import dev.gradnav.flight.packet.CucTime;
import java.time.Instant;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.orekit.bodies.AnalyticalSolarPositionProvider;
import org.orekit.bodies.CelestialBodyFactory;
import org.orekit.bodies.OneAxisEllipsoid;
import org.orekit.data.DataContext;
import org.orekit.data.LazyLoadedDataContext;
import org.orekit.frames.Frame;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.TimeScale;
import org.orekit.utils.Constants;
import org.orekit.utils.ExtendedPositionProvider;
import org.orekit.utils.IERSConventions;

/** Time scales, frames, the Sun and the Moon, all from one Orekit data context. Many runs may share it. */
public final class World {
    private final DataContext context;
    private final AbsoluteDate gpsEpoch;
    private final ExtendedPositionProvider sun;
    private final ExtendedPositionProvider moon;

    /** Takes the Sun and the Moon from the context's JPL ephemerides if told to, or else from analytic series. */
    public World(LazyLoadedDataContext context, boolean useEphemerides) {
        this.context = context;
        gpsEpoch = context.getTimeScales().getGpsEpoch();
        sun = useEphemerides ? context.getCelestialBodies().getSun() : new AnalyticalSolarPositionProvider(context);
        moon = useEphemerides ? context.getCelestialBodies().getMoon() : new AnalyticMoon(context);
        context.getCelestialBodies()
                .addCelestialBodyLoader(CelestialBodyFactory.EARTH, name -> new EarthAtOrigin(this));
    }

    /** A world of built-in data alone. Its Earth orientation corrections are zero. */
    public static World builtin() {
        LazyLoadedDataContext context = new LazyLoadedDataContext();
        // With no provider at all, Orekit would look for data at a path named in a system property.
        context.getDataProvidersManager().addProvider((names, loader, manager) -> false);
        addLeapSeconds(context);
        return new World(context, false);
    }

    /** Gives a context the built-in leap seconds, to use if the loaders that it already has find none. */
    public static void addLeapSeconds(LazyLoadedDataContext context) {
        context.getTimeScales().addUTCTAIOffsetsLoader(LeapSeconds::offsets);
    }

    public DataContext context() {
        return context;
    }

    public TimeScale utc() {
        return context.getTimeScales().getUTC();
    }

    public Frame inertial() {
        return context.getFrames().getGCRF();
    }

    public Frame bodyFixed() {
        return context.getFrames().getITRF(IERSConventions.IERS_2010, true);
    }

    public double spinRadS() {
        return Constants.IERS2010_EARTH_ANGULAR_VELOCITY;
    }

    public double equatorialRadiusM() {
        return Constants.WGS84_EARTH_EQUATORIAL_RADIUS;
    }

    public double gm() {
        return Constants.WGS84_EARTH_MU;
    }

    public OneAxisEllipsoid ellipsoid() {
        return new OneAxisEllipsoid(equatorialRadiusM(), Constants.WGS84_EARTH_FLATTENING, bodyFixed());
    }

    public ExtendedPositionProvider sun() {
        return sun;
    }

    public ExtendedPositionProvider moon() {
        return moon;
    }

    public AbsoluteDate date(double gpsSeconds) {
        return gpsEpoch.shiftedBy(gpsSeconds);
    }

    public double gpsSeconds(AbsoluteDate date) {
        return date.durationFrom(gpsEpoch);
    }

    /** The GPS time of a UTC instant, to the nearest that a packet can state. */
    public double gpsSeconds(Instant instant) {
        return CucTime.round(
                gpsSeconds(new AbsoluteDate(instant, context.getTimeScales().getUTC())));
    }

    /** The rotation that, applied to a vector in inertial axes, gives it in body-fixed axes. */
    public Rotation inertialToFixed(double gpsSeconds) {
        return inertial().getStaticTransformTo(bodyFixed(), date(gpsSeconds)).getRotation();
    }
}
