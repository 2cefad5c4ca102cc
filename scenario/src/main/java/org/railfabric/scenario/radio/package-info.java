/** Reading a radio survey, and laying it along the track. Internal. */
package org.railfabric.scenario.radio;
