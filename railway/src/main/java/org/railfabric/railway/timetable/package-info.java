/** The planned service: who runs which trip, and when. Internal. */
package org.railfabric.railway.timetable;
