/** Equipment that another process plays, and the recording of what it has sent. */
package org.railfabric.scenario.device;
