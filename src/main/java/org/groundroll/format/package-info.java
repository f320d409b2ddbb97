/** SEG-2, SEG-Y, SU, text columns and tables: bytes in, survey out, and back. */
package org.groundroll.format;
