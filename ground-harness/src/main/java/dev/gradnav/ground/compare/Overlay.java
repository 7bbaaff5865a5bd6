package dev.gradnav.ground.compare;

import dev.gradnav.ground.format.Decimals;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;

/**
 * A chart with curves of both sides, as the page's script takes it.
 *
 * @param axis the label of the horizontal axis
 * @param log whether the vertical axis is logarithmic
 */
record Overlay(String title, String axis, boolean log, List<Curve> curves) {
    private static final int DIGITS = 6;

    /** The charts of one group. */
    record View(String label, List<Overlay> charts) {}

    /** {@code side} is "A" or "B", which sets the colour. */
    record Curve(String side, String label, boolean dashed, List<Double> x, List<Double> y) {}

    Overlay(String title, String axis, boolean log) {
        this(title, axis, log, new ArrayList<>());
    }

    /** Adds the points that can be drawn, if there are any. */
    void add(String side, String label, boolean dashed, NavigableMap<Double, Double> points) {
        Curve curve = new Curve(side, label, dashed, new ArrayList<>(), new ArrayList<>());
        for (Map.Entry<Double, Double> point : points.entrySet()) {
            if (Double.isFinite(point.getKey() + point.getValue()) && (!log || point.getValue() > 0)) {
                curve.x().add(point.getKey());
                curve.y().add(Decimals.round(point.getValue(), DIGITS));
            }
        }
        if (!curve.x().isEmpty()) {
            curves.add(curve);
        }
    }

    static View view(String label, List<Overlay> charts) {
        return new View(
                label,
                charts.stream().filter(chart -> !chart.curves().isEmpty()).toList());
    }
}
