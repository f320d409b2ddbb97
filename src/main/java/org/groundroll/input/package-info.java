/** What users hand in: their files, their text and their YAML, and the error that says what is wrong with it. */
package org.groundroll.input;
