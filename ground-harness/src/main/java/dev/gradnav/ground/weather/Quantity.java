package dev.gradnav.ground.weather;

/** What is read from a weather file. */
enum Quantity {
    /** In kelvin. */
    TEMPERATURE("temperature", 0.02),
    /** In geopotential metres. */
    HEIGHT("geopotential height", 1);

    private final String label;
    private final double rounding;

    Quantity(String label, double rounding) {
        this.label = label;
        this.rounding = rounding;
    }

    String label() {
        return label;
    }

    /** How far apart packing may leave two copies of one value. */
    double rounding() {
        return rounding;
    }
}
