/** Receives request bodies, and keeps those that are being handled within a budget of bytes. */
package io.rootward.platform.bodies;
