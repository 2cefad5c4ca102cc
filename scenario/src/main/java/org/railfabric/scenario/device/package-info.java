/** Equipment that another process plays, and the recording of what it has sent. Internal. */
package org.railfabric.scenario.device;
