package dev.gradnav.ground.orbit;

import dev.gradnav.sim.environment.World;
import java.util.Optional;
import java.util.stream.Stream;
import org.orekit.time.TimeScale;
import org.orekit.time.TimeScales;
import org.orekit.utils.IERSConventions;

/** The time scales in which an orbit's dates may be given, by the labels of CCSDS and SP3. */
public enum TimeSystem {
    UTC,
    TAI,
    GPS,
    TT,
    TDB,
    TCB,
    TCG,
    UT1,
    /** Galileo's. */
    GAL,
    /** GLONASS's UTC. As in RINEX, that is without the three hours by which GLONASS's own clocks lead it. */
    GLO,
    /** BeiDou's. */
    BDT,
    /** QZSS's. */
    QZS,
    /** NavIC's. */
    IRN;

    static Optional<TimeSystem> labelled(String label) {
        return Stream.of(values())
                .filter(system -> system.name().equalsIgnoreCase(label))
                .findFirst();
    }

    TimeScale in(World world) {
        TimeScales scales = world.context().getTimeScales();
        return switch (this) {
            case UTC, GLO -> scales.getUTC();
            case TAI -> scales.getTAI();
            case GPS, GAL, QZS, IRN -> scales.getGPS();
            case TT -> scales.getTT();
            case TDB -> scales.getTDB();
            case TCB -> scales.getTCB();
            case TCG -> scales.getTCG();
            case UT1 -> scales.getUT1(IERSConventions.IERS_2010, true);
            case BDT -> scales.getBDT();
        };
    }
}
