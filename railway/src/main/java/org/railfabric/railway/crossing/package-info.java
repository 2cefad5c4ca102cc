/** Level crossings: their controllers, what a driver makes of them, and the treadles that trains work. Internal. */
package org.railfabric.railway.crossing;
