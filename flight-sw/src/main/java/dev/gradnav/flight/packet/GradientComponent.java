package dev.gradnav.flight.packet;

import java.util.List;

/** The six components of a symmetric gradient tensor, in the order that packets and files use. */
public enum GradientComponent {
    XX(0, 0),
    YY(1, 1),
    ZZ(2, 2),
    XY(0, 1),
    XZ(0, 2),
    YZ(1, 2);

    /** The number of components. */
    public static final int COUNT = 6;

    private static final List<GradientComponent> ALL = List.of(values());

    private final int row;
    private final int column;

    GradientComponent(int row, int column) {
        this.row = row;
        this.column = column;
    }

    public static GradientComponent at(int index) {
        return ALL.get(index);
    }

    /** The component in a row and a column, in either order. */
    public static GradientComponent of(int row, int column) {
        return at(row == column ? row : 2 + row + column);
    }

    public int row() {
        return row;
    }

    public int column() {
        return column;
    }
}
