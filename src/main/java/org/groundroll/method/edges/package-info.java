/** Sharp lateral changes: where they are, and whether they are real. */
package org.groundroll.method.edges;
