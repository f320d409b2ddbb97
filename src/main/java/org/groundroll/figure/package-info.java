/** What a step wants shown, as data. The report draws it, so adding a step never edits the report. */
package org.groundroll.figure;
