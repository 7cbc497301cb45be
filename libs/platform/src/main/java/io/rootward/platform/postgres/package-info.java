/**
 * What the services that store something need of PostgreSQL. Nothing here is a bean, since the
 * gateways have no SQL client.
 */
package io.rootward.platform.postgres;
