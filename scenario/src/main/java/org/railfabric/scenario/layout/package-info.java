/** What every kind of network is built with: its equipment, trial runs and timetable. Internal. */
package org.railfabric.scenario.layout;
