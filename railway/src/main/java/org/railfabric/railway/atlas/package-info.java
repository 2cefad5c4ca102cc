/** The track atlas: immutable, and the same on board and at the wayside. Internal. */
package org.railfabric.railway.atlas;
