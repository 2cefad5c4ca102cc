/** Moving block over the radio. Internal. */
package org.railfabric.railway.cbtc;
