/** Q from the direct P wave in a borehole, after Mangriotis (2009). Losses are 1/Q throughout, so that none, or a gain, is a number too. */
@NullMarked
package org.groundroll.method.downhole;

import org.jspecify.annotations.NullMarked;
