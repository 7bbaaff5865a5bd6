package dev.gradnav.flight.air;

import dev.gradnav.flight.model.EarthFigure;
import dev.gradnav.flight.upload.Upload;
import java.util.ArrayList;
import java.util.List;

/** TUNING. */
public final class Departure {
    public record Term(double sigma, double memoryS) {}

    private static final double[] ZONAL = Tune.a("zonal", "0.35,0.3,0.25,0.15");
    private static final int ZN = (int) Tune.d("zn", 8);
    private static final double ZK = Tune.d("zk", 6);
    private static final double[] WAVE = Tune.a("wave", "0.3,0.2");
    private static final int WN = (int) Tune.d("wn", 4);
    private static final double[] LOCAL = Tune.a("local", "0.6,0.4,0.3");
    private static final double WARP_M = Tune.d("warp", 12e3);
    private static final double POOL = Tune.d("pool", 2.5);
    private static final double PW = Tune.d("pw", 0);
    private static final double DAY_S = 86400;

    private final int slots;
    private final Mesh mesh = new Mesh();
    private final double[] modes = new double[8];
    private final int global = ZN * ZONAL.length + WN * WAVE.length;

    public Departure(int slots) {
        this.slots = slots;
    }

    public Departure(Upload upload) {
        double limbRad = Math.acos(Math.min(1, EarthFigure.EQUATORIAL_RADIUS_M / upload.guess().radiusM()));
        int cameras = upload.sensors().cameras();
        double spanRad = (cameras > 1 ? 2 * limbRad : 0);
        slots = (int) Math.min(32, Math.ceil((cameras > 2 ? 1.7 : 1) * POOL * (spanRad / Mesh.SPACING_RAD + 2)));
    }

    public int slots() {
        return slots;
    }

    public int firstOf(int slot) {
        return global + slot * LOCAL.length;
    }

    public int size() {
        return firstOf(slots);
    }

    public List<Term> terms() {
        List<Term> terms = new ArrayList<>();
        for (int n = 0; n < ZN; n++) {
            for (double s : ZONAL) {
                terms.add(new Term(s * Tune.d("n" + n, 1) / Math.hypot(1, Math.pow(n / ZK, 2)), Tune.d("zm", 10) * DAY_S));
            }
        }
        for (int n = 0; n < WN; n++) {
            for (double s : WAVE) {
                terms.add(new Term(s, 2 * DAY_S));
            }
        }
        for (int n = 0; n < slots; n++) {
            for (double s : LOCAL) {
                terms.add(new Term(s, Double.POSITIVE_INFINITY));
            }
        }
        return terms;
    }

    public Mesh locate(AirProfile profile) {
        mesh.locate(profile.latitudeRad(), profile.longitudeRad());
        return mesh;
    }

    public void differentiate(AirProfile profile, LiveNodes live, double factor, double[] jacobian, int first) {
        double x = (1 - Math.exp(-(profile.nominalHeightM() - 20e3) / WARP_M)) / (1 - Math.exp(-30e3 / WARP_M));
        x = Math.max(0, Math.min(1, x));
        double scale = factor * profile.sigmaM() * Math.pow(profile.sigmaM() / 170, PW);
        for (int m = 0; m < modes.length; m++) {
            modes[m] = scale * Math.cos(m * Math.PI * x);
        }
        int at = first;
        double lat = profile.latitudeRad();
        for (int n = 0; n < ZN; n++) {
            double h = Math.cos(n * (lat + Math.PI / 2));
            for (int m = 0; m < ZONAL.length; m++) {
                jacobian[at++] = h * modes[m];
            }
        }
        for (int n = 0; n < WN; n++) {
            int k = 1 + n / 4;
            double h = Math.cos(k * profile.longitudeRad() + (n % 2) * Math.PI / 2)
                    * (n / 2 % 2 == 0 ? Math.cos(lat) : Math.sin(2 * lat));
            for (int m = 0; m < WAVE.length; m++) {
                jacobian[at++] = h * modes[m];
            }
        }
        for (int corner = 0; corner < Mesh.CORNERS; corner++) {
            int slot = live.slotOf(mesh.node(corner));
            for (int m = 0; slot != LiveNodes.NONE && m < LOCAL.length; m++) {
                jacobian[first + firstOf(slot) + m] += mesh.weight(corner) * modes[m];
            }
        }
    }
}
