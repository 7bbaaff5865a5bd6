package dev.gradnav.flight.link;

import dev.gradnav.flight.executive.MissionClock;
import dev.gradnav.flight.upload.Schedule;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Works out the sensors' time from their tags and from when those arrive. No single tag is believed.
 *
 * <p>A packet's <em>lead</em> is its tag, turned into wall seconds, less its time of arrival. A steady sensor's leads
 * are all alike, and a clock that keeps its time has the same lead. Delays only lower a lead, so the clock is steered
 * to the highest of each second's.
 */
final class SensorTime {
    /** What the packets so far call for. */
    enum Finding {
        NOTHING,
        /** A small correction, to {@link #clock}. */
        DRIFTED,
        /** Every sensor disagrees with the clock, or there is none. It should be set to {@link #clock}. */
        STEPPED,
        /** Every sensor repeats one tag. */
        STOPPED
    }

    /** In wall seconds. A smaller offset is steered out, and a larger one is a step. */
    private static final double LARGEST_TOLERANCE_S = 0.25;

    private static final double LEAST_TOLERANCE_S = 0.02;
    private static final int TAGS_TO_BELIEVE = 3;
    private static final double STEERING_INTERVAL_S = 1;

    /** Tags are consistent if their time runs within this factor of the pace. */
    static final double FASTEST = 3;

    /** A sensor has no say once it has been silent for this many of its own periods. */
    private static final double SILENT_PERIODS = 3.5;

    /** One type of packet. Times are wall seconds. */
    private static final class Track {
        double tagS = Double.NaN;
        double taggedS;
        double heardS;
        double periodS;
        double leadS;
        double earlierLeadS;

        /** The consistent tags in a row that disagree with the clock, and when the first came. */
        int disagreeing;

        double disagreedS;
        int repeats;
    }

    private final Map<Integer, Track> tracks = new HashMap<>();
    private final double startS;
    private final double pace;
    private final double toleranceS;
    private final long originNanos;
    private double foundLeadS;
    private double highestLeadS;
    private double steeringFromS;
    private double steeringTagS;
    private int steeringTags;

    SensorTime(Schedule schedule, double pace, long originNanos) {
        this.pace = pace;
        this.originNanos = originNanos;
        startS = schedule.startS();
        toleranceS = Math.max(LEAST_TOLERANCE_S, Math.min(LARGEST_TOLERANCE_S, schedule.windowS() / 2 / pace));
    }

    /** The clock that the last finding calls for. */
    MissionClock clock() {
        return new MissionClock(originNanos - Math.round(1e9 * foundLeadS), startS, pace);
    }

    /** The clock has been set, so the evidence against the old one is void. */
    void restart() {
        steeringTags = 0;
        tracks.values().forEach(track -> track.disagreeing = 0);
    }

    /** Takes a sensor packet's APID, tag and arrival, given the clock if one is running. */
    Finding observe(int apid, double tagS, long nanos, @Nullable MissionClock running) {
        double nowS = (double) (nanos - originNanos) / 1e9;
        Track track = tracks.computeIfAbsent(apid, unused -> new Track());
        track.heardS = nowS;
        if (tagS == track.tagS) {
            track.repeats++;
            boolean stopped = track.repeats >= TAGS_TO_BELIEVE && nowS - track.taggedS > patienceS(track);
            return running != null && stopped && all(nowS, other -> other.repeats > 0)
                    ? Finding.STOPPED
                    : Finding.NOTHING;
        }
        double leadS = (tagS - startS) / pace - nowS;
        double offsetS = running == null ? Double.POSITIVE_INFINITY : (tagS - running.timeAt(nanos)) / pace;
        follow(track, tagS, nowS, leadS, Math.abs(offsetS) > toleranceS);
        if (track.disagreeing == 0) {
            return steer(tagS, nowS, leadS);
        }
        foundLeadS = Math.min(track.leadS, track.earlierLeadS);
        return track.disagreeing >= TAGS_TO_BELIEVE
                        && nowS - track.disagreedS > toleranceS
                        && all(
                                nowS,
                                other -> other.disagreeing > 0
                                        && (running == null || (other.leadS - leadS + offsetS) * offsetS > 0))
                ? Finding.STEPPED
                : Finding.NOTHING;
    }

    private void follow(Track track, double tagS, double nowS, double leadS, boolean disagrees) {
        double advanceS = (tagS - track.tagS) / pace;
        boolean consistent = advanceS > 0 && advanceS <= FASTEST * (nowS - track.taggedS) + toleranceS / 2;
        boolean continues = consistent && nowS - track.taggedS <= FASTEST * advanceS + toleranceS / 2;
        track.disagreeing = !disagrees ? 0 : continues ? track.disagreeing + 1 : 1;
        track.disagreedS = track.disagreeing == 1 ? nowS : track.disagreedS;
        track.periodS = continues ? advanceS : track.periodS;
        track.earlierLeadS = track.leadS;
        track.leadS = leadS;
        track.tagS = tagS;
        track.taggedS = nowS;
        track.repeats = 0;
    }

    private Finding steer(double tagS, double nowS, double leadS) {
        steeringFromS = steeringTags == 0 ? nowS : steeringFromS;
        highestLeadS = steeringTags == 0 ? leadS : Math.max(highestLeadS, leadS);
        steeringTags += steeringTags == 0 || tagS != steeringTagS ? 1 : 0;
        steeringTagS = tagS;
        if (steeringTags < TAGS_TO_BELIEVE || nowS - steeringFromS < STEERING_INTERVAL_S) {
            return Finding.NOTHING;
        }
        steeringTags = 0;
        foundLeadS = highestLeadS;
        return Finding.DRIFTED;
    }

    /** Whether something holds for every sensor that has been heard lately. */
    private boolean all(double nowS, Predicate<Track> test) {
        return tracks.values().stream()
                .filter(track -> nowS - track.heardS <= patienceS(track))
                .allMatch(test);
    }

    private double patienceS(Track track) {
        return SILENT_PERIODS * track.periodS + toleranceS;
    }
}
