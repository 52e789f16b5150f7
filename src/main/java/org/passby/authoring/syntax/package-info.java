/** Takes a rule file apart, far enough for lint, and with every position true to the user's text. */
package org.passby.authoring.syntax;
