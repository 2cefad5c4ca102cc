/** Working out a timetable before the run. Internal. */
package org.railfabric.railway.planning;
