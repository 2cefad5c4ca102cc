/** Reads the keys of a scenario, and has the other packages build its parts. None of them depends on this one. Internal. */
package org.railfabric.scenario.reader;
