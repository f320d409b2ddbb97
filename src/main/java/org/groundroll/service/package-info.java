/** The service: surveys that arrive in an inbox or through the API become runs on a queue, which workers take. */
package org.groundroll.service;
