package dev.gradnav.flight.air;
public final class Tune {
    public static double d(String n, double v) { return Double.parseDouble(System.getProperty(n, "" + v)); }
    public static double[] a(String n, String v) { return java.util.Arrays.stream(System.getProperty(n, v).split(",")).filter(s -> !s.isEmpty()).mapToDouble(Double::parseDouble).toArray(); }
}
