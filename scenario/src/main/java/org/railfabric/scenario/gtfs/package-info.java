/** Derives a track plan from a feed's timetable, which says nothing of track. */
package org.railfabric.scenario.gtfs;
