package org.groundroll.method.modelling;

/**
 * What the ground is made of at one place. The velocities hold at the source's frequency.
 *
 * @param loss 1/Q, the same for P and S waves
 */
public record Material(double vp, double vs, double density, double loss) {
    /** Air, which to the ground is a vacuum. */
    public static final Material VOID = new Material(0, 0, 0, 0);

    public boolean isVoid() {
        return density == 0;
    }

    /** With both velocities multiplied. */
    public Material faster(double factor) {
        return new Material(vp * factor, vs * factor, density, loss);
    }

    Material toward(Material other, double share) {
        return new Material(
                vp + share * (other.vp - vp),
                vs + share * (other.vs - vs),
                density + share * (other.density - density),
                loss + share * (other.loss - loss));
    }
}
