package org.groundroll.method.inversion;

import org.groundroll.numerics.Vectors;

/**
 * What an inversion takes as known: each layer's Vp and density, from its Vs.
 *
 * @param waterTable the depth below which the ground is saturated; infinity if it is dry, 0 for Kitsunezaki's Vp throughout
 */
public record Materials(double poisson, double waterTable, Density density) {
    /** Relations for density. Dispersion depends only on its contrasts, and weakly. */
    public enum Density {
        /** Mayne (2001), for soils: the unit weight in kN/m³ is 8.32 log Vs − 1.61 log depth. */
        MAYNE,
        /** Ludwig, Nafe and Drake (1970), in Brocher's (2005) polynomial, which starts at a Vp of 1.5 km/s. */
        LUDWIG,
        CONSTANT
    }

    /** The layers of some velocities and thicknesses. One that the water table crosses becomes two. */
    public Layers layers(double[] vs, double[] thickness) {
        int split = -1;
        double top = 0;
        for (int i = 0; i < vs.length; top += i < thickness.length ? thickness[i] : 0, i++) {
            split = waterTable > top
                            && Double.isFinite(waterTable)
                            && (i == vs.length - 1 || waterTable < top + thickness[i])
                    ? i
                    : split;
        }
        int count = vs.length + (split < 0 ? 0 : 1);
        Layers layers = new Layers(new double[count], new double[count], new double[count], new double[count]);
        top = 0;
        double layerTop = 0;
        for (int j = 0, i = 0; j < count; top += layers.thickness()[j++]) {
            double whole = i < thickness.length ? thickness[i] : 0;
            layers.thickness()[j] = j == split ? waterTable - top : j == count - 1 ? 0 : layerTop + whole - top;
            layers.vs()[j] = vs[i];
            double dry = vs[i] * Math.sqrt((2 - 2 * poisson) / (1 - 2 * poisson));
            // Kitsunezaki et al. (1990), for saturated soil.
            layers.vp()[j] = top >= waterTable - 1e-9 ? Math.max(dry, 1290 + 1.11 * vs[i]) : dry;
            layers.density()[j] = density(layers.vp()[j], vs[i], layerTop + whole / 2);
            if (j != split) {
                layerTop += whole;
                i++;
            }
        }
        return layers;
    }

    private double density(double vp, double vs, double depth) {
        double v = Math.max(1.5, vp / 1000);
        return switch (density) {
            case MAYNE ->
                Vectors.clamp(
                        1000 / 9.81 * (8.32 * Math.log10(vs) - 1.61 * Math.log10(Math.max(0.5, depth))), 1300, 2700);
            case LUDWIG -> 1000 * v * (1.6612 + v * (-0.4721 + v * (0.0671 + v * (-0.0043 + v * 0.000106))));
            case CONSTANT -> 1900;
        };
    }
}
