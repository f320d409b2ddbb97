/** Phase velocity against frequency: images of a spread or a midpoint, and the curves picked from them. */
package org.groundroll.method.dispersion;
