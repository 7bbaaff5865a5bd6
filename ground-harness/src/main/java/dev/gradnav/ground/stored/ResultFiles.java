package dev.gradnav.ground.stored;

import dev.gradnav.ground.format.RecordingReader;

/** The names of the files that a run folder has in common with the folders of other results. */
public final class ResultFiles {
    public static final String SCENARIO = "scenario.yaml";
    public static final String RECORDING = RecordingReader.FILE;
    public static final String ESTIMATE = "estimate.oem";
    public static final String TRUTH = "truth.oem";
    public static final String SUMMARY = "summary.json";
    public static final String REPORT = "report.html";

    private ResultFiles() {}
}
