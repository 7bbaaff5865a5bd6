package dev.gradnav.sim.environment;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.orekit.time.DateComponents;
import org.orekit.time.OffsetModel;

/** The leap seconds that the IERS has announced, from 1972 to that of 2016-12-31. */
final class LeapSeconds {
    private static final int FIRST_TAI_MINUS_UTC_S = 10;

    /** The months, as YYYYMM, on whose first day TAI - UTC took each of its values. */
    private static final List<Integer> MONTHS = List.of(
            197201, 197207, 197301, 197401, 197501, 197601, 197701, 197801, 197901, 198001, 198107, 198207, 198307,
            198507, 198801, 199001, 199101, 199207, 199307, 199407, 199601, 199707, 199901, 200601, 200901, 201207,
            201507, 201701);

    private LeapSeconds() {}

    static List<OffsetModel> offsets() {
        return IntStream.range(0, MONTHS.size())
                .mapToObj(i -> new OffsetModel(
                        new DateComponents(MONTHS.get(i) / 100, MONTHS.get(i) % 100, 1), FIRST_TAI_MINUS_UTC_S + i))
                .collect(Collectors.toCollection(ArrayList::new));
    }
}
