/** The catalog's connections to PostgreSQL, and their health. */
package io.rootward.errors.storage;
