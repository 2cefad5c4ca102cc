/** The zone controller: moving block, switch locking, platform-door interlocking, and handover. It sees belief alone. Internal. */
package org.railfabric.railway.zone;
