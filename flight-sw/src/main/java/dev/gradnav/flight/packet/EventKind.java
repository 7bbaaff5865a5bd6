package dev.gradnav.flight.packet;

import java.util.Optional;

/** Every event that the flight software reports. A message names the event's subject, detail and value in braces. */
public enum EventKind {
    MODE_CHANGED(Severity.INFO, Detail.MODE, "the mode is now {detail}"),
    PACKET_REJECTED(Severity.WARNING, Detail.VERDICT, "a packet was rejected: {detail}"),
    PACKETS_DROPPED(Severity.WARNING, Detail.NONE, "the ring was full: {value} packets dropped so far"),
    ATTITUDE_MISSING(Severity.WARNING, Detail.NONE, "a gradient sample was not used: there is no attitude for it"),
    STAGE_FAILED(Severity.ERROR, Detail.NONE, "the {subject} stage threw an exception and went on"),
    DEADLINE_MISSED(Severity.WARNING, Detail.NONE, "a solution came {value} ms after its release"),
    OUTPUT_DROPPED(Severity.WARNING, Detail.NONE, "the {subject} queue has lost {value} items so far"),
    WORK_SHED(Severity.WARNING, Detail.SHEDDING, "a frame shed work: {detail}"),
    CATCHING_UP(Severity.WARNING, Detail.NONE, "a frame was released when the next was already due"),
    FRAMES_SKIPPED(Severity.WARNING, Detail.NONE, "frames skipped: {value}"),
    COMMAND_OBEYED(Severity.INFO, Detail.COMMAND, "a command was obeyed: {detail}"),
    CHECKPOINT_SAVED(Severity.INFO, Detail.NONE, "a commanded checkpoint was saved"),
    CHECKPOINT_FAILED(Severity.ERROR, Detail.NONE, "checkpoints that could not be saved so far: {value}"),
    CHECKPOINT_REFUSED(Severity.ERROR, Detail.NONE, "damaged checkpoints refused: {value}"),
    RESTARTED(Severity.WARNING, Detail.NONE, "the flight software restarted from before frame {value}"),
    PACKETS_MISSING(Severity.WARNING, Detail.NONE, "the sequence counts have skipped {value} packets so far"),
    MEASUREMENT_REJECTED(Severity.WARNING, Detail.NONE, "a {subject} measurement was too far from its prediction"),
    SAMPLE_STUCK(Severity.WARNING, Detail.NONE, "the {subject} repeated a value"),
    TRACE_FAILED(Severity.WARNING, Detail.NONE, "a gradient difference had a trace of {value} E"),
    TIME_TAG_JUMP(Severity.WARNING, Detail.NONE, "the {subject}'s time tags jumped by {value} s"),
    SENSOR_SUSPECT(Severity.WARNING, Detail.NONE, "the {subject} data are suspect"),
    SENSOR_FAILED(Severity.ERROR, Detail.NONE, "the {subject} data are set aside"),
    SENSOR_SILENT(Severity.ERROR, Detail.NONE, "the {subject} data have stopped"),
    SENSOR_RECOVERED(Severity.INFO, Detail.NONE, "the {subject} data are good again"),
    DIVERGED(Severity.ERROR, Detail.NONE, "the filter diverged, and its covariance was widened by {value} m"),
    OFFSET_ADOPTED(
            Severity.ERROR, Detail.NONE, "a lasting refraction offset was adopted unproven, widening by {value} m"),
    BACKUP_USED(Severity.ERROR, Detail.NONE, "the filter fell back on its estimate of {value} s before"),
    STATE_RESTORED(Severity.ERROR, Detail.NONE, "the estimate was corrupt, and was restored from its copy"),
    BIAS_STEPPED(Severity.WARNING, Detail.NONE, "a {subject} bias stepped by {value} E, and is learned anew"),
    ACQUIRED(Severity.INFO, Detail.NONE, "position fixes started the filter, to within {value} m"),
    FIX_FAILED(Severity.WARNING, Detail.NONE, "no position fits the {subject}'s sample"),
    FIX_ILL_CONDITIONED(Severity.WARNING, Detail.NONE, "the {subject}'s sample fixes the position only to {value} m"),
    CALIBRATION_FAILED(Severity.WARNING, Detail.NONE, "no orbit and calibration fit the {subject}'s last window"),
    FORECAST_LOADED(Severity.INFO, Detail.NONE, "a new forecast of {value} bytes is in use"),
    SOURCE_WITHDRAWN(
            Severity.ERROR,
            Detail.NONE,
            "the {subject} data misled the filter, which took its solution without them, {value} m away"),
    BURN_STARTED(Severity.INFO, Detail.NONE, "an announced burn of {value} m/s began"),
    BURN_DETECTED(Severity.WARNING, Detail.NONE, "an unannounced burn of about {value} m/s explains that"),
    CLOCK_DISAGREES(Severity.WARNING, Detail.NONE, "the clock is {value} s further off than was believed"),
    ESTIMATE_BEHIND(Severity.WARNING, Detail.NONE, "the estimate has {value} s left to be predicted over"),
    READINGS_STEPPED(
            Severity.WARNING, Detail.NONE, "the {subject}'s readings stepped by {value} E, which no orbit explains"),
    CLOCK_SET(Severity.INFO, Detail.NONE, "the frames' clock was set, with an offset of {value} s"),
    CLOCK_PUT_BACK(
            Severity.WARNING,
            Detail.NONE,
            "the frames' clock was put back, with an offset of {value} s; they wait until it catches up"),
    CLOCK_STOPPED(Severity.WARNING, Detail.NONE, "the frames' clock was stopped, with an offset of {value} s"),
    CLOCK_STEERED(Severity.INFO, Detail.NONE, "the frames' clock was steered to the sensors', by {value} s");

    /** How much an event matters. */
    public enum Severity {
        INFO,
        WARNING,
        ERROR
    }

    private enum Detail {
        NONE,
        MODE,
        VERDICT,
        SHEDDING,
        COMMAND
    }

    private final Severity severity;
    private final Detail detail;
    private final String message;

    EventKind(Severity severity, Detail detail, String message) {
        this.severity = severity;
        this.detail = detail;
        this.message = message;
    }

    public Severity severity() {
        return severity;
    }

    public String template() {
        return message;
    }

    /** The name of an event's detail code. */
    public String detailLabel(int code) {
        return switch (detail) {
            case NONE -> Integer.toString(code);
            case MODE -> label(Mode.values(), code);
            case SHEDDING -> label(Shedding.values(), code);
            case COMMAND ->
                Optional.ofNullable(PacketCatalog.find(CommandFields.APID_BASE + code))
                        .map(Layout::name)
                        .orElse(Integer.toString(code));
            case VERDICT -> label(Verdict.values(), code);
        };
    }

    /** Other flight software may send a code that has no name. */
    private static String label(Enum<?>[] values, int code) {
        return code < values.length ? Field.label(values[code]) : Integer.toString(code);
    }
}
