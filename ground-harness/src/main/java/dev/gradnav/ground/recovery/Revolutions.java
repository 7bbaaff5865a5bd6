package dev.gradnav.ground.recovery;

/** How long a revolution takes, and how many the arcs hold. */
record Revolutions(double periodS, double count) {
    static Revolutions of(Design design) {
        double radiusM = design.meanRadiusM();
        double periodS = 2
                * Math.PI
                * Math.sqrt(Math.pow(radiusM, 3) / design.terms().like().gm());
        double durationS = design.arcs().stream()
                .mapToDouble(arc -> arc.get(arc.size() - 1).timeS() - arc.get(0).timeS())
                .sum();
        return new Revolutions(periodS, durationS / periodS);
    }
}
