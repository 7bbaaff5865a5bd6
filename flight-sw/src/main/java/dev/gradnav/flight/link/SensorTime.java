package dev.gradnav.flight.link;

import static java.util.Objects.requireNonNull;

import dev.gradnav.flight.executive.MissionClock;
import dev.gradnav.flight.upload.Schedule;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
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
        /** The sensors disagree with the clock, or there is none. It should be set to {@link #clock}. */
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

    /** A sensor has no say once it has sent no new tag for this many of its own periods. */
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
        double repeatedFromS;
    }

    private final Map<Integer, Track> tracks = new HashMap<>();
    private final double startS;
    private final double pace;
    private final double toleranceS;
    private final double batchS;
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
        batchS = Math.max(toleranceS, schedule.windowS() / pace);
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

    /** Whether a sensor has sent a new tag lately. */
    boolean isLive(long nanos) {
        return tracks.values().stream().anyMatch(track -> advances(track, (double) (nanos - originNanos) / 1e9));
    }

    /** Takes a sensor packet's APID, tag and arrival, given the clock if one is running. */
    Finding observe(int apid, double tagS, long nanos, @Nullable MissionClock running) {
        double nowS = (double) (nanos - originNanos) / 1e9;
        Track track = tracks.computeIfAbsent(apid, unused -> new Track());
        boolean afresh = tagS != track.tagS || nowS - track.heardS > patienceS(track);
        track.repeatedFromS = afresh ? nowS : track.repeatedFromS;
        track.heardS = nowS;
        if (tagS == track.tagS) {
            boolean stopped = nowS - track.repeatedFromS > patienceS(track)
                    && tracks.values().stream().noneMatch(other -> advances(other, nowS));
            return running != null && stopped ? Finding.STOPPED : Finding.NOTHING;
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
                        && seconded(track, offsetS, nowS)
                ? Finding.STEPPED
                : Finding.NOTHING;
    }

    /** Whether the other live sensors are off on the same side. Two outvote one that has not been heard since. */
    private boolean seconded(Track track, double offsetS, double nowS) {
        Map<Boolean, List<Track>> seconds = tracks.values().stream()
                .filter(other -> advances(other, nowS))
                .collect(Collectors.partitioningBy(
                        other -> other.disagreeing > 0 && (other.leadS - track.leadS + offsetS) * offsetS > 0));
        return requireNonNull(seconds.get(false)).stream()
                .allMatch(other -> other.taggedS < track.disagreedS
                        && requireNonNull(seconds.get(true)).size() > 1);
    }

    /** A tag is consistent with the last if it is later by about the time between them. Packets may come in batches. */
    private void follow(Track track, double tagS, double nowS, double leadS, boolean disagrees) {
        double advanceS = (tagS - track.tagS) / pace;
        double waitedS = nowS - track.taggedS;
        boolean consistent =
                advanceS > 0 && advanceS <= FASTEST * waitedS + batchS && waitedS <= FASTEST * advanceS + batchS;
        track.disagreeing = !disagrees ? 0 : consistent ? track.disagreeing + 1 : 1;
        track.disagreedS = track.disagreeing == 1 ? nowS : track.disagreedS;
        track.periodS = consistent ? advanceS : track.periodS;
        track.earlierLeadS = track.leadS;
        track.leadS = leadS;
        track.tagS = tagS;
        track.taggedS = nowS;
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

    private boolean advances(Track track, double nowS) {
        return nowS - track.taggedS <= patienceS(track);
    }

    private double patienceS(Track track) {
        return SILENT_PERIODS * track.periodS + toleranceS;
    }
}
