/** First breaks, and the errors of timing that they show. */
package org.groundroll.method.picking;
