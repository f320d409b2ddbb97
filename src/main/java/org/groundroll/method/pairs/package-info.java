/** Midpoint bins along a line, and the pairs of receivers that fall in them. */
package org.groundroll.method.pairs;
