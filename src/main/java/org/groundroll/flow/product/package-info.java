/** Products: what steps make, kept in a store under a hash of everything that went into them. */
package org.groundroll.flow.product;
