/** What no request and no single domain may do to the rest. */
package io.rootward.system.strain;
