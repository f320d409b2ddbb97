/** What a step is, and what it is given. */
package org.groundroll.flow.contract;
