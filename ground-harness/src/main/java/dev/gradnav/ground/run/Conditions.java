package dev.gradnav.ground.run;

import java.net.InetSocketAddress;
import org.jspecify.annotations.Nullable;

/**
 * How a flight is run, as against what is flown.
 *
 * @param pace flight seconds to a wall second; zero for lockstep
 * @param metrics where to serve Prometheus metrics, if anywhere
 */
public record Conditions(double pace, @Nullable InetSocketAddress metrics) {
    boolean paced() {
        return pace > 0;
    }
}
