/** The planned service: who runs which trip, and when. */
package org.railfabric.railway.timetable;
