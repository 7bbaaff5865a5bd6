package dev.gradnav.flight.aiding.refraction;

import dev.gradnav.flight.aiding.SourceMonitor;
import dev.gradnav.flight.filter.Residual;
import dev.gradnav.flight.math.StateImage;
import dev.gradnav.flight.packet.SensorHealth;
import dev.gradnav.flight.upload.Upload;

/**
 * Decides whether stars that disagree with the filter are the sensor's fault or the orbit's. A {@link Cusum} raises the
 * alarm, and the stars are set aside. From then on they are only watched, in {@link StarBatch}es.
 * docs/fault-handling.md has the diagram of its states.
 */
final class RefractionMonitor {
    enum State {
        IN_USE,
        /** No batch has yet shown one offset. Stars that disagree with each other point to the sensor. */
        SET_ASIDE,
        /** A steady offset points to the sensor or the air, since a position cannot jump. */
        STEADY_OFFSET,
        /** The offset has grown, or the stars never agreed with this estimate. */
        ORBIT_BLAMED,
        /** A steady offset has lasted so long that it may be the end of a fault that crept in unseen. */
        ADOPTING
    }

    private static final double QUIET = 0.5;
    private static final double SUSPICION = 5;
    private static final double ALARM = 11;

    /** Those two thresholds suit one exposure in this time. More exposures give more chances of a false alarm. */
    private static final double USUAL_PERIOD_S = 30;

    private static final int STARS_TO_VERIFY = 20;

    /** After this long without stars, the estimate is no longer one that they have confirmed. */
    private static final double CONFIRMATION_S = 900;

    private static final double CHANCE_SIGMAS = 2;
    private static final double GROWTH_SIGMAS = 4;

    /** A change undoes an offset if it leaves no more than this share of it. */
    private static final double UNDONE = 0.4;

    private final double timeoutS;
    private final double margin;
    private final Cusum cusum = new Cusum();
    private final StarBatch batch = new StarBatch();
    private State state = State.IN_USE;
    private boolean offsetWent;
    private int agreeing;
    private double lastStarS;
    private double setAsideS;
    private double firstOffsetM;
    private double lastOffsetM;
    private double olderOffsetM;

    /** The offsets that were adopted unproven. The sensor is suspect until they are undone. */
    private double adoptedM;

    RefractionMonitor(Upload upload) {
        timeoutS = SourceMonitor.TIMEOUT_ORBITS * upload.orbitPeriodS();
        margin = Math.log(Math.max(
                1,
                upload.sensors().cameras() * USUAL_PERIOD_S / upload.sensors().refractionPeriodS()));
    }

    State state() {
        return state;
    }

    /** Whether nothing in the latest stars hints at an offset. */
    boolean quiet() {
        return !excludes() && cusum.total() < QUIET;
    }

    /** Whether the stars are set aside. */
    boolean excludes() {
        return state != State.IN_USE;
    }

    /** Takes a star's residual as a height: how far below the filter's ray its angle puts the true one. */
    void tested(double timeS, Residual heightM) {
        agreeing = timeS - lastStarS > CONFIRMATION_S && !excludes() ? 0 : agreeing;
        lastStarS = timeS;
        switch (state) {
            case IN_USE -> testForOffset(timeS, heightM);
            case SET_ASIDE, STEADY_OFFSET -> watch(timeS, heightM);
            case ORBIT_BLAMED, ADOPTING -> {}
        }
    }

    SensorHealth health() {
        if (excludes()) {
            return SensorHealth.FAILED;
        }
        return adoptedM != 0 || cusum.largest() > SUSPICION + margin ? SensorHealth.SUSPECT : SensorHealth.HEALTHY;
    }

    /** Whether enough stars have agreed with this estimate. */
    boolean verified() {
        return agreeing >= STARS_TO_VERIFY;
    }

    /** Whether the stars are confirming the orbit now. */
    boolean confirmsOrbit(double nowS) {
        return verified() && health() == SensorHealth.HEALTHY && nowS - lastStarS < CONFIRMATION_S;
    }

