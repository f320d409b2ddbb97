/** Surface-wave attenuation along a line, from amplitude ratios at common midpoints: Ikeda and Tsuji (2016), Earth, Planets and Space 68:111. */
package org.groundroll.method.attenuation;
