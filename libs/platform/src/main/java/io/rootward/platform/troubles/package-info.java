/** What is wrong with Rootward itself, so that its silence is not taken for a healthy network. */
package io.rootward.platform.troubles;
