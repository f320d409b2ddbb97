/** The spectrum of each trace, with its noise, which every surface-wave method starts from. */
package org.groundroll.method.spectra;
