/** Tells a dead man's switch that diagnosis runs, so that somebody learns when it does not. */
package io.rootward.troubleshooting.heartbeat;
