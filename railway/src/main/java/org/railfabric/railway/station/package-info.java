/** Station subsystems. */
package org.railfabric.railway.station;
