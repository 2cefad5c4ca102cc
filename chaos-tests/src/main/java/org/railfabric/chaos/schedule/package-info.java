/** Draws the faults of each run of a campaign. */
package org.railfabric.chaos.schedule;
