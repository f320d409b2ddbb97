/** The steps: one small bean each, with its options, its inputs, a call into a method, and what it shows. */
package org.groundroll.step;
