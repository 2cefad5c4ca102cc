/** Turns a list of stations into a double-track line with signalling, radio and a timetable. Internal. */
package org.railfabric.scenario.line;
