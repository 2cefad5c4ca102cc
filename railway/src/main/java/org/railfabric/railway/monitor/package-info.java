/** The safety monitor. It judges truth, and shares no braking or authority code with what it judges. Internal. */
package org.railfabric.railway.monitor;
