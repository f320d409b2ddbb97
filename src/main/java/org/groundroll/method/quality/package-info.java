/** Quality control: bad traces, and geometry that the data contradicts. */
package org.groundroll.method.quality;
