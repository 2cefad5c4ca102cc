/** Reading one day of rail service from a GTFS feed. */
package org.railfabric.scenario.radio;
