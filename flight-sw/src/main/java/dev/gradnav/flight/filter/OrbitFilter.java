package dev.gradnav.flight.filter;

import dev.gradnav.flight.math.StateImage;
import dev.gradnav.flight.math.StateSections;
import dev.gradnav.flight.model.BurnPlan;
import dev.gradnav.flight.model.OrbitPropagator;
import dev.gradnav.flight.upload.Upload;

/**
 * The extended Kalman filter. A frame is {@link #predict}, then any number of scalar measurements offered to the
 * {@link Correction} of {@link #beginUpdate}, and then {@link #endUpdate}.
 */
public final class OrbitFilter {
    /** One frame predicts over no more than this beyond its own period, which bounds its work. */
    public static final double LONGEST_CARRY_S = 4 * 3600;

    private final Upload upload;
    private final Estimate estimate;
    private final Innovations innovations = new Innovations();
    private final OnboardClock clock;
    private final VehicleForces forces;
    private final BurnSearch search;
    private final OrbitPropagator propagator;
    private final Prediction prediction;
    private final Correction correction;
    private double carryLeftS;

    /** All that the filter knows at one time, to go back to. */
    public final class Snapshot {
        private final Estimate saved = estimate.copy();
        private final BurnSearch evidence = new BurnSearch(upload, estimate.layout);

        private final BurnSearch latest = new BurnSearch(upload, estimate.layout);

        private Snapshot() {}

        public double timeS() {
            return saved.state.timeS();
        }

        public void take() {
            saved.set(estimate);
            evidence.set(search);
        }

        /**
         * Goes back, and predicts from there to a time. What the measurements since have said of a burn still holds.
         */
        public void restore(double nowS) {
            latest.set(search);
            estimate.set(saved);
            search.set(evidence);
            carry(nowS);
            search.takeEvidence(latest);
        }

        public int savedBytes() {
            return saved.savedBytes() + evidence.savedBytes();
        }

        /** In a section of {@link Estimate#VERSION}. */
        public void transfer(StateImage image) {
            saved.transfer(image);
            if (image.version() > 1) {
                evidence.transfer(image);
            }
        }
    }

    /** The first guess is predicted to the first frame here, since it may be a day away. */
    public OrbitFilter(Upload upload, StateLayout layout) {
        this.upload = upload;
        estimate = new Estimate(layout);
        estimate.start(upload.guess());
        clock = new OnboardClock(upload, estimate);
        clock.stateGivenInGpsTime();
        forces = new VehicleForces(upload, estimate, clock);
        search = new BurnSearch(upload, layout);
        propagator = new OrbitPropagator(upload.dynamicsField(), forces);
        prediction = new Prediction(upload, estimate, propagator, forces, clock, search);
        correction =
                new Correction(estimate, innovations, search, upload.filter().gateSigmas());
        prediction.advance(upload.schedule().timeOf(0));
    }

    public Estimate estimate() {
        return estimate;
    }

    public Innovations innovations() {
        return innovations;
    }

    public SmallForces forces() {
        return forces.small;
    }

    public OnboardClock clock() {
        return clock;
    }

    public BurnPlan burns() {
        return forces.plan;
    }

    public BurnStates burnStates() {
        return forces.burn;
    }

    public BurnSearch burnSearch() {
        return search;
    }

    /** A new way to draw conclusions from the search, in one part of the orbit. */
    public BurnFit burnFit(Plane plane) {
        return new BurnFit(plane, search, estimate, forces.burn);
    }

    /** A new way to make the solution that users get. */
    public PublishedOrbit publishedOrbit() {
        return new PublishedOrbit(upload, estimate, clock, propagator, arc());
    }

    /** Takes all that a filter with the same states knows. */
    public void set(OrbitFilter other) {
        estimate.set(other.estimate);
        search.set(other.search);
    }

    public Snapshot snapshot() {
        return new Snapshot();
    }

    /** The coefficient of the radiation pressure, as it is now estimated. */
    public double radiationCoefficient() {
        return forces.radiationCoefficient();
    }

    /** Its standard deviation, or zero if it is not estimated. */
    public double radiationSigma() {
        int state = forces.radiationState();
        return state == 0 ? 0 : Math.sqrt(estimate.covariance(state, state));
    }

    /** A new way to reach the times of past samples from the estimate. */
    public Retrodiction retrodiction() {
        return clock.isEstimated()
                ? new Retrodiction(
                        new OrbitPropagator(upload.dynamicsField(), forces.onPerfectClock()),
                        estimate.state,
                        clock.state() + 1)
                : new Retrodiction(propagator, estimate.state);
    }

    /** Channels that no other source has. */
    public Channels reserveChannels(int count) {
        return innovations.reserve(count);
    }

    /** Begins a frame. */
    public void predict(double timeS) {
        innovations.begin(timeS);
        carryLeftS = LONGEST_CARRY_S + 2 * upload.schedule().periodS();
        carry(timeS);
    }

    /** Predicts the estimate towards a time, as far as the frame's bound allows. The next frames do the rest. */
    public void carry(double timeS) {
        double spanS = timeS - estimate.state.timeS();
        prediction.advance(
                Math.abs(spanS) <= carryLeftS ? timeS : estimate.state.timeS() + Math.copySign(carryLeftS, spanS));
        carryLeftS = Math.max(0, carryLeftS - Math.abs(spanS));
    }

    /** Whether the estimate has been predicted all the way to a time. */
    public boolean hasReached(double timeS) {
        return estimate.state.timeS() == timeS;
    }

    /** Adds uncertainty on each axis of one part of the orbit. */
    public void widen(Plane plane, double positionSigmaM, double velocitySigmaMS) {
        prediction.widen(plane, positionSigmaM, velocitySigmaMS);
    }

    /** For a source whose parameters hide an error along the track. */
    public AlongTrackArc arc() {
        return correction.arc();
    }

    public Correction beginUpdate() {
        correction.begin();
        return correction;
    }

    public void endUpdate() {
        clock.update(correction);
        correction.apply();
    }

    /** Adds all that a restart needs, but for the estimate. */
    public void declareSaved(StateSections sections) {
        sections.add("burns", 1, BurnPlan.SAVED_BYTES, forces.plan::transfer)
                .add("search", 1, search.savedBytes(), search::transfer)
                .add("clock", clock::transfer);
    }
}
