/** Flows: reading and checking them, and running them as Camel routes through the {@code seis:} component. */
package org.groundroll.flow;
