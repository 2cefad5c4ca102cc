/** Draws the faults of each run of a campaign. Internal. */
package org.railfabric.chaos.schedule;
