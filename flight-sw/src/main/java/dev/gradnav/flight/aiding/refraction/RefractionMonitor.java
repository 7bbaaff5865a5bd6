package dev.gradnav.flight.aiding.refraction;

import dev.gradnav.flight.aiding.SourceMonitor;
import dev.gradnav.flight.filter.Residual;
import dev.gradnav.flight.math.StateImage;
import dev.gradnav.flight.packet.SensorHealth;
import dev.gradnav.flight.upload.Upload;

/**
 * Decides whether stars that disagree with the filter are the sensor's fault or the orbit's.
 *
 * <p>A cumulative-sum test on the stars' height residuals raises the alarm, and the stars are set aside. From then on
 * they are only watched, in batches:
 *
 * <ul>
 *   <li>Stars that disagree with each other point to the sensor.
 *   <li>An offset that grows points to the orbit, as does any offset if the stars never agreed with this estimate.
 *   <li>A steady offset points to the sensor or the air, since a position cannot jump. But it may also be the end of a
 *       fault that crept in unseen, so if it lasts it is adopted, and the sensor stays suspect until the offset is
 *       undone.
 * </ul>
 */
final class RefractionMonitor {
    /** The sums are log-likelihood ratios for an offset of this many of the filter's own sigmas. */
    private static final double SOUGHT_SIGMAS = 4;

    /** No single star adds or takes away more than this. */
    private static final double LARGEST_STEP = 3;

    private static final double QUIET = 0.5;

    private static final double SUSPICION = 5;
    private static final double ALARM = 8.5;

    /** Those two thresholds suit one exposure in this time. More exposures give more chances of a false alarm. */
    private static final double USUAL_PERIOD_S = 30;

    private static final int STARS_TO_VERIFY = 20;

    /** After this long without stars, the estimate is no longer one that they have confirmed. */
    private static final double CONFIRMATION_S = 900;

    private final double timeoutS;
    private final double margin;
    private final StarBatch batch = new StarBatch();
    private double cusumAbove;
    private double cusumBelow;
    private int agreeing;
    private double lastStarS;
    private boolean excluded;
    private double excludedS;
    private double firstOffsetM;
    private double lastOffsetM;
    private double olderOffsetM;
    private double adoptedM;
    private double orbitOffsetM;
    private boolean adopting;

    RefractionMonitor(Upload upload) {
        timeoutS = SourceMonitor.TIMEOUT_ORBITS * upload.orbitPeriodS();
        margin = Math.log(Math.max(
                1,
                upload.sensors().cameras() * USUAL_PERIOD_S / upload.sensors().refractionPeriodS()));
    }

    /** Whether nothing in the latest stars hints at an offset. */
    boolean quiet() {
        return !excluded && cusumAbove + cusumBelow < QUIET;
    }

    /** Whether the stars are set aside. */
    boolean excludes() {
        return excluded;
    }

    /** Takes a star's residual as a height: how far below the filter's ray its angle puts the true one. */
    void tested(double timeS, Residual heightM) {
        agreeing = timeS - lastStarS > CONFIRMATION_S && !excluded ? 0 : agreeing;
        lastStarS = timeS;
        if (excluded) {
            if (batch.add(timeS, heightM)) {
                judgeBatch(timeS);
                batch.clear();
            }
            return;
        }
        double soughtM = SOUGHT_SIGMAS * Math.sqrt(heightM.priorVariance());
        double scale = soughtM / (heightM.noiseVariance() + heightM.priorVariance());
        cusumAbove = Math.max(0, cusumAbove + bounded(scale * (heightM.innovation() - soughtM / 2)));
        cusumBelow = Math.max(0, cusumBelow + bounded(scale * (-heightM.innovation() - soughtM / 2)));
        if (Math.max(cusumAbove, cusumBelow) > ALARM + margin) {
            excluded = true;
            excludedS = timeS;
        } else if (cusumAbove + cusumBelow == 0) {
            agreeing = Math.min(STARS_TO_VERIFY, agreeing + 1);
        }
    }

