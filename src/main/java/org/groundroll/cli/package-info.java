/** The command line. */
package org.groundroll.cli;
