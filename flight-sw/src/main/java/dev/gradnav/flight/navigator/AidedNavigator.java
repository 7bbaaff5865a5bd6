package dev.gradnav.flight.navigator;

import dev.gradnav.flight.aiding.AidingContext;
import dev.gradnav.flight.aiding.AidingPlan;
import dev.gradnav.flight.aiding.AidingSource;
import dev.gradnav.flight.aiding.UserSensor;
import dev.gradnav.flight.aiding.builtin.BuiltinAiding;
import dev.gradnav.flight.filter.Correction;
import dev.gradnav.flight.filter.Estimate;
import dev.gradnav.flight.filter.OrbitFilter;
import dev.gradnav.flight.filter.PublishedOrbit;
import dev.gradnav.flight.filter.StateList;
import dev.gradnav.flight.health.EventLog;
import dev.gradnav.flight.math.StateSections;
import dev.gradnav.flight.packet.EventKind;
import dev.gradnav.flight.packet.Layout;
import dev.gradnav.flight.packet.Mode;
import dev.gradnav.flight.packet.Packet;
import dev.gradnav.flight.packet.PacketSink;
import dev.gradnav.flight.packet.Shedding;
import dev.gradnav.flight.packet.Subject;
import dev.gradnav.flight.packet.Verdict;
import dev.gradnav.flight.upload.FilterKind;
import dev.gradnav.flight.upload.Schedule;
import dev.gradnav.flight.upload.Upload;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** GradNav's own navigator: a Kalman filter and a list of aiding sources. It allocates nothing after it is built. */
public final class AidedNavigator implements Navigator {
    private final Schedule schedule;
    private final Frames frames;
    private final EventLog events;
    private final OrbitFilter filter;
    private final Sources sources;
    private final StateGuard guard;
    private final Recovery recovery;
    private final Acquisition acquisition;
    private final Commands commands;
    private final BurnMonitor burns;
    private final Latencies latencies;
    private final PublishedOrbit published;
    private final PacketSink downlink;
    private final FrameTelemetry telemetry;
    private final @Nullable SolutionSeparation separation;

    /** Has the states of all the plans, and hears the sources of some. */
    private AidedNavigator(NavigatorContext context, List<AidingPlan> plans, List<AidingPlan> heard) {
        Upload upload = context.upload();
        upload.aiding().keySet().stream()
                .filter(name -> plans.stream().noneMatch(plan -> plan.name().equals(name)))
                .findFirst()
                .ifPresent(name -> {
                    throw new IllegalArgumentException(
                            "the upload is for an aiding source " + name + ", which this flight lacks");
                });
        schedule = upload.schedule();
        frames = context.frames();
        events = context.events();
        StateList states = new StateList(upload);
        plans.forEach(plan -> plan.declare(upload, states));
        filter = new OrbitFilter(upload, states.layout());
        sources = new Sources(heard, new AidingContext(upload, filter, events, context.telemetry()));
        guard = new StateGuard(filter.estimate(), events);
        burns = new BurnMonitor(upload, filter, events);
        recovery = new Recovery(upload, filter, sources, burns, events);
        acquisition = new Acquisition(upload, filter, recovery, sources, events);
        commands = new Commands(context, filter, sources, guard, recovery, acquisition);
        latencies = new Latencies(upload.vehicle());
        published = filter.publishedOrbit();
        downlink = context.telemetry();
        telemetry = new FrameTelemetry(downlink);
        List<AidingPlan> trusted =
                heard.stream().filter(plan -> !plan.canBeSpoofed()).toList();
        PacketSink silent = packet -> {};
        separation = trusted.size() == heard.size()
                ? null
                : new SolutionSeparation(
                        new AidedNavigator(
                                new NavigatorContext(upload, frames, new EventLog(silent), silent), plans, trusted),
                        filter.estimate(),
                        sources,
                        recovery,
                        events);
    }

    /** With the built-in sources, and then some more. */
    public static Factory with(List<AidingPlan> more) {
        return context -> {
            List<AidingPlan> plans = Stream.concat(
                            BuiltinAiding.plans(context.upload()).stream(),
                            more.stream().filter(plan -> plan.isFlown(context.upload())))
                    .toList();
            requireHeard(context.upload(), more);
            return new AidedNavigator(context, plans, plans);
        };
    }

    /** Refuses a user's source that would be accepted and then never used. */
    private static void requireHeard(Upload upload, List<AidingPlan> more) {
        Map<Integer, String> numbers = new HashMap<>();
        for (AidingPlan plan : more) {
            if (upload.filter().kind() == FilterKind.FIX && plan.isFlown(upload)) {
                throw new IllegalArgumentException("the position fix does not use the aiding source " + plan.name()
                        + "; remove it, or choose a filter");
            }
            if (plan instanceof UserSensor sensor) {
                String earlier = numbers.putIfAbsent(sensor.number(), sensor.name());
                if (earlier != null) {
                    throw new IllegalArgumentException("the sensors " + earlier + " and " + sensor.name()
                            + " both have the number " + sensor.number() + "; give each its own");
                }
            }
        }
    }

