/** The live console: what it knows of a run, and its HTTP routes. Internal. */
package org.railfabric.app.console;
