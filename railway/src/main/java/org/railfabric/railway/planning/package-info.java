/** Working out a timetable before the run. */
package org.railfabric.railway.planning;
