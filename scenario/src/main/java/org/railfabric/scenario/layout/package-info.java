/** What every kind of network is built with: its equipment, trial runs and timetable. */
package org.railfabric.scenario.layout;
