/** Derives a track plan from a feed's timetable, which says nothing of track. Internal. */
package org.railfabric.scenario.gtfs;
