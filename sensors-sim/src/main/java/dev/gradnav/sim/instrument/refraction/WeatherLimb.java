package dev.gradnav.sim.instrument.refraction;

import dev.gradnav.sim.weather.AngleProfile;
import dev.gradnav.sim.weather.Geoid;
import dev.gradnav.sim.weather.RayTracer;
import dev.gradnav.sim.weather.Weather;
import java.util.Optional;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.FastMath;
import org.orekit.bodies.GeodeticPoint;
import org.orekit.bodies.OneAxisEllipsoid;
import org.orekit.time.AbsoluteDate;

/**
 * The limb under weather. Each ray is bent by the air over its lowest point, taken as layered in spheres that are as
 * curved as the Earth is along the ray. Vectors are in Earth-fixed axes.
 */
final class WeatherLimb {
    private static final int MAX_EVALUATIONS = 100;

    private final Weather weather;
    private final Geoid geoid;
    private final OneAxisEllipsoid earth;
    private final BrentSolver solver = new BrentSolver(1e-5);

    /** A round Earth has no geoid. */
    WeatherLimb(Weather weather, Geoid geoid, OneAxisEllipsoid earth) {
        this.weather = weather;
        this.geoid = geoid;
        this.earth = earth;
    }

    /** Where a star appears from a position, if its ray passes the limb at an apparent height within the band. */
    Optional<Vector3D> apparent(double timeS, Vector3D position, Vector3D star, double densityRatio) {
        if (position.dotProduct(star) > 0) {
            return Optional.empty();
        }
        Path path = new Path(timeS, position, star, densityRatio);
        return path.refine(star, AngleProfile.LOWEST_M, AngleProfile.HIGHEST_M)
                .flatMap(ray -> path.refine(ray, Limb.LOWEST_M, Limb.HIGHEST_M));
    }

    /** One star's light, on its way to one position. */
    private final class Path {
        private final double timeS;
        private final Vector3D position;
        private final Vector3D star;
        private final double densityRatio;

        Path(double timeS, Vector3D position, Vector3D star, double densityRatio) {
            this.timeS = timeS;
            this.position = position;
            this.star = star;
            this.densityRatio = densityRatio;
        }

        /** The apparent ray between two heights, in the air that a guess of it passes through. */
        Optional<Vector3D> refine(Vector3D guess, double lowestM, double highestM) {
            // The ray is lowest where it has been bent by half.
            Vector3D midway = star.add(guess).normalize();
            GeodeticPoint place = earth.transform(
                    position.subtract(position.dotProduct(midway), midway),
                    earth.getBodyFrame(),
                    AbsoluteDate.ARBITRARY_EPOCH);
            double latitudeDeg = Math.toDegrees(place.getLatitude());
            double longitudeDeg = Math.toDegrees(place.getLongitude());
            AngleProfile profile = weather.over(timeS, latitudeDeg, longitudeDeg);
            double factor = densityRatio * Math.sqrt(curvatureRadiusM(place) / RayTracer.MEAN_RADIUS_M);
            double seaLevelM = Limb.radiusUnder(position, guess, earth)
                    + (earth.getFlattening() > 0 ? geoid.heightM(latitudeDeg, longitudeDeg) : 0);
            double fromNadir = Vector3D.angle(position.negate(), star);
            UnivariateFunction excessM =
                    heightM -> position.getNorm() * FastMath.sin(fromNadir + factor * profile.angleRad(heightM))
                            - seaLevelM
                            - heightM;
            if (excessM.value(lowestM) < 0 || excessM.value(highestM) > 0) {
                return Optional.empty();
            }
            double angleRad = factor * profile.angleRad(solver.solve(MAX_EVALUATIONS, excessM, lowestM, highestM));
            return Optional.of(Limb.raised(position, star, angleRad));
        }

        /** By Euler's formula. */
        private double curvatureRadiusM(GeodeticPoint place) {
            double eccentricitySquared = earth.getFlattening() * (2 - earth.getFlattening());
            double squeeze = 1 - eccentricitySquared * FastMath.pow(FastMath.sin(place.getLatitude()), 2);
            double eastwardM = earth.getEquatorialRadius() / Math.sqrt(squeeze);
            double northwardM = eastwardM * (1 - eccentricitySquared) / squeeze;
            double northShare = FastMath.pow(star.dotProduct(place.getNorth()), 2);
            return 1 / (northShare / northwardM + (1 - northShare) / eastwardM);
        }
    }
}