    SensorHealth health() {
        if (excluded) {
            return SensorHealth.FAILED;
        }
        return adoptedM != 0 || Math.max(cusumAbove, cusumBelow) > SUSPICION + margin
                ? SensorHealth.SUSPECT
                : SensorHealth.HEALTHY;
    }

    /** Whether enough stars have agreed with this estimate. */
    boolean verified() {
        return agreeing >= STARS_TO_VERIFY;
    }

    /** Whether the stars are confirming the orbit now. */
    boolean confirmsOrbit(double nowS) {
        return verified() && health() == SensorHealth.HEALTHY && nowS - lastStarS < CONFIRMATION_S;
    }

    /** The size of the offset that the stars put down to the orbit, or zero if there is none. */
    double orbitOffsetM() {
        return orbitOffsetM;
    }

    /** Whether that offset is being adopted after a timeout, and not because it was shown to be the orbit's. */
    boolean adopting() {
        return adopting;
    }

    /** Whether the stars have been set aside for too long, if there is nothing else to navigate by. */
    boolean overdue(double nowS) {
        return excluded
                && nowS - lastStarS < CONFIRMATION_S
                && nowS - excludedS > (verified() ? timeoutS : CONFIRMATION_S);
    }

    /** The estimate has been widened or replaced, so the stars start afresh. */
    void startAfresh() {
        readmit();
        agreeing = 0;
        clearOrbitOffset();
    }

    /** Something else explains the offset. */
    void clearOrbitOffset() {
        orbitOffsetM = 0;
        adopting = false;
    }

    void trustOffset() {
        adoptedM = 0;
    }

    void transfer(StateImage image) {
        batch.transfer(image);
        cusumAbove = image.real(cusumAbove);
        cusumBelow = image.real(cusumBelow);
        agreeing = image.integer(agreeing);
        lastStarS = image.real(lastStarS);
        excluded = image.flag(excluded);
        excludedS = image.real(excludedS);
        firstOffsetM = image.real(firstOffsetM);
        lastOffsetM = image.real(lastOffsetM);
        olderOffsetM = image.real(olderOffsetM);
        adoptedM = image.real(adoptedM);
    }

    private void judgeBatch(double timeS) {
        if (!batch.coherent()) {
            return;
        }
        double offsetM = batch.offsetM();
        boolean explained = Math.abs(offsetM) < 3 * batch.sigmaM();
        // Without stars the estimate wanders, so a small offset proves nothing: it has to go as abruptly as it came.
        boolean undone = undoes(offsetM - lastOffsetM, firstOffsetM) || undoes(offsetM - olderOffsetM, firstOffsetM);
        olderOffsetM = firstOffsetM == 0 ? offsetM : lastOffsetM;
        lastOffsetM = offsetM;
        if (firstOffsetM == 0 ? explained : undone) {
            readmit();
        } else if (undoes(offsetM, adoptedM)) {
            adoptedM = 0;
            orbitOffsetM = Math.abs(offsetM);
        } else if (!verified()
                || (firstOffsetM != 0
                        && Math.abs(offsetM - firstOffsetM) > 4 * batch.sigmaM() + Math.abs(firstOffsetM) / 2)) {
            orbitOffsetM = Math.abs(offsetM);
        } else if (firstOffsetM == 0) {
            firstOffsetM = offsetM;
        } else if (timeS - excludedS > timeoutS) {
            adoptedM += firstOffsetM;
            orbitOffsetM = Math.abs(offsetM);
            adopting = true;
        }
    }

    private void readmit() {
        excluded = false;
        cusumAbove = 0;
        cusumBelow = 0;
        firstOffsetM = 0;
        batch.clear();
    }

    private static boolean undoes(double changeM, double offsetM) {
        return Math.abs(changeM + offsetM) < 0.4 * Math.abs(offsetM);
    }

    private static double bounded(double step) {
        return Math.max(-LARGEST_STEP, Math.min(LARGEST_STEP, step));
    }
}
