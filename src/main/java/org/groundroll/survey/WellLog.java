package org.groundroll.survey;

/** Curves down a well, at rising depths in metres. What was not logged is NaN. Velocities are in m/s and density in kg/m³. */
public record WellLog(
        double[] depth, double[] vp, double[] vs, double[] density, double[] gamma, double[] resistivity) {}
