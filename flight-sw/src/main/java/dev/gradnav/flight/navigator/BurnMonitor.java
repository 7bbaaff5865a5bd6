package dev.gradnav.flight.navigator;

import dev.gradnav.flight.filter.BurnFit;
import dev.gradnav.flight.filter.BurnStates;
import dev.gradnav.flight.filter.OrbitFilter;
import dev.gradnav.flight.filter.Plane;
import dev.gradnav.flight.health.EventLog;
import dev.gradnav.flight.math.StateImage;
import dev.gradnav.flight.math.Vector3;
import dev.gradnav.flight.model.Burn;
import dev.gradnav.flight.packet.BurnEstimatePacket;
import dev.gradnav.flight.packet.CucTime;
import dev.gradnav.flight.packet.EventKind;
import dev.gradnav.flight.packet.Packet;
import dev.gradnav.flight.packet.PacketSink;
import dev.gradnav.flight.packet.Subject;
import dev.gradnav.flight.upload.Upload;
import java.util.List;

/**
 * Decides when the evidence for an unannounced burn is enough to act on, and reports each burn's estimate.
 * docs/burns.md has the diagram of its states.
 */
final class BurnMonitor {
    enum State {
        /** No burn is being followed. */
        QUIET,
        /** An announced burn has begun, and its errors are being estimated. */
        ANNOUNCED,
        /** A burn has been detected in the orbit's plane. Any part across it would take much longer to show. */
        AWAITING_CROSS_TRACK,
        /** A burn has been detected, and the filter refines it. */
        REFINING
    }

    private static final List<State> STATES = List.of(State.values());

    /** A full search is made only when a single impulse explains this chi-square. */
    private static final double WORTH_A_SEARCH = 12;

    /** The logarithm of the odds against a burn, when nothing else points to one. */
    private static final double ODDS_AGAINST = 8;

    /** Log-likelihood ratios: for acting on the search alone, and when something else has pointed to a burn. */
    private static final double PROOF = 12;

    private static final double SUPPORT = 2.5;

    /** And for the part across the track of a burn that is known, which is as likely as not. */
    private static final double COMPLETION = 0.7;

    /** A burn must explain this share of the chi-square of the measurements that were set aside. */
    private static final double EXPLAINED = 0.6;

    /** The part across the track is taken to be about this share of that in the plane, if there is any. */
    private static final double CROSS_TRACK_SHARE = 0.7;

    /** Proof must stand this long, so that the sensors' own tests have their say first. */
    private static final double LEAST_CONFIRMATION_S = 120;

    private static final int CONFIRMATION_SAMPLES = 6;

    /** The time of a burn in the plane is known well enough for its other part after this share of an orbit. */
    private static final double TIMED_ORBITS = 0.5;

    private static final double LEAST_WEIGHT = 0.02;
    private static final double FOLLOWED_ORBITS = 2;

    /** A burn that is detected this soon after another is more of the same. */
    private static final double SAME_BURN_ORBITS = 0.3;

    private final OrbitFilter filter;
    private final EventLog events;
    private final double orbitS;
    private final double confirmationS;

    /** By plane, the last time at which the evidence was short of proof. */
    private final double[] unprovenS = new double[Plane.values().length];

    private final BurnFit inPlane;
    private final BurnFit cross;
    private final DetectedBurn detected;
    private final Packet packet = new Packet();
    private final Vector3 deltaV = new Vector3();
    private State state = State.QUIET;
    private int number = BurnStates.NONE;
    private double crossTrackMS;
    private double unseenCrossTrackMS;

    BurnMonitor(Upload upload, OrbitFilter filter, EventLog events) {
        confirmationS = Math.max(
                LEAST_CONFIRMATION_S, CONFIRMATION_SAMPLES * upload.sensors().gradiometerPeriodS());
        this.filter = filter;
        this.events = events;
        orbitS = upload.orbitPeriodS();
        inPlane = filter.burnFit(Plane.IN_PLANE);
        cross = filter.burnFit(Plane.CROSS_TRACK);
        detected = new DetectedBurn(filter, orbitS);
    }

    State state() {
        return state;
    }

    /** Brings the state and the evidence up to date, once a frame. {@code thorough} searches however weak that is. */
    void review(double nowS, boolean thorough) {
        Burn announced = filter.burns().numbered(filter.burnStates().number());
        if (filter.burnStates().number() != number) {
            number = filter.burnStates().number();
            state = announced == null ? State.QUIET : State.ANNOUNCED;
            if (announced != null) {
                events.report(
                        EventKind.BURN_STARTED,
                        Subject.NONE,
                        announced.planned().norm());
            }
        }
        if (isDetected()) {
            detected.update();
        }
        if (nowS - (announced == null ? detected.timeS() : announced.toS()) > FOLLOWED_ORBITS * orbitS) {
            state = State.QUIET;
        }
        search(inPlane, Plane.IN_PLANE, thorough);
        if (state == State.AWAITING_CROSS_TRACK) {
            awaitCrossTrack();
        }
        if (state != State.AWAITING_CROSS_TRACK) {
            search(cross, Plane.CROSS_TRACK, thorough);
        }
        timeProof(Plane.IN_PLANE, nowS);
        timeProof(Plane.CROSS_TRACK, nowS);
    }

    /** Whether a burn explains what the measurements say of a part of the orbit, given that it has diverged. */
    boolean explains(Plane plane) {
        return fit(plane).logRatio() > (isAwaited(plane) ? COMPLETION : SUPPORT)
                && inPlane.chiSquare() + cross.chiSquare()
                        >= EXPLAINED * fit(plane).excess();
    }

