/** Running a flow: the Camel component, the cache in front of each step, and the record that a run leaves. */
package org.groundroll.flow.run;
