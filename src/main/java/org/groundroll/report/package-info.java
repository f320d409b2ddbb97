/** The HTML report: one file that works offline, made from a run's products. */
package org.groundroll.report;
