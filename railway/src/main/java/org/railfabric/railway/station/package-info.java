/** Station subsystems. Internal. */
package org.railfabric.railway.station;
