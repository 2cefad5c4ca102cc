/** How a railway is worked, beyond its track and its signalling design. Internal. */
package org.railfabric.railway.operation;
