/** Objects under keys, in a folder or a bucket. */
package org.groundroll.store;
