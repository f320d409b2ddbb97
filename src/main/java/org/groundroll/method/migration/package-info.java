/** Images of scatterers. */
@NullMarked
package org.groundroll.method.migration;

import org.jspecify.annotations.NullMarked;
