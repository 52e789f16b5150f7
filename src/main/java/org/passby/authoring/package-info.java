/** What those who write rules need: drafts, lint, scenarios, and the build of the built-in rules. */
package org.passby.authoring;
