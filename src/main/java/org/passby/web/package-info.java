/** The HTTP server: a JSON API for other programs, and the workbench for a browser. It calls only the public API. */
package org.passby.web;
