/** The HTTP side of the service: the API, the webhook, the guards and the probes. */
package org.groundroll.service.web;
