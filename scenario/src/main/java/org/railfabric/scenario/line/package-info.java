/** Turns a list of stations into a double-track line with signalling, radio and a timetable. */
package org.railfabric.scenario.line;
