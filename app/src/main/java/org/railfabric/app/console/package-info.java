/** The live console: what it knows of a run, and its HTTP routes. */
package org.railfabric.app.console;
