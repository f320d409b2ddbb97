/** Simulated surveys: a model of the ground, and the engines that send waves through it. Depth is positive downward, and so is vertical motion. */
@NullMarked
package org.groundroll.method.modelling;

import org.jspecify.annotations.NullMarked;
