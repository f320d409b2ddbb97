package org.groundroll.survey;

/**
 * Where a trace's samples lie in its file. Surveys hold this in place of the samples, which are read when needed.
 *
 * @param start the first byte or, in a text file, the column from 0
 */
public record SampleLocation(long start, SampleType type, boolean bigEndian) {}
