package dev.gradnav.flight.model;

import dev.gradnav.flight.math.StateImage;
import dev.gradnav.flight.packet.BurnPacket;
import dev.gradnav.flight.packet.CancelBurnPacket;
import dev.gradnav.flight.packet.CucTime;
import dev.gradnav.flight.packet.Packet;
import dev.gradnav.flight.packet.Verdict;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The burns that have been announced. Those that are over are kept until their places are needed. */
public final class BurnPlan {
    /** The most burns that may be waiting. */
    public static final int CAPACITY = 64;

    /** The most bytes that {@link #transfer(StateImage)} writes. */
    public static final int SAVED_BYTES = 2 * Integer.BYTES + CAPACITY * (Integer.BYTES + 14 * Double.BYTES);

    /** A cancellation may miss a burn's start by this much, as a date typed to the second does. */
    private static final double CANCEL_TOLERANCE_S = 0.5;

    /** In no order, and with one to spare for reading a command into. */
    private final Burn[] burns = Stream.generate(Burn::new).limit(CAPACITY + 1).toArray(Burn[]::new);

    private int count;
    private int lastNumber;

    /** Obeys a {@link BurnPacket}, when the orbit has been flown up to a time. */
    public Verdict add(Packet command, double nowS) {
        Burn burn = burns[count].set(command, lastNumber + 1);
        if (command.timeS() < nowS) {
            return Verdict.LATE;
        }
        if (burn.planned().norm() == 0) {
            return Verdict.OUT_OF_RANGE;
        }
        burn.delay(Math.max(0, nowS - burn.fromS()));
        for (int i = 0; i < count; i++) {
            // A burn may follow another at once, though the rounding of their times or an impulse's tick makes them
            // overlap.
            double overlapS = burns[i].toS() - burn.fromS();
            burn.delay(
                    overlapS > 0 && overlapS <= 2 * CucTime.RESOLUTION_S && burns[i].fromS() < burn.fromS()
                            ? overlapS
                            : 0);
        }
        int oldest = 0;
        for (int i = 0; i < count; i++) {
            if (burn.fromS() < burns[i].toS() && burns[i].fromS() < burn.toS()) {
                return burn.repeats(burns[i]) ? Verdict.ACCEPTED : Verdict.DUPLICATE;
            }
            oldest = burns[i].toS() < burns[oldest].toS() ? i : oldest;
        }
        if (count == CAPACITY && burns[oldest].toS() > nowS) {
            return Verdict.NOT_PERMITTED;
        }
        lastNumber++;
        if (++count > CAPACITY) {
            remove(oldest);
        }
        return Verdict.ACCEPTED;
    }

    /** Obeys a {@link CancelBurnPacket}. */
    public Verdict cancel(Packet command, double nowS) {
        if (command.getInt(CancelBurnPacket.ALL) != 0) {
            for (int i = count - 1; i >= 0; i--) {
                cancel(i, nowS);
            }
            return Verdict.ACCEPTED;
        }
        int nearest = -1;
        double leastS = CANCEL_TOLERANCE_S;
        for (int i = 0; i < count; i++) {
            double apartS = Math.abs(burns[i].fromS() - command.timeS());
            if (apartS <= leastS) {
                nearest = i;
                leastS = apartS;
            }
        }
        return nearest < 0 ? Verdict.OUT_OF_RANGE : cancel(nearest, nowS);
    }

    /** A number that no announced burn has, for one that was detected. */
    public int takeNumber() {
        return ++lastNumber;
    }

    /** The burn that fires at a time. */
    public @Nullable Burn at(double timeS) {
        for (int i = 0; i < count; i++) {
            if (timeS >= burns[i].fromS() && timeS < burns[i].toS()) {
                return burns[i];
            }
        }
        return null;
    }

    public @Nullable Burn numbered(int number) {
        for (int i = 0; i < count; i++) {
            if (burns[i].number() == number) {
                return burns[i];
            }
        }
        return null;
    }

    /** The first start or end of a burn on the way from one time to another, either way, or else that other. */
    public double nextEdgeS(double fromS, double toS) {
        double untilS = toS;
        for (int i = 0; i < count; i++) {
            untilS = nearer(fromS, burns[i].toS(), nearer(fromS, burns[i].fromS(), untilS));
        }
        return untilS;
    }

    public void transfer(StateImage image) {
        count = image.integer(count);
        lastNumber = image.integer(lastNumber);
        for (int i = 0; i < count; i++) {
            burns[i].transfer(image);
        }
    }

    private Verdict cancel(int index, double nowS) {
        if (burns[index].toS() <= nowS) {
            return Verdict.LATE;
        }
        if (burns[index].fromS() < nowS) {
            burns[index].endAt(nowS);
        } else {
            remove(index);
        }
        return Verdict.ACCEPTED;
    }

    private void remove(int index) {
        Burn removed = burns[index];
        burns[index] = burns[--count];
        burns[count] = removed;
    }

    private static double nearer(double fromS, double edgeS, double untilS) {
        return (edgeS - fromS) * (untilS - edgeS) > 0 ? edgeS : untilS;
    }
}