    @Override
    public Verdict receive(Packet packet) {
        if (separation != null) {
            separation.reference().receive(packet);
        }
        if (packet.layout().kind() == Layout.Kind.COMMAND) {
            return commands.obey(packet);
        }
        AidingSource source = sources.taking(packet);
        if (source == null) {
            return Verdict.UNKNOWN_APID;
        }
        Verdict timely = frames.judge(packet.timeS());
        Packet reading = latencies.atReadingTime(packet);
        Verdict verdict = timely == Verdict.ACCEPTED ? source.file(reading) : timely;
        source.arrived(reading, verdict, frames.nextS());
        return verdict;
    }

    @Override
    public void fly(long frame, Shedding shed) {
        if (separation != null) {
            separation.reference().fly(frame, shed);
        }
        flyOwn(frame, shed);
    }

    private void flyOwn(long frame, Shedding shed) {
        double timeS = schedule.timeOf(frame);
        guard.verify();
        filter.predict(timeS);
        for (Sources.Entry entry : sources.all) {
            entry.source.beginFrame(timeS);
        }
        boolean measuring = shed != Shedding.PREDICTION_ONLY && filter.hasReached(timeS);
        if (measuring) {
            acquisition.step(timeS);
        }
        boolean filtering = acquisition.filterRuns();
        if (filtering && measuring) {
            update(timeS, shed);
        }
        if (!recovery.plausible()) {
            rollBack(timeS);
        }
        if (!filter.hasReached(timeS)) {
            events.report(
                    EventKind.ESTIMATE_BEHIND,
                    Subject.NONE,
                    Math.abs(timeS - filter.estimate().state().timeS()));
            recovery.enter(Mode.LOST);
        } else if (filtering) {
            if (separation != null) {
                separation.check();
            }
            recovery.review(timeS);
        } else {
            sources.review(timeS);
            recovery.enter(acquisition.mode(timeS));
        }
        if (shed != Shedding.NONE) {
            events.report(EventKind.WORK_SHED, Subject.NAVIGATE, shed, 0);
        }
        publish(frame, timeS, shed);
        guard.seal();
    }

    private void publish(long frame, double timeS, Shedding shed) {
        published.update(timeS);
        burns.addDoubt(published.covariance());
        telemetry.solution(frame, published, recovery.mode(), shed);
        telemetry.health(filter.innovations(), sources);
        telemetry.vehicle(timeS, filter);
        burns.publish(timeS, downlink);
        for (Sources.Entry entry : sources.all) {
            entry.source.endFrame();
        }
    }

    /** From the last good estimate, and without the waiting samples. */
    @Override
    public void retry(long frame) {
        if (separation != null) {
            separation.reference().retry(frame);
        }
        guard.rollBack();
        burns.dropEvidence();
        for (Sources.Entry entry : sources.all) {
            entry.source.discardPending();
        }
        flyOwn(frame, Shedding.PREDICTION_ONLY);
    }

    @Override
    public void declareSaved(StateSections sections) {
        sections.add("estimate", Estimate.VERSION, filter.estimate().savedBytes(), guard::transfer);
        recovery.declareSaved(sections.under("recovery"));
        filter.declareSaved(sections.under("filter"));
        sections.add("burns", burns::transfer);
        sections.add("acquisition", acquisition::transfer);
        sources.declareSaved(sections.under("source"));
        if (separation != null) {
            separation.reference().declareSaved(sections.under("reference"));
        }
    }

    OrbitFilter filter() {
        return filter;
    }

    Estimate estimate() {
        return filter.estimate();
    }

    boolean hasSuspectSource() {
        return sources.suspect(filter.estimate().state().timeS());
    }

    Mode mode() {
        return recovery.mode();
    }

    private void update(double timeS, Shedding shed) {
        Correction correction = filter.beginUpdate();
        for (Sources.Entry entry : sources.all) {
            correction.countAsEvidence(!entry.canBeSpoofed);
            entry.source.update(timeS, entry.control, shed, correction);
        }
        filter.endUpdate();
    }

    private void rollBack(double timeS) {
        events.report(EventKind.STATE_RESTORED, Subject.NONE, 0);
        guard.rollBack();
        burns.dropEvidence();
        filter.carry(timeS);
        if (!recovery.plausible() || !filter.hasReached(timeS)) {
            recovery.fallBack(timeS);
        }
    }
}
