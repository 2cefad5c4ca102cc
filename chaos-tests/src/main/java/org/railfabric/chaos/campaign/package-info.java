/** Judges the runs of a campaign, sums up what they reached, and shrinks a failure. Internal. */
package org.railfabric.chaos.campaign;