    /** Whether the evidence is enough with no other sign of divergence. */
    boolean proves(Plane plane, double nowS) {
        return explains(plane)
                && (nowS - unprovenS[plane.ordinal()] > confirmationS
                        || (isAwaited(plane) && nowS - detected.timeS() > TIMED_ORBITS * orbitS));
    }

    /** Whether that part would complete a burn that has been reported. */
    boolean isAwaited(Plane plane) {
        return plane == Plane.CROSS_TRACK && state == State.AWAITING_CROSS_TRACK;
    }

    /** Corrects the estimate for the burn in a part of the orbit. */
    void adopt(Plane plane) {
        BurnFit fit = fit(plane);
        boolean awaited = isAwaited(plane);
        if (!awaited) {
            boolean continues = isDetected() && Math.abs(fit.fromS() - detected.timeS()) < SAME_BURN_ORBITS * orbitS;
            number = continues ? number : filter.burns().takeNumber();
            detected.begin(fit.fromS(), fit.toS(), continues);
            fit.begin(number);
        }
        fit.adopt();
        detected.update();
        crossTrackMS = CROSS_TRACK_SHARE * (detected.deltaV().norm() + detected.sigma(0) + detected.sigma(1));
        unseenCrossTrackMS = plane == Plane.IN_PLANE ? crossTrackMS : 0;
        state = State.REFINING;
        if (plane == Plane.IN_PLANE) {
            awaitCrossTrack();
        }
    }

    /** The size of the burn that was last adopted, in m/s. */
    double sizeMS() {
        return detected.deltaV().norm();
    }

    /** The estimate has been replaced, so the evidence no longer describes it. */
    void dropEvidence() {
        filter.burnSearch().clear();
        widened(Plane.IN_PLANE);
        widened(Plane.CROSS_TRACK);
    }

    /** One part of the orbit has been widened. The evidence in the other still holds. */
    void widened(Plane plane) {
        detected.distrust();
        fit(plane).clear();
        state = isAwaited(plane) ? State.REFINING : state;
    }

    /**
     * Adds the error that a burn not yet adopted would have caused, times its probability, to an orbit's covariance.
     */
    void addDoubt(double[][] covariance) {
        addDoubt(inPlane, ODDS_AGAINST, covariance);
        addDoubt(cross, isAwaited(Plane.CROSS_TRACK) ? 0 : ODDS_AGAINST, covariance);
    }

    /** Publishes the estimate of the burn that is being followed, if there is one. */
    void publish(double nowS, PacketSink telemetry) {
        Burn announced = filter.burns().numbered(number);
        if (state == State.QUIET || (state == State.ANNOUNCED && announced == null)) {
            return;
        }
        packet.begin(BurnEstimatePacket.LAYOUT, nowS).set(BurnEstimatePacket.NUMBER, number);
        if (announced == null) {
            packet.set(BurnEstimatePacket.START, detected.timeS());
            deltaV.set(detected.deltaV());
        } else {
            boolean impulse = announced.durationS() <= CucTime.RESOLUTION_S;
            packet.set(BurnEstimatePacket.ANNOUNCED, 1)
                    .set(BurnEstimatePacket.START, impulse ? announced.toS() : announced.fromS())
                    .set(BurnEstimatePacket.DURATION, impulse ? 0 : announced.durationS());
            filter.burnStates().deltaV(announced, deltaV);
        }
        for (int axis = 0; axis < 3; axis++) {
            packet.set(BurnEstimatePacket.DELTA_V, axis, deltaV.get(axis))
                    .set(
                            BurnEstimatePacket.SIGMA,
                            axis,
                            announced == null
                                    ? detectedSigma(axis)
                                    : filter.burnStates().sigma(announced, axis));
        }
        telemetry.accept(packet);
    }

    void transfer(StateImage image) {
        state = image.choice(state, STATES);
        number = image.integer(number);
        crossTrackMS = image.real(crossTrackMS);
        unseenCrossTrackMS = image.real(unseenCrossTrackMS);
        image.reals(unprovenS);
        detected.transfer(image);
    }

    /** A part across the track that was never adopted is known only to be too small to have shown. */
    private double detectedSigma(int axis) {
        return Math.max(detected.sigma(axis), axis == 2 ? unseenCrossTrackMS : 0);
    }

    private void awaitCrossTrack() {
        boolean searched = cross.tryAt(detected.fromS(), detected.wayToNext(), crossTrackMS, detected.timeErrorRad());
        unseenCrossTrackMS = searched ? cross.rmsMS() : unseenCrossTrackMS;
        state = searched ? State.AWAITING_CROSS_TRACK : State.REFINING;
    }

    /** Measurements that were set aside may have been a sensor's fault, so proof must not rest on them. */
    private void timeProof(Plane plane, double nowS) {
        BurnFit fit = fit(plane);
        if (!(fit.logRatio() > PROOF && (isAwaited(plane) || fit.chiSquare() - fit.excess() > 2 * PROOF))) {
            unprovenS[plane.ordinal()] = nowS;
        }
    }

    private boolean isDetected() {
        return state == State.AWAITING_CROSS_TRACK || state == State.REFINING;
    }

    private BurnFit fit(Plane plane) {
        return plane == Plane.IN_PLANE ? inPlane : cross;
    }

    private void search(BurnFit fit, Plane plane, boolean thorough) {
        if (thorough || filter.burnSearch().largestChiSquare(plane) > WORTH_A_SEARCH) {
            fit.search();
        } else {
            fit.clear();
        }
    }

    private static void addDoubt(BurnFit fit, double oddsAgainst, double[][] covariance) {
        double weight = 1 / (1 + Math.exp(oddsAgainst - fit.logRatio()));
        if (weight > LEAST_WEIGHT) {
            fit.addError(weight, covariance);
        }
    }
}
