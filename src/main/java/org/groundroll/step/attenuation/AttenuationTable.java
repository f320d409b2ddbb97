package org.groundroll.step.attenuation;

import org.groundroll.format.Table;
import org.groundroll.method.attenuation.Attenuation;
import org.groundroll.survey.Direction;

/** {@code attenuation.csv}. */
final class AttenuationTable {
    static final String NAME = "attenuation.csv";

    private AttenuationTable() {}

    static byte[] csv(Attenuation attenuation, boolean normalize) {
        Table table =
                new Table("position_m,direction,frequency_hz,alpha_per_m,std_error_per_m,r2,pairs,alpha_normalized");
        double[][][] normalized = normalize ? attenuation.normalized() : null;
        for (int m = 0; m < attenuation.bins().count(); m++) {
            for (Direction direction : Direction.values()) {
                int d = direction.slot();
                for (int f = 0; f < attenuation.frequencies().count(); f++) {
                    table.add(
                            attenuation.bins().positions().at(m),
                            direction,
                            attenuation.frequencies().at(f),
                            attenuation.alpha()[d][m][f],
                            attenuation.error()[d][m][f],
                            attenuation.r2()[d][m][f],
                            (long) attenuation.pairs()[d][m][f],
                            normalized == null ? Double.NaN : normalized[d][m][f]);
                }
            }
        }
        return table.csv();
    }
}
