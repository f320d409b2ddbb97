package org.groundroll.flow;

import java.util.List;

/**
 * A flow file that has been read and checked.
 *
 * @param entry the endpoint at which a run enters it
 * @param steps its {@code seis:} steps, in the order in which they run
 */
public record Flow(String name, String file, String text, String description, String entry, List<FlowStep> steps) {}