    /** Whether the stars put their offset down to the orbit. */
    boolean blamesOrbit() {
        return state == State.ORBIT_BLAMED || state == State.ADOPTING;
    }

    /** The size of that offset, or zero if there is none. */
    double orbitOffsetM() {
        return blamesOrbit() ? Math.abs(lastOffsetM) : 0;
    }

    /** Whether the stars have been set aside for too long, if there is nothing else to navigate by. */
    boolean overdue(double nowS) {
        return excludes()
                && nowS - lastStarS < CONFIRMATION_S
                && nowS - setAsideS > (verified() ? timeoutS : CONFIRMATION_S);
    }

    /** The estimate has been widened or replaced, so the stars start afresh. */
    void startAfresh() {
        adoptedM += state == State.ADOPTING ? firstOffsetM : 0;
        agreeing = 0;
        readmit();
    }

    /** Something else explains the offset. */
    void clearOrbitOffset() {
        state = excludes() ? watching() : state;
    }

    /** Whether an offset has gone by itself since the last call, which shows that it was not the orbit's. */
    boolean takeOffsetWent() {
        boolean went = offsetWent;
        offsetWent = false;
        return went;
    }

    void trustOffset() {
        adoptedM = 0;
    }

    /** A finding against the orbit is acted on within its frame, so it is never saved. */
    void transfer(StateImage image) {
        batch.transfer(image);
        cusum.transfer(image);
        agreeing = image.integer(agreeing);
        lastStarS = image.real(lastStarS);
        boolean excluded = image.flag(excludes());
        setAsideS = image.real(setAsideS);
        firstOffsetM = image.real(firstOffsetM);
        lastOffsetM = image.real(lastOffsetM);
        olderOffsetM = image.real(olderOffsetM);
        adoptedM = image.real(adoptedM);
        if (!image.isSaving()) {
            state = excluded ? watching() : State.IN_USE;
        }
    }

    private void testForOffset(double timeS, Residual heightM) {
        cusum.add(heightM);
        if (cusum.largest() > ALARM + margin) {
            state = State.SET_ASIDE;
            setAsideS = timeS;
        } else if (cusum.total() == 0) {
            agreeing = Math.min(STARS_TO_VERIFY, agreeing + 1);
        }
    }

    private void watch(double timeS, Residual heightM) {
        if (batch.add(timeS, heightM)) {
            if (batch.coherent()) {
                judge(timeS, batch.offsetM(), batch.sigmaM());
            }
            batch.clear();
        }
    }

    private void judge(double timeS, double offsetM, double sigmaM) {
        boolean first = state == State.SET_ASIDE;
        // Without stars the estimate wanders, so a small offset proves nothing: it has to go as abruptly as it came.
        boolean gone = first
                ? Math.abs(offsetM) < CHANCE_SIGMAS * sigmaM
                : undoes(offsetM - lastOffsetM, firstOffsetM) || undoes(offsetM - olderOffsetM, firstOffsetM);
        boolean grown =
                !first && Math.abs(offsetM - firstOffsetM) > GROWTH_SIGMAS * sigmaM + Math.abs(firstOffsetM) / 2;
        olderOffsetM = first ? offsetM : lastOffsetM;
        lastOffsetM = offsetM;
        if (gone) {
            readmit();
            offsetWent = true;
        } else if (undoes(offsetM, adoptedM)) {
            adoptedM = 0;
            state = State.ORBIT_BLAMED;
        } else if (!verified() || grown) {
            state = State.ORBIT_BLAMED;
        } else if (first) {
            firstOffsetM = offsetM;
            state = State.STEADY_OFFSET;
        } else if (timeS - setAsideS > timeoutS) {
            state = State.ADOPTING;
        }
    }

    private State watching() {
        return firstOffsetM == 0 ? State.SET_ASIDE : State.STEADY_OFFSET;
    }

    private void readmit() {
        state = State.IN_USE;
        cusum.clear();
        firstOffsetM = 0;
        batch.clear();
    }

    private static boolean undoes(double changeM, double offsetM) {
        return Math.abs(changeM + offsetM) < UNDONE * Math.abs(offsetM);
    }
}
