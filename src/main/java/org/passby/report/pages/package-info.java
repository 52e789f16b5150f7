/** Reports, editions and explanations, composed for a reader. */
package org.passby.report.pages;
