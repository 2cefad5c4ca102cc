/** Reading one day of rail service from a GTFS feed. Internal. */
package org.railfabric.scenario.feed;
